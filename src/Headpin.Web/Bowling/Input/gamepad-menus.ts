// Lets a gamepad work any screen, by moving the keyboard's focus.

const topmost = (): ParentNode => [...document.querySelectorAll("dialog[open]")].at(-1) ?? document;

export function moveFocus(by: number): void {
  const controls = [...topmost().querySelectorAll<HTMLElement>(":is(button, input, select):enabled, a[href]")].filter(
    (control) => control.getClientRects().length > 0,
  );
  const index = controls.indexOf(document.activeElement as HTMLElement);
  controls.at(index < 0 ? 0 : (index + by) % controls.length)?.focus({ focusVisible: true } as FocusOptions);
}

export function adjustFocused(by: number): void {
  const control = document.activeElement;
  if (control instanceof HTMLInputElement && control.type === "range") {
    control.stepUp(by);
    control.dispatchEvent(new Event("input", { bubbles: true }));
  } else if (control instanceof HTMLSelectElement) {
    control.selectedIndex = (control.selectedIndex + by + control.length) % control.length;
    control.dispatchEvent(new Event("change", { bubbles: true }));
  } else {
    moveFocus(by);
  }
}

export function pressFocused(): void {
  const control = document.activeElement;
  if (control instanceof HTMLElement && control.matches("button, input, a")) control.click();
  else moveFocus(1);
}

export function goBack(): void {
  topmost().querySelector<HTMLElement>("[aria-label=Close], [aria-label=Back]")?.click();
}
