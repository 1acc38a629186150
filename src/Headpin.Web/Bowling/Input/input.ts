import type { Act, Action } from "./actions";
import { listenToGamepad } from "./gamepad";
import { HeldAxes } from "./held-axes";
import { listenToKeyboard } from "./keyboard";
import { listenToPointer } from "./pointer";

export function listen(listener: (action: Action, values: string) => void): void {
  const act: Act = (action, ...values) => listener(action, values.join(" "));
  const axes = new HeldAxes(act);
  listenToKeyboard(act, axes);
  listenToPointer(act, axes);
  listenToGamepad(act, axes);

  // A key let go in another window is never reported.
  addEventListener("blur", () => {
    axes.letGoAll();
    act("Cancel");
  });
  document.addEventListener("visibilitychange", () => {
    if (document.hidden) act("Pause");
  });
}
