import { Box3, Vector3 } from "three";
import { type Lighting, solidAt } from "../building/lighting";
import type { Place } from "../building/place";
import { matte, PlaceBuilder } from "../building/place-builder";
import { plant, pottedPlant } from "../building/plants";
import { around, box, cushion, floor, panel, type Span } from "../building/shapes";
import type { Blueprint } from "../contract";
import type { FloorFinish } from "../materials/floor-finish";
import { palette, tint } from "../materials/palette";
import { range, sides } from "../maths";
import { yieldToPage } from "../yield-to-page";
import { lantern, lounger, pool } from "./poolside";
import { buildSign } from "./sign";
import { breezeBlock, court, terrazzo } from "./textures";

const { coral, brass, teal } = palette;
const wallThickness = 0.16;

const lighting = (gardenWall: number): Lighting => ({
  ambient: {
    Afternoon: { above: tint("#e6f0ff", 0.6), below: tint("#ffe2c0", 0.45) },
    Evening: { above: tint("#5c68ff", 0.17), below: tint("#7060d0", 0.08) },
  },
  sun: {
    towards: new Vector3(-0.55, 0.7, 0.45),
    light: { Afternoon: tint("#ffe6b8", 0.85), Evening: tint("#8090ff", 0.06) },
  },
  lamps: [],
  bounds: new Box3(new Vector3(-99, -0.01, gardenWall), new Vector3(99, 99, 99)),
  solids: [],
});

function walledFloor(builder: PlaceBuilder, { width, length, wallHeight }: Blueprint["arena"], finish: FloorFinish) {
  builder.add(floor(around(0, width), 0.001, [-length, 0], 0.15), "#fff", {
    material: finish.over(court(length / width)),
    underfoot: true,
  });
  const wall = (x: Span, z: Span, height: number) => {
    builder.add(box(x, [0, height - 0.035], z, 0.4), coral);
    builder.add(
      cushion([x[0] - 0.012, x[1] + 0.012], [height - 0.04, height], [z[0] - 0.012, z[1] + 0.012], 0.018),
      "#8c5430",
      builder.shiny,
    );
    builder.lighting.solids.push(solidAt((x[0] + x[1]) / 2, (z[0] + z[1]) / 2, x[1] - x[0], z[1] - z[0], height));
  };
  const offset = (width + wallThickness) / 2;
  for (const z of [wallThickness / 2, -length - wallThickness / 2]) {
    wall(around(0, width), around(z, wallThickness), wallHeight);
    for (const side of sides) {
      builder.add(
        cushion(around(side * offset, 0.2), [0, wallHeight + 0.02], around(z, 0.2), 0.02),
        brass,
        builder.shiny,
      );
      if (z < 0) lantern(builder, [side * offset, wallHeight + 0.02, z]);
    }
  }
  for (const side of sides) wall(around(side * offset, wallThickness), [-length, 0], wallHeight);
  for (const step of range(3)) builder.lamp([0, 1.3, (-length * (step + 0.5)) / 3], "#fff0dc", 1.5, [0.3, 2]);
}

function garden(builder: PlaceBuilder, z: number) {
  builder.add(panel(around(0, 30), [0, 4], z, 0.8), "#e9d9bd", matte(breezeBlock(), { tile: [0.4, 0.4] }));
  builder.add(box(around(0, 30), [0, 0.14], [z, z + 0.55], 0.7), "#4b6a3c");
  for (const side of sides) {
    for (const index of range(6))
      builder.at([side * (0.5 + index * 1.1), 0, z + 0.3], index, () =>
        plant(builder, 0.12, 0.75 + (index % 3) * 0.17, 1),
      );
    for (const x of [2.8, 5.6]) builder.lamp([side * x, 0.4, z + 0.7], "#ffd49a", 1, [0, 1.6]);
  }
}

/** The Skittles floor, on a poolside terrace. */
export async function buildTerrace({ arena }: Blueprint, finish: FloorFinish): Promise<Place> {
  const [gardenWall, edge] = [-arena.length - 1.15, arena.width / 2];
  const builder = new PlaceBuilder(lighting(gardenWall));
  const paving = matte(terrazzo(), { tile: [1.8, 1.8], underfoot: true });
  builder.add(floor(around(0, 12), -0.002, [gardenWall, 1.5], 0.2), "#fff", paving);
  builder.add(floor(around(0, 12), -0.002, [1.5, 6], 0.8), "#fff", paving);
  for (const side of sides) builder.add(floor([side * 6, side * 16], -0.002, [gardenWall, 6], 1), "#fff", paving);
  await yieldToPage();
  walledFloor(builder, arena, finish);
  await yieldToPage();
  buildSign(builder, arena);
  garden(builder, gardenWall);
  await yieldToPage();
  pool(builder, [-edge - 4.6, -edge - 1.05], [0.5 - arena.length, -0.3]);
  lounger(builder, edge + 1.85, -arena.length * 0.68, teal);
  lounger(builder, edge + 1.85, -arena.length * 0.42, "#e6a93c");
  lantern(builder, [edge + 1.3, 0, -arena.length * 0.55]);
  builder.lighting.solids.push(solidAt(edge + 1.1, -0.75, 0.35, 0.35, 0.4));
  builder.at([edge + 1.1, 0, -0.75], 0, () => pottedPlant(builder, 0.22, 0.34, coral));
  return builder.finish();
}
