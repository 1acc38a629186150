// What online play needs of the browser, for OnlineScript.cs. It decides nothing.
// A page from an earlier release may fetch this one, so addStyles, probe and update must keep their shapes.

import { renderSVG } from "uqr";
import { request } from "./network";
import "./online.css";

export { listen, request, stopListening, untilWoken } from "./network";

const plainTitle = document.title;

export function addStyles(): Promise<void> {
  const link = document.createElement("link");
  link.rel = "stylesheet";
  link.href = "bundle/online.css";
  return new Promise((resolve) => {
    link.onload = link.onerror = () => resolve();
    document.head.append(link);
  });
}

/** The edition of the server's physics, "none" from a plain file host or "" if nothing answers; then its address. */
export async function probe(): Promise<string> {
  const answer = await request("GET", "online.json", null, null);
  if (/^[05]/.test(answer)) return " ";
  try {
    const { matches, physics, address } = JSON.parse(answer.slice(answer.indexOf(" ")));
    return matches ? `${physics} ${address ?? ""}` : "none ";
  } catch {
    return "none ";
  }
}

/** The offline copy would otherwise hold on to its release until the player is back on the title screen. */
export async function update(): Promise<void> {
  const registration = await navigator.serviceWorker?.getRegistration();
  await registration?.unregister();
  location.reload();
}

export const qrCode = (text: string): string =>
  `data:image/svg+xml,${encodeURIComponent(renderSVG(text, { border: 3, ecc: "M" }))}`;

export function setTitle(news: string | null): void {
  document.title = news ? `${news} · ${plainTitle}` : plainTitle;
}

/** What the browser would not store is kept for as long as the page is open. */
const unsaved = new Map<string, string>();

export function recall(key: string): string | null {
  try {
    return unsaved.get(key) ?? localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function remember(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, text);
    return false;
  }
}
