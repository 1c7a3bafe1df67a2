// Light and dark: the system's choice, unless the switch has chosen the other.
import { byId } from "./dom.js";
import { readSetting, writeSetting } from "./settings.js";

export function startTheme(onChange: () => void): void {
  const button = byId("theme", HTMLButtonElement);
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  const system = () => (systemIsDark.matches ? "dark" : "light");
  let choice = readSetting("theme");
  const shown = () => (choice === "dark" || choice === "light" ? choice : system());
  const other = () => (shown() === "dark" ? "light" : "dark");

  function show() {
    document.documentElement.dataset.theme = shown();
    button.title = `Switch to the ${other()} theme`;
    button.setAttribute("aria-label", button.title);
    onChange();
  }

  button.addEventListener("click", () => {
    choice = other() === system() ? "system" : other();
    writeSetting("theme", choice);
    show();
  });
  systemIsDark.addEventListener("change", show);
  show();
}
