import { type Act, type Axis, isPlaying, pressShortcut } from "./actions";
import { adjustFocused, goBack, moveFocus, pressFocused } from "./gamepad-menus";
import type { HeldAxes } from "./held-axes";

// The buttons of the standard mapping.
const [a, b, x, y, leftShoulder, rightShoulder, rightTrigger] = [0, 1, 2, 3, 4, 5, 7];
const [view, menu, up, down, left, right] = [8, 9, 12, 13, 14, 15];
const deadZone = 0.25;
/** Each button stands for the first of these keys that the screen has a use for. */
const shortcuts = new Map([
  [b, ["B", "2"]],
  [x, ["L", "C", "3"]],
  [y, ["R"]],
  [view, ["H"]],
  [menu, ["Escape"]],
  [up, ["O", "1"]],
  [down, ["T"]],
  [rightTrigger, ["P"]],
]);

export function listenToGamepad(act: Act, axes: HeldAxes): void {
  let before: boolean[] = [];
  let frame = 0;

  function steer(axis: Axis, push: number): void {
    if (Math.abs(push) > deadZone) axes.hold(`pad ${axis}`, axis, push * Math.abs(push));
    else axes.letGo(`pad ${axis}`);
  }

  function poll(): void {
    const pad = navigator.getGamepads().find((pad) => pad?.connected);
    const now = pad?.buttons.map((button) => button.pressed) ?? [];
    const went = (button: number) => now[button] && !before[button];
    const pair = (minus: number, plus: number) => Number(now[plus] ?? false) - Number(now[minus] ?? false);
    const playing = isPlaying();

    steer("Stand", playing ? (pad?.axes[0] ?? 0) + pair(left, right) : 0);
    steer("Aim", playing ? (pad?.axes[2] ?? 0) : 0);
    steer("Hook", playing ? pair(leftShoulder, rightShoulder) : 0);
    if (playing) {
      if (went(a)) act("Press", performance.now() / 1000);
      if (before[a] && !now[a]) act("Release", performance.now() / 1000);
      for (const [button, keys] of shortcuts) if (went(button) && !keys.some(pressShortcut)) act("Skip");
    } else {
      // In menus the left stick is a second direction pad.
      const [stickX = 0, stickY = 0] = pad?.axes ?? [];
      now[up] ||= stickY < -0.6;
      now[down] ||= stickY > 0.6;
      now[left] ||= stickX < -0.6;
      now[right] ||= stickX > 0.6;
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
