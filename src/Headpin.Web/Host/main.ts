import * as alley from "../Bowling/alley";
import * as keeper from "../Keeping/keeper";
import * as cardImage from "../Sharing/card-image";
import * as storage from "../Storage/storage";
import * as page from "./page";
import { keepOffline } from "./updates";

declare const Blazor: { start(): Promise<void> };

// C# reaches these through [JSImport("globalThis.headpin...")].
Object.assign(globalThis, { headpin: { alley, cardImage, keeper, page, storage } });

function explain(problem: string): void {
  const note = document.getElementById("splash-note");
  if (note) note.textContent = problem;
}

if (typeof WebAssembly === "undefined") {
  explain("Headpin needs WebAssembly, which this browser lacks or has turned off.");
} else {
  const failed = () => explain("Headpin could not be loaded. Check your connection, then reload the page.");
  // The runtime reports some failed downloads only as unhandled rejections.
  addEventListener("unhandledrejection", failed);
  Promise.resolve()
    .then(() => Blazor.start())
    .then(keepOffline, failed);
}
