import { Box3, Vector3 } from "three";
import { around, floor, panel } from "../building/shapes";
import { Site } from "../building/site";
import type { Blueprint } from "../contract";
import { palette, tint } from "../materials/palette";
import type { Polish } from "../materials/polish";
import { maple } from "../materials/timber";
import { buildLane } from "./lanes";

export async function buildLounge(blueprint: Blueprint, polish: Polish) {
  const { lane, lounge } = blueprint;
  const site = new Site({
    ambient: {
      Afternoon: { above: tint("#fff", 0.7), below: tint("#fff", 0.5) },
      Evening: { above: tint("#fff", 0.2), below: tint("#fff", 0.1) },
    },
    sun: { towards: new Vector3(0, 1, 0), light: { Afternoon: tint("#000"), Evening: tint("#000") } },
    lamps: [],
    bounds: new Box3(new Vector3(-9, -1, -30), new Vector3(9, 9, 30)),
    solids: [],
  });
  const boards = { material: polish.over(maple(lane.boards)), tile: [lane.width, 9] as const, underfoot: true };
  for (const index of [-1, 0, 1])
    site.at([index * lounge.laneSpacing, 0, 0], 0, () => buildLane(site, blueprint, boards, 0.62, index ? 0.6 : 1));
  site.add(floor(around(0, lounge.halfWidth * 2), 0, [0, lounge.backWall]), "#fff", boards);
  site.add(panel(around(0, lounge.halfWidth * 2), [0.62, lounge.height], -lane.kickbackDistance), palette.deepTeal);
  return site.finish();
}
