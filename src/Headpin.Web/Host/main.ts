import * as alley from "../Bowling/alley";
import * as keeper from "../Keeping/keeper";
import * as cardImage from "../Sharing/card-image";
import * as storage from "../Storage/storage";
import * as page from "./page";
import { whenPlayable } from "./playable";
import { showsRoom } from "./routes";
import { startRuntime } from "./runtime";
import { explain, hasStopped } from "./splash";
import { keepOffline } from "./updates";

// C# reaches these through [JSImport("globalThis.headpin...")].
Object.assign(globalThis, { headpin: { alley, cardImage, keeper, page, storage } });

const failed = () => explain("Headpin could not be loaded. Check your connection, then reload the page.");

/** What is started early fails again, and is reported, when a screen asks for it. */
const ignore = () => {};

/** The scene is built while .NET downloads, and the worker starts its runtime while the page starts its own. */
async function start(): Promise<void> {
  const isEarly = showsRoom();
  await startRuntime({
    onDownloading: () => isEarly && alley.buildScene().catch(ignore),
    onDownloaded: () => isEarly && alley.warmUp().catch(ignore),
  });
  // A site that is kept for offline play has nothing left to download, and may have an update waiting.
  if (isEarly && !navigator.serviceWorker?.controller) await whenPlayable();
  await keepOffline();
}

if (!hasStopped()) {
  // The runtime reports some failed downloads only as unhandled rejections.
  addEventListener("unhandledrejection", failed);
  start().catch(failed);
}
