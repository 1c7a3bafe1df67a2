// The dropped sounds, in IndexedDB: a record for each dropped folder or file, under its name.
import type { Found } from "./banks.js";

/** The database's version. One from a later neap fails to open, and so is left as it is. */
const VERSION = 1;
const DROPS = "drops";

export interface Drop {
  name: string;
  /** When it was dropped, in milliseconds. */
  time: number;
  files: Found<File>[];
}

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("neap.sounds", VERSION);
    request.onupgradeneeded = () => request.result.createObjectStore(DROPS, { keyPath: "name" });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("the database cannot be opened"));
  });
}

async function transact<T>(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  const database = await open();
  return new Promise<T>((resolve, reject) => {
    const transaction = database.transaction(DROPS, mode);
    const request = act(transaction.objectStore(DROPS));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error ?? new Error("the browser refused"));
  }).finally(() => database.close());
}

/** Oldest first. */
export async function readDrops(): Promise<Drop[]> {
  const drops = await transact("readonly", (store) => store.getAll() as IDBRequest<Drop[]>);
  return drops.sort((a, b) => a.time - b.time);
}

export async function writeDrop(drop: Drop): Promise<void> {
  await transact("readwrite", (store) => store.put(drop));
}

export async function clearDrops(): Promise<void> {
  await transact("readwrite", (store) => store.clear());
}
