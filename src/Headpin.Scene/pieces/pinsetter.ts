import { Group, Mesh } from "three";
import { around, assembled, box, type Part, rod } from "../building/shapes";
import type { Blueprint } from "../contract";
import { enamel } from "../materials/gloss";
import { palette } from "../materials/palette";
import { lerp, sides } from "../maths";

/** How far the sweep and the table rise to hide behind the masking unit. */
export const stowedHeight = 0.68;

/** The sweep that clears the deck and the table that lifts and sets pins. */
export class Pinsetter extends Group {
  private readonly sweep: Mesh;
  private readonly table: Mesh;

  constructor(private readonly blueprint: Blueprint) {
    super();
    const { lane, pin } = blueprint;
    const span = lane.kickbackGap - 0.04;
    this.sweep = new Mesh(
      assembled(
        [box(around(0, span), [0.01, 0.15], [0, 0.025]), palette.coral],
        [box(around(0, span), [0.065, 0.095], [0, 0.028]), palette.cream],
        ...sides.map(
          (side): Part => [rod([side * span * 0.48, 0.1, 0], [side * span * 0.48, 0.9, -0.1], 0.014), "#9aa7ab"],
        ),
      ),
      enamel(),
    );
    this.table = new Mesh(
      assembled(
        [
          box(around(0, span * 0.9), [pin.height, pin.height + 0.09], [-lane.pitDistance, 0.14 - lane.headPinDistance]),
          "#33464e",
        ],
        ...lane.spots.map(
          ({ x, z }): Part => [rod([x, pin.height - 0.06, z], [x, pin.height, z], 0.045, 0.06, 10), palette.brass],
        ),
      ),
      this.sweep.material,
    );
    this.add(this.sweep, this.table);
    this.pose(0, 0, 0);
  }

  /** Where the sweep's blade is. */
  get bladeZ() {
    return this.sweep.position.z;
  }

  /**
   * Each from 0 to 1: how far the sweep has dropped, how far back it has drawn, and how far the table has come down.
   */
  pose(dropped: number, drawn: number, lowered: number) {
    const { kickbackDistance, pitDistance } = this.blueprint.lane;
    this.sweep.position.set(0, (1 - dropped) * stowedHeight, -lerp(kickbackDistance + 0.08, pitDistance + 0.05, drawn));
    this.table.position.y = (1 - lowered) * stowedHeight;
    this.visible = dropped + lowered > 0;
  }
}
