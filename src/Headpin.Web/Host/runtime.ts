// Starts .NET on the page.

import { fetchRuntimeFile, type RuntimeFileLoader, releasePack } from "./runtime-files";

declare const Blazor: { start(options: { loadBootResource: RuntimeFileLoader }): Promise<void> };

interface Progress {
  /** The runtime's files have been asked for, so work on the page no longer holds up the link. */
  onDownloading(): void;
  /** They have all come. */
  onDownloaded(): void;
}

export async function startRuntime({ onDownloading, onDownloaded }: Progress): Promise<void> {
  const downloads: unknown[] = [];
  await Blazor.start({
    loadBootResource(type, name, url, integrity) {
      const download = fetchRuntimeFile(type, name, url, integrity);
      downloads.push(download);
      // The runtime asks for this, and in the same turn for all the rest.
      if (name === "System.Private.CoreLib.wasm") {
        setTimeout(() => {
          onDownloading();
          Promise.all(downloads).then(onDownloaded, () => {});
        });
      }
      return download;
    },
  });
  releasePack();
}
