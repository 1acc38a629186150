// Starts .NET on the page, and later gives it the assemblies that the first ball did not need.

import { fetchRuntimeFile, type RuntimeFileLoader, releasePack } from "./runtime-files";

/** Listed by scripts/site/runtime.mjs. */
declare const LATER_ASSEMBLIES: string[];

declare const Blazor: {
  start(options: { loadBootResource: RuntimeFileLoader }): Promise<void>;
  runtime: { INTERNAL: { loadLazyAssembly(name: string): Promise<boolean> } };
};

const loading = new Map<string, Promise<boolean>>();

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

function load(name: string): Promise<boolean> {
  const loaded = loading.get(name) ?? Blazor.runtime.INTERNAL.loadLazyAssembly(name);
  loading.set(name, loaded);
  loaded.catch(() => loading.delete(name));
  return loaded;
}

/** It can be called any number of times, and tries again for what failed before. */
export async function loadLaterAssemblies(): Promise<void> {
  await Promise.all(LATER_ASSEMBLIES.map(load));
}
