// Cuts down what the .NET runtime fetches before it starts.

import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { integrityOf } from "./files.mjs";
import { withoutIcu } from "./without-icu.mjs";

/**
 * The framework's assemblies that the title screen and a match never call. Host/runtime.ts fetches them after the first
 * ball is ready, or before any other screen. OfflineTests plays without them, and so fails if one is needed sooner.
 */
const later = [
  "System.Collections.NonGeneric",
  "System.Collections.Specialized",
  "System.ComponentModel.Primitives",
  "System.ComponentModel.TypeConverter",
  "System.Net.Http",
  "System.Net.Primitives",
  "System.ObjectModel",
].map((name) => `${name}.wasm`);

/** Where dotnet.js holds the list of its files. */
const bootConfig = /(?<=\/\*json-start\*\/).*(?=\/\*json-end\*\/)/s;

/**
 * @param {string} framework The site's _framework folder.
 * @param {string} symbolsFile Without it the runtime is left whole, which only makes it larger.
 */
export function slimRuntime(framework, symbolsFile) {
  const loaderFile = join(framework, "dotnet.js");
  const loader = readFileSync(loaderFile, "utf8");
  const config = JSON.parse(bootConfig.exec(loader)?.[0] ?? "null");
  if (!config) throw new Error(`${loaderFile} has no list of the runtime's files.`);
  const { resources } = config;

  if (existsSync(symbolsFile)) {
    const [native] = resources.wasmNative;
    const wasm = withoutIcu(readFileSync(join(framework, native.name)), readFileSync(symbolsFile, "utf8"));
    writeFileSync(join(framework, native.name), wasm);
    native.hash = integrityOf(wasm);
  }

  /** @type {{ name: string }[]} */
  const assemblies = resources.assembly;
  const left = assemblies.filter(({ name }) => later.includes(name));
  resources.assembly = assemblies.filter((assembly) => !left.includes(assembly));
  resources.lazyAssembly = [...(resources.lazyAssembly ?? []), ...left];
  writeFileSync(
    loaderFile,
    loader.replace(bootConfig, () => JSON.stringify(config)),
  );
  /** @type {string[]} */
  const atStart = resources.assembly.map((/** @type {{ name: string }} */ { name }) => name);
  return { atStart, later: left.map(({ name }) => name) };
}

/**
 * Joins assemblies into one file, which compresses an eighth better than they do apart and takes one request.
 * The app's own stays out, because `export-site` knows an earlier export by it.
 * @param {string} framework @param {string[]} assemblies
 */
export function packAssemblies(framework, assemblies) {
  /** @type {Record<string, [number, number]>} */
  const places = {};
  let content = Buffer.alloc(0);
  for (const name of assemblies.filter((name) => name !== "Headpin.Web.wasm")) {
    const start = content.length;
    content = Buffer.concat([content, readFileSync(join(framework, name))]);
    places[name] = [start, content.length];
    rmSync(join(framework, name));
  }
  // Hosts compress a file by its ending.
  const name = "assemblies.wasm";
  writeFileSync(join(framework, name), content);
  return { name, integrity: integrityOf(content), places };
}
