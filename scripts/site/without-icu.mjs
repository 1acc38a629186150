// Half of the code in .NET's ready-made runtime is ICU, the library behind cultures. Headpin has invariant
// globalization and ships no ICU data, so that code can never run. The SDK leaves it out only with the wasm-tools
// workload, which set-up does not ask for, so its functions are emptied here instead.

const HEADER_BYTES = 8;
const CODE_SECTION = 10;
/** A function's body with no locals, whose one instruction traps. */
const TRAP = Uint8Array.of(0x00, 0x00, 0x0b);
/** The linker merges functions that have the same code, so a short one under an ICU name may serve others too. */
const SHORTEST_EMPTIED_BYTES = 64;

const icuName = /icu::|UErrorCode|UConverter/;
/** What stands among ICU's functions and is not its own: .NET's way in, and the C++ library. */
const otherName = /^GlobalizationNative_|^(\S+\\20)?std::/;

/** Reads the unsigned LEB128 numbers of a WebAssembly module, and the runs of bytes that they measure. */
class Reader {
  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
    this.at = 0;
  }

  number() {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.at++] ?? 0;
      value += (byte % 128) * scale;
      if (byte < 128) return value;
    }
  }

  run() {
    const length = this.number();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }
}

/** @param {number} value @returns {number[]} */
const leb128 = (value) => (value < 128 ? [value] : [128 + (value % 128), ...leb128(Math.floor(value / 128))]);

/** @param {Uint8Array} bytes */
const measured = (bytes) => Buffer.concat([Uint8Array.from(leb128(bytes.length)), bytes]);

/** @param {Uint8Array} section @param {string[]} names Those of the functions that have a body, in order. */
function emptied(section, names) {
  const reader = new Reader(section);
  const bodies = Array.from({ length: reader.number() }, () => reader.run());
  if (bodies.length !== names.length) throw new Error("The runtime's symbols are not those of its code.");

  // The linker keeps a library's functions together.
  const first = names.findIndex((name) => icuName.test(name));
  const last = names.findLastIndex((name) => icuName.test(name));
  const kept = bodies.map((body, index) => {
    const isIcu = index >= first && index <= last && !otherName.test(names[index] ?? "");
    return isIcu && body.length >= SHORTEST_EMPTIED_BYTES ? TRAP : body;
  });
  return Buffer.concat([Uint8Array.from(leb128(kept.length)), ...kept.map(measured)]);
}

/**
 * @param {Uint8Array<ArrayBuffer>} wasm dotnet.native.wasm
 * @param {string} symbols The runtime pack's list of its functions, a line of `index:name` for each.
 */
export function withoutIcu(wasm, symbols) {
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(wasm)).filter(({ kind }) => kind === "function");
  const names = symbols
    .trim()
    .split(/\r?\n/)
    .slice(imported.length)
    .map((line) => line.slice(line.indexOf(":") + 1));

  /** @type {Uint8Array[]} */
  const parts = [wasm.subarray(0, HEADER_BYTES)];
  const reader = new Reader(wasm.subarray(HEADER_BYTES));
  while (reader.at < reader.bytes.length) {
    const id = reader.number();
    const section = reader.run();
    parts.push(Uint8Array.of(id), measured(id === CODE_SECTION ? emptied(section, names) : section));
  }
  return Buffer.concat(parts);
}
