// Joins the parts of the page to its buttons and keys.
import { Display } from "./display/display.js";
import { byId } from "./dom.js";
import { download } from "./download.js";
import { Editor } from "./editor/editor.js";
import { LessonPanel } from "./lessons/panel.js";
import { clearLog, logError } from "./log.js";
import { isPieceFile, readPieceFile } from "./pieces/file.js";
import { share } from "./pieces/share.js";
import { Workspace } from "./pieces/workspace.js";
import type { Found } from "./sounds/banks.js";
import { showBanks, startSoundsDialog } from "./sounds/dialog.js";
import { fromDrop, onDrop } from "./sounds/drops.js";
import { Library } from "./sounds/library.js";
import { startTheme } from "./theme.js";
import { Transport } from "./transport.js";

const library = new Library();
const editor: Editor = new Editor(byId("editor", HTMLElement), () => transport.engine.soundNames());
const display = new Display((words) => editor.light(words));
const transport = new Transport(editor, display, library);
const workspace = new Workspace(editor);
new LessonPanel(({ name }) => {
  workspace.openLesson(name);
  transport.play().catch(logError);
});

async function soundsChanged(): Promise<void> {
  showBanks(library.banks);
  await transport.soundsChanged();
}

async function takeFiles(found: Found<File>[]): Promise<void> {
  const pieces = found.filter(({ path, file }) => path.length === 1 && isPieceFile(file.name));
  for (const { file } of pieces) workspace.add(await readPieceFile(file));
  if (pieces.length > 0 && pieces.length === found.length) return;
  await library.add(found.filter((one) => !pieces.includes(one)));
  await soundsChanged();
}

const actions = {
  play: () => transport.play(),
  hush: () => transport.hush(),
  new() {
    workspace.add({ name: "piece", language: editor.piece().language, code: "" });
    editor.focus();
  },
  delete: () => workspace.delete(),
  share: () => share(editor.piece(), library.namedIn(editor.piece().code).length > 0),
  wav: () =>
    download(
      { ...editor.piece(), name: workspace.name },
      "wav",
      library.neededBy(editor.piece().code),
    ),
  midi: () => download({ ...editor.piece(), name: workspace.name }, "mid", []),
  "forget-sounds": () => library.clear().finally(() => void soundsChanged().catch(logError)),
  clear: clearLog,
};

/** Caught on the way down, so that the keys work wherever the focus is. */
function onKey(event: KeyboardEvent): void {
  const action =
    event.key === "Enter" ? actions.play : event.key === "." ? actions.hush : undefined;
  if (!action || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  event.preventDefault();
  event.stopPropagation();
  if (!event.repeat) action().catch(logError);
}

for (const [id, action] of Object.entries(actions)) {
  byId(id, HTMLElement).addEventListener(
    "click",
    () => void Promise.resolve(action()).catch(logError),
  );
}
addEventListener("keydown", onKey, { capture: true });
if (/Mac|iPhone|iPad/.test(navigator.userAgent))
  document.querySelectorAll(".mod").forEach((key) => (key.textContent = "⌘"));
onDrop((items) => void fromDrop(items).then(takeFiles).catch(logError));
startSoundsDialog((found) => void takeFiles(found).catch(logError));
startTheme(() => display.draw());

await Promise.all([workspace.start(), library.restore()]);
showBanks(library.banks);
await transport.prepare().catch(logError);
