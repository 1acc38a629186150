// Installs the service worker, and lets a new release in only on the title screen.

let registration: ServiceWorkerRegistration | undefined;
let isBetweenGames = false;
let isOutdated = false;

function updateIfFree(): void {
  if (!isBetweenGames) return;
  if (isOutdated) location.reload();
  else registration?.waiting?.postMessage("take over");
}

export function setBetweenGames(between: boolean): void {
  isBetweenGames = between;
  updateIfFree();
}

export async function keepOffline(): Promise<void> {
  // Plain HTTP on a local network has no service worker. The game plays all the same.
  if (!("serviceWorker" in navigator)) return;

  let wasControlled = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    isOutdated = wasControlled;
    wasControlled = true;
    updateIfFree();
  });
  registration = await navigator.serviceWorker
    .register("service-worker.js", { updateViaCache: "none" })
    .catch(() => undefined);
  const watch = () => registration?.installing?.addEventListener("statechange", updateIfFree);
  registration?.addEventListener("updatefound", watch);
  watch();
  updateIfFree();
}
