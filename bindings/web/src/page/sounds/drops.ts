// Finds the files in what was dropped or chosen. Names that start with a dot are skipped.
import { log } from "../log.js";
import { type Found, MAX_DEPTH } from "./banks.js";

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

async function walk(entry: FileSystemEntry, parents: string[]): Promise<Found<File>[]> {
  const path = [...parents, entry.name];
  if (entry.name.startsWith(".")) return [];
  try {
    if (entry.isFile)
      return [
        {
          path,
          file: await new Promise((resolve, reject) =>
            (entry as FileSystemFileEntry).file(resolve, reject),
          ),
        },
      ];
    if (parents.length > MAX_DEPTH) throw new Error(`it is more than ${MAX_DEPTH} folders deep`);
    const inside = await entriesOf(entry as FileSystemDirectoryEntry);
    return (await Promise.all(inside.map((child) => walk(child, path)))).flat();
  } catch (error) {
    log("warning", `${path.join("/")} was skipped: ${(error as Error).message}`);
    return [];
  }
}

export function fromChooser(files: Iterable<File>): Found<File>[] {
  return [...files]
    .map((file) => ({ path: (file.webkitRelativePath || file.name).split("/"), file }))
    .filter(({ path }) => !path.some((name) => name.startsWith(".")));
}

/** To be called during the drop's event, after which the browser empties `items`. */
export async function fromDrop(items: DataTransferItemList): Promise<Found<File>[]> {
  const found = [...items].map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry ? walk(entry, []) : fromChooser(file ? [file] : []);
  });
  return (await Promise.all(found)).flat();
}

/** Takes files that are dropped anywhere on the page, the editor too. */
export function onDrop(take: (items: DataTransferItemList) => void): void {
  function handle(event: DragEvent) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    const isOver =
      event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null);
    document.body.classList.toggle("dropping", isOver);
    if (event.type === "drop") take(event.dataTransfer.items);
  }
  for (const type of ["dragover", "dragleave", "drop"] as const)
    addEventListener(type, handle, { capture: true });
}
