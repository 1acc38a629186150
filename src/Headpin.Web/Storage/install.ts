// How this browser installs a site, which is what stops Safari from erasing its data.

export function wayToInstall(): "installed" | "home screen" | "dock" | "menu" {
  if (matchMedia("(display-mode: browser)").matches === false && !document.fullscreenElement) return "installed";
  if (!navigator.vendor.startsWith("Apple")) return "menu";
  // An iPad says that it is a Mac, but no Mac has a touch screen.
  return navigator.maxTouchPoints > 0 ? "home screen" : "dock";
}
