import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";

/** The path of every file under a folder, as it stands in an address. @param {string} folder */
export const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath ?? entry.path, entry.name)).replaceAll(sep, "/"))
    .sort();

/** The value by which a browser checks that it was sent the right file. @param {Uint8Array | string} content */
export const integrityOf = (content) => `sha256-${createHash("sha256").update(content).digest("base64")}`;
