import { PlaneGeometry } from "three";
import { palette } from "../materials/palette";
import { lerp, range, seeded } from "../maths";
import type { PlaceBuilder } from "./place-builder";
import { turned } from "./shapes";

/** A blade that leaves the origin `lean` radians from upright, and arches over. */
function leaf(length: number, lean: number, facing: number) {
  const blade = new PlaneGeometry(facing, 1, 2, 4).translate(0, 0.5, 0);
  const places = blade.getAttribute("position");
  for (const vertex of range(places.count)) {
    const along = places.getY(vertex);
    const [across, angle] = [
      places.getX(vertex) * Math.sin((0.1 + 0.9 * along) * Math.PI) * 0.17,
      lean * (0.5 + along * 0.9),
    ];
    places.setXYZ(vertex, across, along * Math.cos(angle), along * Math.sin(angle) - Math.abs(across) * 0.5);
  }
  blade.computeVertexNormals();
  return blade.scale(length, length, length);
}

export function plant(builder: PlaceBuilder, base: number, length: number, spread: number) {
  const [random, leaves] = [seeded(length * 100), 11];
  for (const index of range(leaves)) {
    const [size, lean] = [
      length * lerp(1, 0.55, index / leaves) * lerp(0.85, 1, random()),
      lerp(0.12, spread, index / leaves),
    ];
    const colour = index % 3 ? palette.leaf : "#74b562";
    for (const facing of [1, -1])
      builder.add(
        leaf(size, lean, facing)
          .rotateY(index * 2.4)
          .translate(0, base, 0),
        colour,
      );
  }
}

export function pottedPlant(builder: PlaceBuilder, radius: number, height: number, colour: string) {
  const pot = turned([
    [0.62, 0],
    [0.92, 0.35],
    [1, 0.9],
    [1, 1],
    [0.88, 1],
    [0.86, 0.9],
  ]);
  builder.add(pot.scale(radius, height, radius), colour);
  builder.add(
    turned([
      [radius * 0.9, height * 0.9],
      [0, height * 0.92],
    ]),
    "#33241a",
  );
  plant(builder, height * 0.88, height * 2.3, 0.62);
}
