import { type Act, type Axis, isPlaying, pressShortcut, secondsOf } from "./actions";
import { actionAt, nameOf } from "./bindings";
import type { HeldAxes } from "./held-axes";

const axisActions: Record<string, [Axis, number]> = {
  StandLeft: ["Stand", -1],
  StandRight: ["Stand", 1],
  AimLeft: ["Aim", -1],
  AimRight: ["Aim", 1],
  HookLeft: ["Hook", -1],
  HookRight: ["Hook", 1],
};

/**
 * A press of the throwing key this soon after the last is still meant for the game, not for the results that have just
 * come up.
 */
const sameFlurrySeconds = 0.5;

export function listenToKeyboard(act: Act, axes: HeldAxes): void {
  let lastThrow = Number.NEGATIVE_INFINITY;

  addEventListener("keydown", (event) => {
    if (!isPlaying() || event.ctrlKey || event.metaKey || event.altKey) return;
    const isForButton = event.key === "Enter" && event.target instanceof HTMLButtonElement;
    if (event.key === "Tab" || event.key === "Shift" || isForButton) return;

    // Keys that are held go by their place, so that they sit together on any layout. Buttons go by their letter.
    const action = actionAt(event.code) ?? "";
    const axis = axisActions[action];
    if (action === "Throw") act(event.repeat ? "Hold" : "Press", secondsOf(event));
    else if (axis) axes.hold(event.code, ...axis);
    else if (event.repeat) return;
    else if (!pressShortcut(nameOf(event))) {
      act("Skip");
      return;
    }
    event.preventDefault();
  });

  addEventListener("keyup", (event) => {
    axes.letGo(event.code);
    const isForGame = isPlaying() || secondsOf(event) - lastThrow < sameFlurrySeconds;
    if (actionAt(event.code) !== "Throw" || !isForGame) return;
    // Space throws, even when a button has the focus. Enter presses buttons.
    event.preventDefault();
    if (!isPlaying()) return;
    lastThrow = secondsOf(event);
    act("Release", lastThrow);
  });
}
