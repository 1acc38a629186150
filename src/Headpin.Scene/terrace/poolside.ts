import { TorusGeometry } from "three";
import { solidAt } from "../building/lighting";
import { matte, type PlaceBuilder } from "../building/place-builder";
import { around, box, cushion, floor, globe, rod, type Span, type Triple } from "../building/shapes";
import { palette } from "../materials/palette";
import { range, sides } from "../maths";
import { water } from "./textures";

const { cream, coral, walnut, brass } = palette;

export function pool(builder: PlaceBuilder, across: Span, along: Span) {
  builder.add(floor(across, 0.01, along), "#fff", matte(water(), { tile: [1.6, 1.6], underfoot: true }), [0.1, 0.55]);
  for (const x of across) builder.add(box(around(x, 0.22), [0, 0.07], [along[0] - 0.11, along[1] + 0.11], 0.6), cream);
  for (const z of along) builder.add(box([across[0] + 0.11, across[1] - 0.11], [0, 0.07], around(z, 0.22), 0.6), cream);
  for (const z of [along[0] + 1, along[1] - 1.5]) builder.lamp([across[1] - 0.7, 0.5, z], palette.aqua, 1.3, [0, 1]);
  for (const stripe of range(8)) {
    const part = new TorusGeometry(0.3, 0.11, 8, 3, Math.PI / 4).rotateZ((stripe * Math.PI) / 4).rotateX(Math.PI / 2);
    builder.add(
      part.translate(across[1] - 0.85, 0.06, along[0] + 1.7),
      stripe % 2 ? cream : coral,
      builder.plain,
      [0.1, 0.2],
    );
  }
}

/** It faces negative x. */
export function lounger(builder: PlaceBuilder, x: number, z: number, colour: string) {
  builder.lighting.solids.push(solidAt(x, z, 1.6, 0.55, 0.3));
  builder.at([x, 0, z], 0, () => {
    builder.add(box([-0.85, 0.8], [0.17, 0.22], around(0, 0.62)), walnut);
    for (const end of sides) builder.add(box(around(end * 0.65, 0.05), [0, 0.17], around(0, 0.56)), walnut);
    for (const pad of range(3))
      builder.add(cushion(around(-0.65 + pad * 0.36, 0.36), [0.21, 0.31], around(0, 0.58), 0.04), colour);
    builder.add(cushion([0, 0.68], [0, 0.1], around(0, 0.58), 0.04).rotateZ(0.6).translate(0.28, 0.22, 0), colour);
    builder.add(cushion([0.42, 0.64], [0.09, 0.17], around(0, 0.4), 0.04).rotateZ(0.6).translate(0.28, 0.22, 0), cream);
  });
}

export function lantern(builder: PlaceBuilder, [x, y, z]: Triple) {
  builder.add(rod([x, y, z], [x, y + 0.06, z], 0.06, 0.04, 10), brass, builder.shiny);
  builder.add(globe([x, y + 0.13, z], 0.085), "#fff0cf", builder.plain, [0.5, 3]);
  builder.lamp([x, y + 0.5, z], "#ffd49a", 0.9, [0, 1.3]);
  builder.halo([x, y + 0.13, z], "#ffd49a", 0.75, [0, 0.6]);
}
