import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

const firstScripts = /Host\/main\.ts$|Worker\/worker\.ts$|Headpin\.Scene\/stage\.ts$/;
const firstFonts = /-latin-(?!ext).*\.woff2$/;
const runtimeScripts = ["dotnet.js", "dotnet.runtime.js", "dotnet.native.js"];

/**
 * Names in the page what the scene is built from. Found one import at a time, it would queue behind the runtime's large
 * files, and the processor would have nothing to do while they came.
 * @param {string} page @param {import("esbuild").Metafile} bundled
 */
export function preload(page, { outputs }) {
  const files = Object.keys(outputs);
  const scripts = new Set(files.filter((file) => firstScripts.test(outputs[file]?.entryPoint ?? "")));
  for (const script of scripts) {
    for (const { path, kind } of outputs[script]?.imports ?? []) if (kind === "import-statement") scripts.add(path);
  }
  const fonts = files.filter((file) => firstFonts.test(file));
  const links = [
    ...[...scripts].map((file) => `<link rel="modulepreload" href="bundle/${basename(file)}" />`),
    ...fonts.map((file) => `<link rel="preload" href="bundle/${basename(file)}" as="font" crossorigin />`),
    ...runtimeScripts.map((file) => `<link rel="modulepreload" href="_framework/${file}" />`),
  ];
  writeFileSync(page, readFileSync(page, "utf8").replace("<!-- preloads -->", links.join("\n    ")));
}
