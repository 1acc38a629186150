// While a dialog is open, the browser's history has one more step, with the same address, for Back to take.

import { linkTo, moveTo, route } from "./routes";

const dialogs = new Map<string, () => void>();
let isSteppingBack = false;
/** What is to be done to the screen's own step, once the dialogs' step is gone. */
let waiting: { address: string; action: () => void } | undefined;

const isOnDialogStep = (): boolean => history.state?.isDialog === true;

function settle(): void {
  if (isSteppingBack || isOnDialogStep() === dialogs.size > 0) return;
  isSteppingBack = dialogs.size === 0;
  if (isSteppingBack) history.back();
  else history.pushState({ isDialog: true }, "");
}

function onScreensStep(action: () => void): void {
  if (isOnDialogStep()) waiting = { address: location.href, action };
  else action();
}

export function holdBack(id: string, onBack: () => void): void {
  dialogs.set(id, onBack);
  settle();
}

export function releaseBack(id: string): void {
  dialogs.delete(id);
  // One dialog may be giving way to another, which takes over its step.
  setTimeout(settle);
}

/** Goes to another screen, leaving no step in the history for a dialog that was open. */
export function go(to: string, replace: boolean): void {
  if (to === route()) return;
  dialogs.clear();
  onScreensStep(() => moveTo(to, replace));
  settle();
}

export const setAddress = (to: string): void =>
  onScreensStep(() => history.replaceState(history.state, "", linkTo(to)));

addEventListener("popstate", () => {
  const closing = isSteppingBack ? [] : [...dialogs.values()];
  const due = waiting?.address === location.href ? waiting.action : undefined;
  isSteppingBack = false;
  waiting = undefined;
  if (closing.length > 0) dialogs.clear();
  for (const close of closing) close();
  due?.();
  settle();
});

// A reload closes every dialog, so their step is taken back. A tab that was restored without its history has no other.
if (history.length > 1) settle();
else if (isOnDialogStep()) history.replaceState(null, "");
