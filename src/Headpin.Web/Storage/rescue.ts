// A second place for games that the database refused.
// iOS closes a tab without a word, so asking before it goes is not enough.

const PREFIX = "headpin unsaved ";
const OWN = PREFIX + Math.random().toString(36).slice(2);

/** A key, the text that is to be stored or null to remove it, and the text that it replaces. */
export type Rescued = [key: string, text: string | null, before: string | null];

const isRescued = (entry: unknown): entry is Rescued =>
  Array.isArray(entry) &&
  typeof entry[0] === "string" &&
  entry.every((part) => part === null || typeof part === "string");

export function keepRescued(entries: Rescued[]): void {
  try {
    if (entries.length > 0) localStorage.setItem(OWN, JSON.stringify(entries));
    else localStorage.removeItem(OWN);
  } catch {
    // This is blocked or full too. The notice already says that the games last only as long as the tab.
  }
}

/** Takes over what earlier tabs could not store. */
export function adoptRescued(): Rescued[] {
  try {
    const names = Object.keys(localStorage).filter((name) => name.startsWith(PREFIX));
    const entries = names
      .flatMap((name): unknown[] => JSON.parse(localStorage.getItem(name) ?? "[]"))
      .filter(isRescued);
    if (entries.length > 0) localStorage.setItem(OWN, JSON.stringify(entries));
    for (const name of names) localStorage.removeItem(name);
    return entries;
  } catch {
    return [];
  }
}
