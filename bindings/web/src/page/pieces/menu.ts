// The menu of pieces. An entry's value is "own:ID", "example:NAME", "lesson:NAME" or "link".
import examples from "built:examples";
import { byId } from "../dom.js";
import { ownPieces } from "./store.js";

export const menu = byId("pieces", HTMLSelectElement);

function group(label: string, options: HTMLOptionElement[]): HTMLElement[] {
  const made = document.createElement("optgroup");
  made.label = label;
  made.append(...options);
  return options.length > 0 ? [made] : [];
}

export function showMenu(chosen: string, hasLink: boolean): void {
  const headings = [...new Set(examples.map((example) => example.group))];
  const lesson = /^lesson:(.*)/.exec(chosen)?.[1];
  menu.replaceChildren(
    ...group(
      "Yours",
      [...ownPieces()].map(([id, { name }]) => new Option(name, `own:${id}`)),
    ),
    ...group("From a link", hasLink ? [new Option("shared piece", "link")] : []),
    ...group("From the lessons", lesson ? [new Option(lesson, chosen)] : []),
    ...headings.flatMap((heading) =>
      group(
        heading,
        examples
          .filter((example) => example.group === heading)
          .map(({ name }) => new Option(name, `example:${name}`)),
      ),
    ),
  );
  menu.value = chosen;
}
