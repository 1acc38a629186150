// What every input device is turned into. What an action does is decided in C#.

export type Axis = "Stand" | "Aim" | "Hook";

/**
 * - An axis comes with a number of steps, negative for left.
 * - Press and Release, of the throwing key or button, come with the time in seconds.
 * - Down, Move and Up come with one or more points: a time, and x and y in screens.
 */
export type Action = Axis | "Press" | "Hold" | "Release" | "Cancel" | "Down" | "Move" | "Up" | "Skip" | "Pause";

export type Act = (action: Action, ...values: number[]) => void;

/** The game takes input only while its playfield is showing and no dialog is over it. */
export const isPlaying = (): boolean =>
  document.querySelector(".playfield") !== null && document.querySelector("dialog[open]") === null;

export const secondsOf = (event: Event): number => event.timeStamp / 1000;

/** Presses the button whose `aria-keyshortcuts` is this key, if there is one. */
export function pressShortcut(key: string): boolean {
  const button = document.querySelector<HTMLElement>(`button[aria-keyshortcuts="${CSS.escape(key)}"]:enabled`);
  button?.click();
  return button !== null;
}
