import { type Act, type Axis, isPlaying, pressShortcut, secondsOf } from "./actions";
import type { HeldAxes } from "./held-axes";

// By position, so that the keys sit together on any layout.
const axisKeys: Record<string, [Axis, number]> = {
  ArrowLeft: ["Stand", -1],
  ArrowRight: ["Stand", 1],
  KeyA: ["Aim", -1],
  KeyD: ["Aim", 1],
  KeyQ: ["Hook", -1],
  KeyE: ["Hook", 1],
};

/** A Space this soon after the last is still meant for the game, not for the results that have just come up. */
const sameFlurrySeconds = 0.5;

export function listenToKeyboard(act: Act, axes: HeldAxes): void {
  let lastSpace = Number.NEGATIVE_INFINITY;

  addEventListener("keydown", (event) => {
    if (!isPlaying() || event.ctrlKey || event.metaKey || event.altKey) return;
    const isForButton = event.key === "Enter" && event.target instanceof HTMLButtonElement;
    if (event.key === "Tab" || event.key === "Shift" || isForButton) return;

    const axis = axisKeys[event.code];
    if (event.code === "Space") act(event.repeat ? "Hold" : "Press", secondsOf(event));
    else if (axis) axes.hold(event.code, ...axis);
    else if (event.repeat) return;
    else if (!pressShortcut(event.key.length === 1 ? event.key.toUpperCase() : event.key)) {
      act("Skip");
      return;
    }
    event.preventDefault();
  });

  addEventListener("keyup", (event) => {
    axes.letGo(event.code);
    if (event.code !== "Space" || !(isPlaying() || secondsOf(event) - lastSpace < sameFlurrySeconds)) return;
    // Space always throws, even when a button has the focus. Enter presses buttons.
    event.preventDefault();
    if (!isPlaying()) return;
    lastSpace = secondsOf(event);
    act("Release", lastSpace);
  });
}
