// Runs before main.ts, in syntax that old browsers understand, to tell them why the game will not start.

import { explain } from "./splash";

/** A module of one function, which takes and gives nothing and has this code. */
function moduleWith(code: number[]): Uint8Array<ArrayBuffer> {
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const declaration = [1, 4, 1, 0x60, 0, 0, 3, 2, 1, 0];
  const body = [0, ...code, 0x0b];
  return new Uint8Array([...header, ...declaration, 10, body.length + 2, 1, body.length, ...body]);
}

/** i32.const 0, i8x16.splat, drop */
const simd = [0x41, 0, 0xfd, 0x0f, 0x1a];
/** try, catch_all, end */
const exceptions = [0x06, 0x40, 0x19, 0x0b];

/** .NET needs the first two, and the style sheets the others, which came last to Firefox and to Chrome. */
const isRecent = () =>
  WebAssembly.validate(moduleWith(simd)) &&
  WebAssembly.validate(moduleWith(exceptions)) &&
  CSS.supports("selector(:has(a))") &&
  CSS.supports("color", "color-mix(in srgb, red, blue)");

if (typeof WebAssembly === "undefined") {
  explain("Headpin needs WebAssembly, which this browser lacks or has turned off.");
} else if (!isRecent()) {
  explain(
    "This browser is too old for Headpin. It needs Safari 16.4 (iOS 16.4 on an iPhone or iPad), " +
      "Chrome or Edge 111, or Firefox 121, or anything newer.",
  );
}
