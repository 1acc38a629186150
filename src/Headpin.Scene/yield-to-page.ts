const sliceMilliseconds = 12;
let sliceStart = 0;

/** Called often during a long job: once the job has had its slice of time, lets the page handle input and paint. */
export async function yieldToPage() {
  if (performance.now() - sliceStart < sliceMilliseconds) return;
  // A message, unlike a timer, is not held back while the tab is hidden.
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
  sliceStart = performance.now();
}
