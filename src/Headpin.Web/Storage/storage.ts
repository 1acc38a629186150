// Stores of text by key, for Store.cs. A tab replaces only what it has seen, and holds on to what it could not write.

import type { IDBPDatabase } from "idb";
import { inTurn, SET_ASIDE, type Trouble } from "./database";
import { adoptRescued, keepRescued } from "./rescue";

export { wayToInstall } from "./install";

const END_OF_KEY = "\x1f";
const END_OF_RECORD = "\x1e";
/** As SaveResult. */
const [SAVED, CONFLICT, FAILED] = [0, 1, 2];

/** Null removes a key. */
type Changes = Map<string, string | null>;

const memories = new Map<string, { seen: Map<string, string>; unsaved: Changes }>();
const otherTabs = new BroadcastChannel("headpin storage");
let report: (trouble: Trouble, setAside: number) => void = () => undefined;

function memoryOf(store: string) {
  const memory = memories.get(store) ?? { seen: new Map<string, string>(), unsaved: new Map() as Changes };
  memories.set(store, memory);
  return memory;
}

const isPlain = (text: unknown): text is string =>
  typeof text === "string" && !text.includes(END_OF_KEY) && !text.includes(END_OF_RECORD);

function apply(changes: Changes, records: Map<string, string>, prefix = ""): void {
  for (const [key, text] of changes) {
    if (text === null) records.delete(key);
    else if (key.startsWith(prefix)) records.set(key, text);
  }
}

async function moveAside(database: IDBPDatabase, store: string, keys: IDBValidKey[]): Promise<void> {
  const transaction = database.transaction([store, SET_ASIDE], "readwrite");
  const move = async (key: IDBValidKey) => {
    const value: unknown = await transaction.objectStore(store).get(key);
    if (value === undefined) return;
    await transaction.objectStore(SET_ASIDE).add({ store, key, value });
    await transaction.objectStore(store).delete(key);
  };
  await Promise.all([...keys.map(move), transaction.done]);
}

async function recordsOf(database: IDBPDatabase, store: string, prefix: string): Promise<Map<string, string>> {
  const range = prefix ? IDBKeyRange.bound(prefix, `${prefix}\uffff`) : null;
  const { store: source, done } = database.transaction(store);
  const [keys, values] = await Promise.all([source.getAllKeys(range), source.getAll(range), done]);
  const records = new Map<string, string>();
  const damaged: IDBValidKey[] = [];
  for (const [index, key] of keys.entries()) {
    if (isPlain(key) && isPlain(values[index])) records.set(key, values[index]);
    else damaged.push(key);
  }
  if (damaged.length > 0) {
    await moveAside(database, store, damaged).catch(() => undefined);
    report("", damaged.length);
  }
  return records;
}

export function watch(onReport: typeof report, onChangeElsewhere: (store: string) => void): void {
  report = onReport;
  otherTabs.onmessage = (message) => onChangeElsewhere(String(message.data));
}

/** Every record whose key has the prefix, in one string, because each crossing to C# is dear. */
export function read(store: string, prefix: string, toChange: boolean): Promise<string> {
  const { seen, unsaved } = memoryOf(store);
  const joined = (records: Map<string, string>) => {
    apply(unsaved, records, prefix);
    return Array.from(records, ([key, text]) => key + END_OF_KEY + text + END_OF_RECORD).join("");
  };
  return inTurn(
    async (database) => {
      const records = await recordsOf(database, store, prefix);
      if (toChange) {
        for (const key of seen.keys()) if (key.startsWith(prefix) && !unsaved.has(key)) seen.delete(key);
        for (const [key, text] of records) if (!unsaved.has(key)) seen.set(key, text);
      }
      return joined(records);
    },
    (trouble) => {
      report(trouble, 0);
      return joined(new Map([...seen].filter(([key]) => key.startsWith(prefix))));
    },
  );
}

/** Writes all of these or none, along with whatever could not be written earlier. */
export function write(store: string, keys: string[], texts: (string | null)[]): Promise<number> {
  const { seen, unsaved } = memoryOf(store);
  const asked: Changes = new Map(keys.map((key, index) => [key, texts[index] ?? null]));
  return inTurn(
    async (database) => {
      const transaction = database.transaction([store, SET_ASIDE], "readwrite", { durability: "strict" });
      const target = transaction.objectStore(store);
      const changes = new Map([...unsaved, ...asked]);
      const commit = async () => {
        const stored = await Promise.all(Array.from(changes.keys(), (key) => target.get(key)));
        // Another tab may have rescued and stored the very text that this one could not, which is no conflict.
        const isOurs = (key: string, text: unknown) =>
          text === seen.get(key) || (unsaved.has(key) && text === unsaved.get(key));
        const stale = [...changes.keys()].filter((key, index) => !isOurs(key, stored[index]));
        const isConflict = stale.some((key) => asked.has(key));
        const overtaken = stale.filter((key) => unsaved.get(key));
        for (const key of isConflict ? changes.keys() : stale) changes.delete(key);
        for (const key of overtaken)
          await transaction.objectStore(SET_ASIDE).add({ store, key, value: unsaved.get(key) });
        await Promise.all(
          Array.from(changes, ([key, text]) => (text === null ? target.delete(key) : target.put(text, key))),
        );
        return { stale, isConflict, overtaken };
      };
      const [{ stale, isConflict, overtaken }] = await Promise.all([commit(), transaction.done]);

      apply(changes, seen);
      for (const key of [...stale, ...changes.keys()]) unsaved.delete(key);
      if (changes.size > 0) otherTabs.postMessage(store);
      rescue();
      report("", overtaken.length);
      retryUnsaved();
      return isConflict ? CONFLICT : SAVED;
    },
    (trouble) => {
      for (const [key, text] of asked) unsaved.set(key, text);
      rescue();
      report(trouble, 0);
      return FAILED;
    },
  );
}

function rescue(): void {
  const { seen, unsaved } = memoryOf("games");
  keepRescued(Array.from(unsaved, ([key, text]) => [key, text, seen.get(key) ?? null]));
}

function retryUnsaved(): void {
  for (const [store, { unsaved }] of memories) if (unsaved.size > 0) write(store, [], []);
}

export function setAside(store: string, keys: string[]): Promise<void> {
  return inTurn(
    async (database) => {
      await moveAside(database, store, keys);
      for (const key of keys) memoryOf(store).seen.delete(key);
      report("", keys.length);
    },
    (trouble) => report(trouble, keys.length),
  );
}

export function readSetAside(): Promise<string> {
  return inTurn(
    async (database) => (await database.getAll(SET_ASIDE)).map((record) => JSON.stringify(record)).join(END_OF_RECORD),
    () => "",
  );
}

export const hasUnsaved = (): boolean => [...memories.values()].some(({ unsaved }) => unsaved.size > 0);

/** Asks the browser not to clear the games when it runs short of room. Plain HTTP has no such request. */
export const persist = async (): Promise<boolean> => (await navigator.storage?.persist?.().catch(() => false)) ?? false;

export const minutesAheadOfUtc = (unixMilliseconds: number): number => -new Date(unixMilliseconds).getTimezoneOffset();

for (const [key, text, before] of adoptRescued()) {
  const { seen, unsaved } = memoryOf("games");
  unsaved.set(key, text);
  if (before !== null) seen.set(key, before);
}
retryUnsaved();

// The player may have been away making room, or may be leaving for good.
document.addEventListener("visibilitychange", retryUnsaved);

addEventListener("beforeunload", (event) => {
  if (memoryOf("games").unsaved.size > 0) event.preventDefault();
});
