// Fetches the files of the .NET runtime, for the page and for the worker.

/**
 * Most assemblies come in one file, written by scripts/site/runtime.mjs. `places` has each one's start and end in it.
 */
declare const PACK: { name: string; integrity: string; places: Record<string, [number, number]> };

export type RuntimeFile = Pick<Response, "ok" | "arrayBuffer">;

export type Download = (url: string, integrity: string) => Promise<RuntimeFile>;

export type RuntimeFileLoader = (
  type: string,
  name: string,
  url: string,
  integrity: string,
) => Promise<RuntimeFile> | undefined;

let pack: Promise<ArrayBuffer> | undefined;

/** A copy in the browser's cache that has the right hash needs no word with the host. */
export const fetchChecked = (url: string, integrity: string): Promise<Response> =>
  fetch(url, { integrity, cache: "force-cache" }).catch(() => fetch(url, { integrity, cache: "reload" }));

export const loaderOver =
  (download: Download): RuntimeFileLoader =>
  (_type, name, url, integrity) => {
    // The runtime's scripts have no hash, and must be left for it to import.
    if (!integrity) return undefined;
    const place = PACK.places[name];
    if (!place) return download(url, integrity);

    pack ??= download(new URL(PACK.name, url).href, PACK.integrity).then((file) => file.arrayBuffer());
    return pack.then((bytes) => ({ ok: true, arrayBuffer: async () => bytes.slice(...place) }));
  };

/** Frees the pack, once the runtime has started with its own copy. */
export function releasePack(): void {
  pack = undefined;
}
