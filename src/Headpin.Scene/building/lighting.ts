import { Box3, type BufferAttribute, type BufferGeometry, Color, Float32BufferAttribute, Vector3 } from "three";
import type { Look } from "../contract";
import { tone } from "../materials/tone";
import { clamp } from "../maths";
import { yieldToPage } from "../yield-to-page";

export type ByMood<T> = Record<Look["mood"], T>;

interface Lamp {
  at: Vector3;
  /** The distance at which its light has fallen to a quarter. */
  reach: number;
  light: ByMood<Color>;
}

export interface Lighting {
  /** The light from above and from below that reaches everywhere. */
  ambient: ByMood<{ above: Color; below: Color }>;
  sun: { towards: Vector3; light: ByMood<Color> };
  lamps: Lamp[];
  /** The walls, floor and ceiling, whose corners are shaded. */
  bounds: Box3;
  /** What casts a soft shade on the things around it. */
  solids: Box3[];
}

const [place, facing, probe, sum] = [new Vector3(), new Vector3(), new Vector3(), new Color()];

/** The share of the surroundings that a point can see, judged by how much room there is in front of it. */
function openness({ bounds: { min, max }, solids }: Lighting): number {
  let open = 1;
  for (const reach of [0.18, 0.6]) {
    const { x, y, z } = probe.copy(place).addScaledVector(facing, reach);
    let room = Math.min(x - min.x, max.x - x, y - min.y, max.y - y, z - min.z, max.z - z);
    for (const solid of solids) if (!solid.containsPoint(place)) room = Math.min(room, solid.distanceToPoint(probe));
    open *= 0.58 + 0.42 * clamp(room / reach, 0, 1);
  }
  return open;
}

function add({ r, g, b }: Color, share: number) {
  sum.setRGB(sum.r + r * share, sum.g + g * share, sum.b + b * share);
}

function gather({ ambient, sun, lamps }: Lighting, mood: Look["mood"]) {
  sum.lerpColors(ambient[mood].below, ambient[mood].above, facing.y / 2 + 0.5);
  add(sun.light[mood], Math.max(0, facing.dot(sun.towards)));
  for (const { at, reach, light } of lamps) {
    const squared = probe.subVectors(at, place).lengthSq();
    if (squared > 25 * reach * reach) continue;
    const square = Math.max(0, 0.25 + (0.75 * probe.dot(facing)) / Math.sqrt(squared + 1e-6));
    add(light[mood], square / (1 + squared / (reach * reach)) ** 2);
  }
}

/** Works out each vertex's lit colour once, so that drawing the room costs no more than drawing flat paint. */
export async function bake(geometry: BufferGeometry, lighting: Lighting, mood: Look["mood"]): Promise<BufferAttribute> {
  const [places, normals, paints, glows] = [
    geometry.getAttribute("position"),
    geometry.getAttribute("normal"),
    geometry.getAttribute("paint"),
    geometry.getAttribute("glow"),
  ];
  const colours = new Float32BufferAttribute(places.count * 3, 3);
  for (let vertex = 0; vertex < places.count; vertex++) {
    if (vertex % 500 === 0) await yieldToPage();
    place.fromBufferAttribute(places, vertex);
    facing.fromBufferAttribute(normals, vertex);
    gather(lighting, mood);
    const [open, glow] = [openness(lighting), mood === "Afternoon" ? glows.getX(vertex) : glows.getY(vertex)];
    // Light adds up linearly; the square root takes it to the screen's scale.
    const lit = (paint: number, light: number) => tone(paint * Math.sqrt(light * open + glow));
    colours.setXYZ(
      vertex,
      lit(paints.getX(vertex), sum.r),
      lit(paints.getY(vertex), sum.g),
      lit(paints.getZ(vertex), sum.b),
    );
  }
  return colours;
}

/** The space that a thing standing on the floor shades. It starts just above the floor, so that the floor under it is shaded too. */
export const solidAt = (x: number, z: number, width: number, depth: number, height: number) =>
  new Box3(
    new Vector3(x - width / 2, 0.02, z - depth / 2),
    new Vector3(x + width / 2, height, z + depth / 2),
  ).expandByScalar(0.01);
