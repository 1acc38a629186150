// The route after the hash, and the browser's history of routes.

/** Screens that are sure to show the room. For any other it is built when the screen asks. */
const roomScreens = [
  "",
  "match",
  "setup",
  "tour",
  "event",
  "games",
  "spares",
  "lesson",
  "online",
  "challenge",
  "free",
  "pattern",
  "skittles",
];

export const route = (): string => location.hash.slice(1);

const screen = () => route().split("=")[0] ?? "";

export const showsRoom = (): boolean => roomScreens.includes(screen());

export const linkTo = (route: string): string => `${location.href.split("#")[0]}#${route}`;

export function onRoute(listener: (route: string) => void): void {
  addEventListener("hashchange", () => listener(route()));
}

/** The routes of the history's entries that led to this one, oldest first, as far back as `moveTo` made them. */
const trail = (): string[] => history.state?.trail ?? [];

/** Returning to a route steps back to it, so that the browser's Back never leads into a screen that was just left. */
export function moveTo(to: string, replace: boolean): void {
  const before = trail();
  const index = before.lastIndexOf(to);
  if (index >= 0) {
    history.go(index - before.length);
  } else if (replace || to === "") {
    location.replace(linkTo(to));
    history.replaceState({ trail: before }, "");
  } else {
    const from = route();
    location.hash = to;
    history.replaceState({ trail: [...before, from] }, "");
  }
}
