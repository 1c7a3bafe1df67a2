// The lessons beside the editor: which one is shown, and the buttons that play its blocks.
import lessons from "built:lessons";
import { byId, element } from "../dom.js";
import { highlightLua } from "../editor/language.js";
import type { NamedPiece } from "../pieces/piece.js";
import { readSetting, writeSetting } from "../settings.js";

export interface Lesson {
  title: string;
  /** Made from the tutorial when the site is built. */
  html: string;
  /** One for each block of Lua in the HTML, in order. */
  pieces: NamedPiece[];
}

const panel = byId("lessons", HTMLElement);
const toggle = byId("learn", HTMLButtonElement);
const list = byId("lesson-list", HTMLSelectElement);
const text = byId("lesson", HTMLElement);
const previous = byId("previous-lesson", HTMLButtonElement);
const next = byId("next-lesson", HTMLButtonElement);

export class LessonPanel {
  private index = 0;

  constructor(private readonly play: (piece: NamedPiece) => void) {
    list.append(...lessons.map(({ title }) => new Option(title)));
    list.addEventListener("change", () => this.turnTo(list.selectedIndex));
    previous.addEventListener("click", () => this.turnBy(-1));
    next.addEventListener("click", () => this.turnBy(1));
    toggle.addEventListener("click", () => this.setOpen(panel.hidden));
    byId("close-lessons", HTMLElement).addEventListener("click", () => this.setOpen(false));
    panel.addEventListener("keydown", ({ key }) => key === "Escape" && this.setOpen(false));

    const remembered = lessons.findIndex(({ title }) => title === readSetting("lesson"));
    this.show(Math.max(remembered, 0));
    this.showPanel(readSetting("lessons") === "open");
  }

  private setOpen(isOpen: boolean): void {
    this.showPanel(isOpen);
    writeSetting("lessons", isOpen ? "open" : "closed");
    (isOpen ? text : toggle).focus();
  }

  private showPanel(isOpen: boolean): void {
    panel.hidden = !isOpen;
    toggle.setAttribute("aria-expanded", String(isOpen));
  }

  /** Moves the focus to the new text, since the button that had it may now be disabled. */
  private turnBy(step: number): void {
    this.turnTo(this.index + step);
    text.focus();
  }

  private turnTo(index: number): void {
    this.show(index);
    writeSetting("lesson", list.value);
  }

  private show(index: number): void {
    const lesson = lessons[index];
    if (!lesson) return;
    this.index = list.selectedIndex = index;
    previous.disabled = index === 0;
    next.disabled = index === lessons.length - 1;
    // eslint-disable-next-line no-restricted-properties -- from the build, and never from a piece
    text.innerHTML = lesson.html;
    text.prepend(element("h2", "", lesson.title));
    text.querySelectorAll("pre:has(.language-lua)").forEach((block, i) => {
      const piece = lesson.pieces[i];
      if (piece) block.replaceWith(this.playable(piece));
    });
    // Leaving the page would stop the music.
    text.querySelectorAll("a").forEach((link) => (link.target = "_blank"));
    text.scrollTop = 0;
  }

  private playable(piece: NamedPiece): HTMLElement {
    const button = element("button", "primary", "Play");
    button.setAttribute("aria-label", `Play ${piece.name}`);
    button.addEventListener("click", () => this.play(piece));
    const code = element("code", "", ...highlightLua(piece.code.trimEnd()));
    return element("div", "playable", button, element("pre", "", code));
  }
}
