// The connection to IndexedDB, and what is wrong with it. docs/storage.md describes what it holds.

import { type IDBPDatabase, openDB } from "idb";

export const SET_ASIDE = "set-aside";

/** Empty when all is well. */
export type Trouble = "" | "full" | "blocked" | "newer";

let connection: Promise<IDBPDatabase> | undefined;
let last: Promise<unknown> = Promise.resolve();

/**
 * Version 2 has the stores of version 1, and rewrites no record. Its number alone shuts out the first release, which
 * would write over a newer game when it restored a backup or went on to a series' next game.
 */
const VERSION = 2;

/** Nothing can be read until the other tab lets go, so this cannot wait for a screen to be drawn. */
function askToCloseOtherTab(): HTMLElement {
  const notice = Object.assign(document.createElement("p"), {
    className: "storage-notices problem",
    role: "alert",
    textContent: "An older Headpin is open in another tab. Close that tab, and your games will open here.",
  });
  return document.body.appendChild(notice);
}

function open(): Promise<IDBPDatabase> {
  let notice: HTMLElement | undefined;
  return openDB("headpin", VERSION, {
    upgrade(database, from, _to, transaction) {
      // An upgrade that is cut off fails the opening too, which is where it is dealt with.
      transaction.done.catch(() => undefined);
      if (from > 0) return;
      database.createObjectStore("values");
      database.createObjectStore("games");
      database.createObjectStore(SET_ASIDE, { autoIncrement: true });
    },
    blocked() {
      notice = askToCloseOtherTab();
    },
    // A newer version in another tab is waiting to upgrade.
    blocking: disconnect,
    terminated: disconnect,
  }).finally(() => notice?.remove());
}

function disconnect(): void {
  connection?.then((database) => database.close()).catch(() => undefined);
  connection = undefined;
}

function troubleOf(error: unknown): Trouble {
  const name = error instanceof DOMException ? error.name : "";
  return name === "QuotaExceededError" ? "full" : name === "VersionError" ? "newer" : "blocked";
}

/**
 * Runs work after all that was asked for earlier. It gets a second try, as Safari drops the connection of a sleeping
 * tab.
 */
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
