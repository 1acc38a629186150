// The keys that the player has chosen, as KeyBindings.cs reports them. Actions are named as in KeyAction.cs.

const keys = new Map<string, { code: string; name: string }>();

export function bind(action: string, code: string, name: string): void {
  keys.set(action, { code, name });
}

/** The action whose key is in this place on the keyboard. */
export const actionAt = (code: string): string | undefined => [...keys].find(([, key]) => key.code === code)?.[0];

/** What the `aria-keyshortcuts` of an action's button says. */
export const shortcutOf = (action: string): string => (action === "Pause" ? "Escape" : (keys.get(action)?.name ?? ""));

/** A key as `aria-keyshortcuts` spells it. */
export function nameOf({ key }: KeyboardEvent): string {
  if (key === " ") return "Space";
  if (key === "+") return "Plus";
  return key.length === 1 ? key.toUpperCase() : key;
}

let stopWaiting: (() => void) | undefined;

/** The code and the name of the next key, which does nothing else. Empty if the player goes on to something else. */
export function nextKey(): Promise<string> {
  stopWaiting?.();
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  return new Promise((resolve) => {
    const end = (key = "") => {
      waiting.abort();
      resolve(key);
    };
    const onKey = (event: KeyboardEvent) => {
      // A gamepad can close the dialog with none of the events below.
      if (event.key === "Tab" || !document.querySelector(".change-keys")) return end();
      event.preventDefault();
      event.stopPropagation();
      if (event.repeat) return;
      // Letting go of Space would press the button that asked for a key, and so ask again.
      addEventListener("keyup", (up) => up.preventDefault(), { capture: true, once: true });
      end(event.key === "Escape" ? "" : `${event.code} ${nameOf(event)}`);
    };
    stopWaiting = () => end();
    addEventListener("keydown", onKey, options);
    for (const leaving of ["pointerdown", "close", "popstate"]) addEventListener(leaving, () => end(), options);
  });
}
