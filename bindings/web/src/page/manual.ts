// Gives a page of the manual the theme that was chosen in the editor.
import { readSetting } from "./settings.js";

document.documentElement.dataset.theme = readSetting("theme") ?? "system";
