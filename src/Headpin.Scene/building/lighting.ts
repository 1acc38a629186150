import { Box3, type BufferGeometry, Color, Vector3 } from "three";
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

const moods = ["Afternoon", "Evening"] as const;
const [place, facing, probe] = [new Vector3(), new Vector3(), new Vector3()];
const sum: ByMood<Color> = { Afternoon: new Color(), Evening: new Color() };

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

function add(light: ByMood<Color>, share: number) {
  for (const mood of moods) {
    const total = sum[mood];
    const { r, g, b } = light[mood];
    total.r += r * share;
    total.g += g * share;
    total.b += b * share;
  }
}

function gather({ ambient, sun, lamps }: Lighting) {
  for (const mood of moods) sum[mood].lerpColors(ambient[mood].below, ambient[mood].above, facing.y / 2 + 0.5);
  add(sun.light, Math.max(0, facing.dot(sun.towards)));
  for (const { at, reach, light } of lamps) {
    const squared = probe.subVectors(at, place).lengthSq();
    if (squared > 25 * reach * reach) continue;
    const square = Math.max(0, 0.25 + (0.75 * probe.dot(facing)) / Math.sqrt(squared + 1e-6));
    const spread = 1 + squared / (reach * reach);
    add(light, square / (spread * spread));
  }
}

/** Works out each vertex's lit colours once, so that drawing the room costs no more than drawing flat paint. */
export async function bake(geometry: BufferGeometry, lighting: Lighting): Promise<ByMood<Float32Array>> {
  const places = geometry.getAttribute("position");
  const normals = geometry.getAttribute("normal");
  const paints = geometry.getAttribute("paint");
  const glows = geometry.getAttribute("glow");
  const colours = { Afternoon: new Float32Array(places.count * 3), Evening: new Float32Array(places.count * 3) };
  for (let vertex = 0; vertex < places.count; vertex++) {
    if (vertex % 500 === 0) await yieldToPage();
    place.fromBufferAttribute(places, vertex);
    facing.fromBufferAttribute(normals, vertex);
    gather(lighting);
    const open = openness(lighting);
    for (const mood of moods) {
      const glow = mood === "Afternoon" ? glows.getX(vertex) : glows.getY(vertex);
      const { r, g, b } = sum[mood];
      colours[mood][3 * vertex] = lit(paints.getX(vertex), r * open + glow);
      colours[mood][3 * vertex + 1] = lit(paints.getY(vertex), g * open + glow);
      colours[mood][3 * vertex + 2] = lit(paints.getZ(vertex), b * open + glow);
    }
  }
  return colours;
}

/** Light adds up linearly; the square root takes it to the screen's scale. */
const lit = (paint: number, light: number) => tone(paint * Math.sqrt(light));

/**
 * The space that a thing standing on the floor shades. It starts just above the floor, so that the floor under it is
 * shaded too.
 */
export const solidAt = (x: number, z: number, width: number, depth: number, height: number) =>
  new Box3(
    new Vector3(x - width / 2, 0.02, z - depth / 2),
    new Vector3(x + width / 2, height, z + depth / 2),
  ).expandByScalar(0.01);
