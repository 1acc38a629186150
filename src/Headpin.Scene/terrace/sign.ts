import { neon } from "../building/neon";
import type { PlaceBuilder } from "../building/place-builder";
import { around, cushion } from "../building/shapes";
import type { Blueprint } from "../contract";
import { palette } from "../materials/palette";

/**
 * The top of the sign. It stands low and right behind the far wall, so that keeping it in view costs the floor little.
 */
export const signTop = ({ length, wallHeight }: Blueprint["arena"]) => ({ y: wallHeight + 0.56, z: -length - 0.24 });

export function buildSign(builder: PlaceBuilder, arena: Blueprint["arena"]) {
  const { y, z } = signTop(arena);
  builder.add(cushion(around(0, 1.4), [0, y], [z - 0.08, z], 0.04), "#101c26");
  neon(builder, "Skittles", palette.pink, [0, y - 0.3, z + 0.02], 1.25);
}
