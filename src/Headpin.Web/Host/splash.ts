/** Says on the loading screen why the loading has stopped. */
export function explain(problem: string): void {
  const note = document.getElementById("splash-note");
  if (note) note.textContent = problem;
  document.querySelector(".splash")?.classList.add("stopped");
}

export const hasStopped = (): boolean => document.querySelector(".splash.stopped") !== null;
