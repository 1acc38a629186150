/** Lets the page handle input and paint before the next slice of a long job. */
export const breathe = () => new Promise<void>((resolve) => setTimeout(resolve));
