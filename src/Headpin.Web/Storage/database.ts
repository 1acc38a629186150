// The connection to IndexedDB, and what is wrong with it. docs/storage.md describes what it holds.

import { type IDBPDatabase, openDB } from "idb";

export const SET_ASIDE = "set-aside";

/** Empty when all is well. */
export type Trouble = "" | "full" | "blocked" | "newer";

let connection: Promise<IDBPDatabase> | undefined;
let last: Promise<unknown> = Promise.resolve();

function open(): Promise<IDBPDatabase> {
  return openDB("headpin", 1, {
    upgrade(database) {
      database.createObjectStore("values");
      database.createObjectStore("games");
      database.createObjectStore(SET_ASIDE, { autoIncrement: true });
    },
    // A newer version in another tab is waiting to upgrade.
    blocking: disconnect,
    terminated: disconnect,
  });
}

function disconnect(): void {
  connection?.then((database) => database.close()).catch(() => undefined);
  connection = undefined;
}

function troubleOf(error: unknown): Trouble {
  const name = error instanceof DOMException ? error.name : "";
  return name === "QuotaExceededError" ? "full" : name === "VersionError" ? "newer" : "blocked";
}

/** Runs work after all that was asked for earlier. It gets a second try, as Safari drops the connection of a sleeping tab. */
export function inTurn<T>(work: (database: IDBPDatabase) => Promise<T>, failed: (trouble: Trouble) => T): Promise<T> {
  const attempt = async () => {
    try {
      connection ??= open();
      return await work(await connection);
    } catch (error) {
      disconnect();
      throw error;
    }
  };
  const result = last
    .then(attempt)
    .catch(attempt)
    .catch((error) => failed(troubleOf(error)));
  last = result;
  return result;
}
