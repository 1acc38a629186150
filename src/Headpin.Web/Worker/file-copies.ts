import type { FileCopy } from "./messages";

interface Slot {
  bytes: Promise<ArrayBuffer | undefined>;
  fill(bytes?: ArrayBuffer): void;
}

/** The worker's copies of the runtime's files, by their hashes. Each may come before or after it is asked for. */
export class FileCopies {
  private readonly slots = new Map<string, Slot>();
  private hasEnded = false;

  add({ integrity, bytes }: FileCopy): void {
    this.slot(integrity).fill(bytes);
  }

  /** No more will come. */
  end(): void {
    this.hasEnded = true;
    for (const slot of this.slots.values()) slot.fill();
  }

  /** Hands a copy over once, so that it is not kept in memory. */
  async take(integrity: string): Promise<ArrayBuffer | undefined> {
    const slot = this.slot(integrity);
    if (this.hasEnded) slot.fill();
    const bytes = await slot.bytes;
    this.slots.delete(integrity);
    return bytes;
  }

  private slot(integrity: string): Slot {
    const known = this.slots.get(integrity);
    if (known) return known;

    let fill: Slot["fill"] = () => {};
    const bytes = new Promise<ArrayBuffer | undefined>((resolve) => {
      fill = resolve;
    });
    const slot = { bytes, fill };
    this.slots.set(integrity, slot);
    return slot;
  }
}
