// The few things that screens need from the page and cannot do in markup.

export { setBetweenGames } from "./updates";

export const route = (): string => location.hash.slice(1);

export const linkTo = (route: string): string => `${location.href.split("#")[0]}#${route}`;

export function go(route: string, replace: boolean): void {
  if (replace) location.replace(linkTo(route));
  else location.hash = route;
}

export function onRoute(listener: (route: string) => void): void {
  addEventListener("hashchange", () => listener(route()));
}

export function showDialog(id: string): void {
  const dialog = document.getElementById(id);
  if (!(dialog instanceof HTMLDialogElement) || dialog.open) return;

  // A dialog that is removed, not closed, does not hand the focus back by itself.
  const opener = document.activeElement;
  new MutationObserver((_, observer) => {
    if (dialog.isConnected) return;
    observer.disconnect();
    if (opener instanceof HTMLElement && document.activeElement === document.body)
      opener.focus({ preventScroll: true });
  }).observe(document.body, { childList: true, subtree: true });
  dialog.showModal();
}

export function focus(selector: string): void {
  document.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
}

export const has = (selector: string): boolean => document.querySelector(selector) !== null;

export function placeIn(selector: string, clientX: number, clientY: number): number[] {
  const box = document.querySelector(selector)?.getBoundingClientRect() ?? new DOMRect(0, 0, 1, 1);
  return [(clientX - box.left) / box.width, (clientY - box.top) / box.height];
}

export const reload = (): void => location.reload();

export const matches = (mediaQuery: string): boolean => matchMedia(mediaQuery).matches;

export function download(fileName: string, type: string, content: Uint8Array<ArrayBuffer> | Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** False where the browser forbids it, as on plain HTTP. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
