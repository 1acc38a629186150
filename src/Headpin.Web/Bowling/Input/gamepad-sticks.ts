/** An axis this near its middle is a stick at rest. */
const centre = 0.25;
/** A trigger's axis rests at one end of its travel. */
const end = 0.9;
/** Longer than anyone holds a trigger half way: about two seconds. */
const restingReadings = 120;

/**
 * Reads a pad's sticks. Where the browser does not know a pad's layout, its axes come in the maker's order, and a
 * trigger may stand where a stick is expected. Those are told apart by where they rest.
 */
export class Sticks {
  private padId?: string;
  private readonly triggers = new Set<number>();
  private readonly readingsAtCentre: number[] = [];
  private before: readonly number[] = [];

  read(pad: Gamepad | null | undefined): { leftX: number; leftY: number; rightX: number } {
    const axes = pad?.mapping === "standard" ? pad.axes : this.withoutTriggers(pad);
    const [leftX = 0, leftY = 0, rightX = 0] = axes;
    return { leftX, leftY, rightX };
  }

  private withoutTriggers(pad: Gamepad | null | undefined): readonly number[] {
    const axes = pad?.axes ?? [];
    if (pad?.id !== this.padId) {
      this.padId = pad?.id;
      this.triggers.clear();
      this.before = [];
    }
    for (const [index, value] of axes.entries()) {
      // Some drivers report exactly 0 for a trigger until it is first touched, and it then jumps to its end.
      const isFirstReading = (this.before[index] ?? 0) === 0;
      // The first two are a stick or a direction pad on every layout, and the latter has only its ends.
      if (index >= 2 && isFirstReading && value < -end) this.triggers.add(index);
      // A stick that was flicked or held at the start gives itself away by staying in the middle.
      this.readingsAtCentre[index] = Math.abs(value) < centre ? (this.readingsAtCentre[index] ?? 0) + 1 : 0;
      if (this.readingsAtCentre[index] > restingReadings) this.triggers.delete(index);
    }
    this.before = [...axes];
    return axes.filter((_, index) => !this.triggers.has(index));
  }
}
