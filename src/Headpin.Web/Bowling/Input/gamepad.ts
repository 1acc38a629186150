import { type Act, type Axis, isPlaying, pressShortcut } from "./actions";
import { shortcutOf } from "./bindings";
import { adjustFocused, goBack, moveFocus, pressFocused } from "./gamepad-menus";
import { Sticks } from "./gamepad-sticks";
import type { HeldAxes } from "./held-axes";

// The buttons of the standard mapping.
const [a, b, x, y, leftShoulder, rightShoulder, rightTrigger] = [0, 1, 2, 3, 4, 5, 7];
const [view, menu, up, down, left, right] = [8, 9, 12, 13, 14, 15];
const deadZone = 0.25;
/** Each button stands for the first of these actions that the screen has a use for. */
const shortcuts = new Map([
  [b, ["Ball", "HeavyBall"]],
  [x, ["LineUp", "Coach", "Bomb"]],
  [y, ["Replay"]],
  [view, ["Controls"]],
  [menu, ["Pause"]],
  [up, ["Oil", "ExtraBall"]],
  [down, ["Room"]],
  [rightTrigger, ["Lane"]],
]);

export function listenToGamepad(act: Act, axes: HeldAxes): void {
  let before: boolean[] = [];
  let frame = 0;
  const sticks = new Sticks();

  function steer(axis: Axis, push: number): void {
    if (Math.abs(push) > deadZone) axes.hold(`pad ${axis}`, axis, push * Math.abs(push));
    else axes.letGo(`pad ${axis}`);
  }

  function poll(): void {
    const pads = navigator.getGamepads().filter((pad) => pad?.connected);
    // Some headsets and mice show up as pads of no known layout.
    const pad = pads.find((pad) => pad?.mapping === "standard") ?? pads[0];
    const { leftX, leftY, rightX } = sticks.read(pad);
    const now = pad?.buttons.map((button) => button.pressed) ?? [];
    const went = (button: number) => now[button] && !before[button];
    const pair = (minus: number, plus: number) => Number(now[plus] ?? false) - Number(now[minus] ?? false);
    const playing = isPlaying();

    steer("Stand", playing ? leftX + pair(left, right) : 0);
    steer("Aim", playing ? rightX : 0);
    steer("Hook", playing ? pair(leftShoulder, rightShoulder) : 0);
    if (playing) {
      if (went(a)) act("Press", performance.now() / 1000);
      if (before[a] && !now[a]) act("Release", performance.now() / 1000);
      for (const [button, actions] of shortcuts) {
        if (went(button) && !actions.map(shortcutOf).some(pressShortcut)) act("Skip");
      }
    } else {
      // In menus the left stick is a second direction pad.
      now[up] ||= leftY < -0.6;
      now[down] ||= leftY > 0.6;
      now[left] ||= leftX < -0.6;
      now[right] ||= leftX > 0.6;
      if (went(up) || went(down)) moveFocus(pair(up, down));
      if (went(left) || went(right)) adjustFocused(pair(left, right));
      if (went(a)) pressFocused();
      if (went(b) || went(menu)) goBack();
    }
    before = now;
    if (pad) frame = requestAnimationFrame(poll);
  }

  addEventListener("gamepadconnected", () => {
    cancelAnimationFrame(frame);
    poll();
  });
  // A pad may have connected while the page was loading. On plain HTTP some browsers have no gamepads at all.
  if ("getGamepads" in navigator) poll();
}
