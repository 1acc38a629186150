/**
 * The types that a browser insists on, for the hosts that checks and benchmarks start.
 * @type {Record<string, string>}
 */
export const mediaTypes = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};
