// While a dialog is open, the browser's history has one more step, with the same address, for Back to take.

import { go, linkTo } from "../Host/page";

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

export function leaveFor(route: string, replace: boolean): void {
  dialogs.clear();
  onScreensStep(() => go(route, replace));
  settle();
}

export const setAddress = (route: string): void =>
  onScreensStep(() => history.replaceState(history.state, "", linkTo(route)));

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

// A reload closes every dialog, so what was their step is now the screen's.
if (isOnDialogStep()) history.replaceState(null, "");
