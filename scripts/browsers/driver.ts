/** What the checks need of a browser. Keys and clicks are the browser's own, not events made by a script. */
export interface Driver {
  open(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** Gives an expression's value in the page, once that has resolved. */
  evaluate(expression: string): Promise<unknown>;
  click(x: number, y: number): Promise<unknown>;
  /** Holds down the key of a character. */
  hold(key: string, milliseconds: number): Promise<unknown>;
  close(): Promise<unknown>;
}
