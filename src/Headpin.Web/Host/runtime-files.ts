/**
 * Most assemblies come in one file, written by scripts/site/runtime.mjs. `places` has each one's start and end in it.
 */
declare const PACK: { name: string; integrity: string; places: Record<string, [number, number]> };

export type RuntimeFileLoader = (
  type: string,
  name: string,
  url: string,
  integrity: string,
) => Promise<Pick<Response, "ok" | "arrayBuffer">> | undefined;

let pack: Promise<ArrayBuffer> | undefined;

/**
 * A copy in the browser's cache that has the right hash needs no word with the host, on a return visit or in the
 * worker.
 */
const fetchChecked = (url: string | URL, integrity: string) =>
  fetch(url, { integrity, cache: "force-cache" }).catch(() => fetch(url, { integrity, cache: "reload" }));

/** Fetches a file of the .NET runtime, for the page or the worker. */
export const fetchRuntimeFile: RuntimeFileLoader = (_type, name, url, integrity) => {
  // The runtime's scripts have no hash, and must be left for it to import.
  if (!integrity) return undefined;
  const place = PACK.places[name];
  if (!place) return fetchChecked(url, integrity);

  pack ??= fetchChecked(new URL(PACK.name, url), PACK.integrity).then((response) => response.arrayBuffer());
  return pack.then((bytes) => ({ ok: true, arrayBuffer: async () => bytes.slice(...place) }));
};

/** Frees the pack, once the runtime has started with its own copy. */
export function releasePack(): void {
  pack = undefined;
}
