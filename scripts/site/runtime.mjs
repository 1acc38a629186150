// Cuts down what the .NET runtime fetches before it starts.

import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { integrityOf } from "./files.mjs";
import { withoutIcu } from "./without-icu.mjs";

/** Where dotnet.js holds the list of its files. */
const bootConfig = /(?<=\/\*json-start\*\/).*(?=\/\*json-end\*\/)/s;

/**
 * @param {string} framework The site's _framework folder.
 * @param {string} symbolsFile Without it the runtime is left whole, which only makes it larger.
 * @returns {string[]} The assemblies that the runtime fetches at its start, apart from its core.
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

  writeFileSync(
    loaderFile,
    loader.replace(bootConfig, () => JSON.stringify(config)),
  );
  return resources.assembly.map((/** @type {{ name: string }} */ { name }) => name);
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
