import { AdditiveBlending, Mesh, MeshBasicMaterial } from "three";
import type { PlaceBuilder } from "../building/place-builder";
import { around, assembled, floor, type Part } from "../building/shapes";
import type { Blueprint } from "../contract";
import { blend, painting, wash } from "../materials/painting";
import { palette } from "../materials/palette";

/** Strips of neon let into the floor between the lanes, which are lit in the evening. */
export function runningLights(builder: PlaceBuilder, { lane, lounge }: Blueprint) {
  const glow = ["#000", "#060606", "#121212", "#242424", "#484848", "#fff"];
  const map = painting(128, 1, (brush) =>
    wash(brush, blend(brush.createLinearGradient(0, 0, 128, 0), ...glow, ...glow.toReversed())),
  );
  const strip = (lanes: number): Part => [
    floor(around(lanes * lounge.laneSpacing, 0.34), 0.0025, [-lane.kickbackDistance, 0], 20),
    Math.abs(lanes) < 1 ? palette.pink : palette.aqua,
  ];
  const material = new MeshBasicMaterial({
    map,
    vertexColors: true,
    blending: AdditiveBlending,
    transparent: true,
    depthWrite: false,
  });
  const mesh = new Mesh(assembled(...[-1.5, -0.5, 0.5, 1.5].map(strip)), material);
  builder.fit(mesh);
  builder.onMood((mood) => {
    mesh.visible = mood === "Evening";
  });
}
