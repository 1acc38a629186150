// What the scorekeeper needs from the page while it is open: the keyboard, a screen that stays awake, and the tab's memory.

import { linkTo } from "../Host/page";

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

export const setAddress = (route: string): void => history.replaceState(null, "", linkTo(route));

export function keepUndoTrail(series: string, trail: string): void {
  try {
    sessionStorage.setItem(`headpin undo ${series}`, trail);
  } catch {
    // Storage is blocked or full, which the page says already. Undo then lasts until a reload.
  }
}

export function undoTrailOf(series: string): string | null {
  try {
    return sessionStorage.getItem(`headpin undo ${series}`);
  } catch {
    return null;
  }
}

export function showWhoIsUp(): void {
  const up = document.querySelector(".keeper .scorecard tr[aria-current]") ?? document.querySelector(".keeper .series");
  up?.scrollIntoView({ block: "nearest" });
}
