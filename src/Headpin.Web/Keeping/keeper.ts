// What the scorekeeper needs from the page while it is open: the keyboard, and a screen that stays awake.

async function stayAwake(until: AbortSignal): Promise<void> {
  if (document.hidden) return;
  // Plain HTTP has no wake lock, and a phone that is saving power may refuse one.
  const lock = await navigator.wakeLock?.request("screen").catch(() => undefined);
  if (until.aborted) await lock?.release();
  else until.addEventListener("abort", () => lock?.release());
}

const attending = new Map<string, AbortController>();

/** The listener says whether it used the key. */
export function attend(id: string, onKey: (key: string) => boolean): void {
  const controller = new AbortController();
  const { signal } = controller;
  attending.set(id, controller);
  const pressed = (event: KeyboardEvent) => {
    const isChord = event.ctrlKey || event.metaKey;
    if (event.repeat || event.altKey || (isChord && event.key !== "z") || document.querySelector("dialog[open]"))
      return;
    if (onKey(isChord ? "Undo" : event.key)) event.preventDefault();
  };
  addEventListener("keydown", pressed, { signal });
  addEventListener("resize", showWhoIsUp, { signal });
  // The browser takes the lock back whenever the tab is hidden.
  document.addEventListener("visibilitychange", () => stayAwake(signal), { signal });
  stayAwake(signal);
}

export function leave(id: string): void {
  attending.get(id)?.abort();
  attending.delete(id);
}

export const setAddress = (route: string): void => history.replaceState(null, "", `#${route}`);

export function showWhoIsUp(): void {
  document.querySelector(".keeper .scorecard tr[aria-current]")?.scrollIntoView({ block: "nearest" });
}
