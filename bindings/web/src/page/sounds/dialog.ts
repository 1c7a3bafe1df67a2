// The Sounds button and its dialog.
import { byId, element } from "../dom.js";
import type { Found } from "./banks.js";
import { fromChooser } from "./drops.js";

export function showBanks(banks: Map<string, File[]>): void {
  const items = [...banks]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([name, files]) => element("li", "", name, element("span", "", `×${files.length}`)));
  const list = byId("banks", HTMLElement);
  list.replaceChildren();
  for (const item of items) list.append(item);
  list.hidden = byId("forget-sounds", HTMLElement).hidden = banks.size === 0;
}

export function startSoundsDialog(take: (found: Found<File>[]) => void): void {
  byId("sounds", HTMLElement).addEventListener("click", () =>
    byId("sounds-dialog", HTMLDialogElement).showModal(),
  );
  for (const [button, id] of [
    ["add-files", "sound-files"],
    ["add-folder", "sound-folder"],
  ] as const) {
    const input = byId(id, HTMLInputElement);
    byId(button, HTMLElement).addEventListener("click", () => input.click());
    input.addEventListener("change", () => {
      take(fromChooser(input.files ?? []));
      input.value = "";
    });
  }
}
