import { Mesh } from "three";
import { around, assembled, box, type Part, rod } from "../building/shapes";
import type { Blueprint } from "../contract";
import { enamel } from "../materials/gloss";
import { palette } from "../materials/palette";
import { lerp, range, sides } from "../maths";

/** A rail on posts along each edge of the lane. */
export function bumpers({ width, bumperHeight, gutterDepth, kickbackDistance }: Blueprint["lane"]): Mesh {
  const [thickness, posts] = [0.04, 13];
  const parts = sides.flatMap((side): Part[] => {
    const x = (side * (width + thickness)) / 2;
    const post = (z: number) => rod([x, -gutterDepth, z], [x, bumperHeight - thickness, z], 0.011);
    return [
      [box(around(x, thickness), [bumperHeight - thickness, bumperHeight], [-kickbackDistance, 0], 20), palette.coral],
      ...range(posts).map(
        (index): Part => [post(lerp(-0.1, 0.1 - kickbackDistance, index / (posts - 1))), palette.cream],
      ),
    ];
  });
  return new Mesh(assembled(...parts), enamel());
}
