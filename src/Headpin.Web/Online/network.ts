// Requests and the event stream. A phone's connection can die without a word, so nothing here waits for ever.

const REQUEST_MILLISECONDS = 12_000;
/** EventSource hides the server's keep-alive comments, so a stream this quiet is opened again in case it is dead. */
const QUIET_MILLISECONDS = 30_000;

/** The status, a space and the body. The status is 0 when there is no answer. */
export async function request(
  method: string,
  path: string,
  token: string | null,
  body: string | null,
): Promise<string> {
  const headers = new Headers();
  if (token) headers.set("Authorization", `Bearer ${token}`);
  if (body) headers.set("Content-Type", "application/json");
  try {
    const signal = AbortSignal.timeout(REQUEST_MILLISECONDS);
    const response = await fetch(path, { method, headers, body, signal, cache: "no-store" });
    // A network's sign-in page answers in the server's place, and never in JSON.
    const isOurs = response.status !== 200 || response.headers.get("Content-Type")?.includes("json");
    return isOurs ? `${response.status} ${await response.text()}` : "0 ";
  } catch {
    return "0 ";
  }
}

/** Calls back when the player returns to the page or the network returns to the device. */
function onWaking(wake: () => void, signal: AbortSignal): void {
  addEventListener("online", wake, { signal });
  document.addEventListener("visibilitychange", () => document.hidden || wake(), { signal });
}

/** A pause that ends early when trying again has just become worthwhile. */
export async function untilWoken(milliseconds: number): Promise<void> {
  const done = new AbortController();
  await new Promise<void>((resolve) => {
    setTimeout(resolve, milliseconds);
    onWaking(resolve, done.signal);
  });
  done.abort();
}

const streams = new Map<string, AbortController>();

/** Passes on the events after an id, and ends when the stream breaks or is stopped. */
export function listen(
  path: string,
  after: number,
  types: string[],
  onEvent: (id: number, json: string) => void,
): Promise<void> {
  stopListening(path);
  const stream = new AbortController();
  streams.set(path, stream);
  let lastId = after;
  let source: EventSource | undefined;
  let watchdog: ReturnType<typeof setTimeout> | undefined;

  const watch = () => {
    clearTimeout(watchdog);
    watchdog = setTimeout(open, QUIET_MILLISECONDS);
  };
  const hear = (message: MessageEvent<string>) => {
    watch();
    lastId = Number(message.lastEventId);
    onEvent(lastId, message.data);
  };
  function open(): void {
    source?.close();
    source = new EventSource(`${path}?after=${lastId}`);
    source.onerror = () => stream.abort();
    for (const type of types) source.addEventListener(type, hear);
    watch();
  }

  open();
  onWaking(open, stream.signal);
  addEventListener("offline", () => stream.abort(), { signal: stream.signal });
  return new Promise((resolve) => {
    stream.signal.onabort = () => {
      source?.close();
      clearTimeout(watchdog);
      resolve();
    };
  });
}

export function stopListening(path: string): void {
  streams.get(path)?.abort();
  streams.delete(path);
}
