import { type BufferGeometry, CircleGeometry, PlaneGeometry, Shape, ShapeGeometry, Vector2 } from "three";
import type { PlaceBuilder, Surface } from "../building/place-builder";
import { around, box, floor, panel, type Span, shaded } from "../building/shapes";
import type { Blueprint } from "../contract";
import { palette, tint } from "../materials/palette";
import { sides } from "../maths";

type Lane = Blueprint["lane"];

/** Markings float this far over the boards, so that the two never flicker. */
const inlay = 0.0012;

function gutter({ gutterWidth, gutterDepth, kickbackDistance }: Lane): BufferGeometry {
  const trough = new PlaneGeometry(gutterWidth, kickbackDistance, 6, 22).rotateX(-Math.PI / 2);
  const places = trough.getAttribute("position");
  for (let vertex = 0; vertex < places.count; vertex++) {
    places.setY(vertex, gutterDepth * (((2 * places.getX(vertex)) / gutterWidth) ** 2 - 1));
  }
  trough.computeVertexNormals();
  return shaded(trough, (x) => tint("#6f878c", 0.42 + 0.58 * Math.abs((2 * x) / gutterWidth + 0.25) ** 1.5)).translate(
    0,
    0,
    -kickbackDistance / 2,
  );
}

function markings(builder: PlaceBuilder, lane: Lane) {
  const board = lane.width / lane.boards;
  const mark = (shape: BufferGeometry, x: number, z: number, colour: string) =>
    builder.add(shape.rotateX(-Math.PI / 2).translate(x, inlay, z), colour, builder.underfoot);
  // Arrows and dots are drawn long, as road markings are, to be read from a low angle.
  const dart = new Shape([
    new Vector2(0, 0.3),
    new Vector2(-board, -0.26),
    new Vector2(0, -0.14),
    new Vector2(board, -0.26),
  ]);
  const dot = () => new CircleGeometry(board * 0.42, 10).scale(1, 3.5, 1);
  for (const { x, z } of lane.arrows) mark(new ShapeGeometry(dart), x, z, x === 0 ? "#c2402e" : "#5b3018");
  for (const { x, z } of lane.dots) mark(dot(), x, z, "#5b3018");
  for (const z of [0.12, 3.6])
    for (const { x } of lane.arrows) mark(new CircleGeometry(board * 0.45, 10), x, z, "#5b3018");
  for (const { x, z } of lane.spots) mark(new CircleGeometry(0.03, 10), x, z, "#8a5a30");
  builder.add(floor(around(0, lane.width), inlay, [-0.012, 0.022]), "#40201a", builder.underfoot);
}

function pit(builder: PlaceBuilder, lane: Lane, spacing: number, opening: number) {
  const deck: Span = [-lane.pitDistance, -lane.kickbackDistance];
  const depth: Span = [-lane.cushionDistance, -lane.kickbackDistance];
  for (const side of sides) {
    const [edge, face] = [(side * lane.width) / 2, (side * lane.kickbackGap) / 2];
    builder.add(floor([edge, face], -lane.flatGutterDepth, deck), "#26343a", builder.underfoot);
    builder.add(box([face, (side * spacing) / 2], [-lane.pitDepth, 0], depth), "#17282e", builder.underfoot);
    builder.add(box([face, (side * spacing) / 2], [0, opening], depth, 0.3), "#1d5660", builder.broad);
    builder.add(
      box(around(face + side * 0.012, 0.03), [0, opening], around(depth[1], 0.03)),
      palette.brass,
      builder.shiny,
    );
  }
  builder.add(box(around(0, lane.width), [-lane.pitDepth, -0.004], deck), "#3a2a1c", builder.underfoot);
  builder.add(floor(around(0, spacing), -lane.pitDepth, depth, 2), "#05080a", builder.underfoot);
  builder.add(panel(around(0, spacing), [-lane.pitDepth, 1.6], depth[0], 0.24), "#12343e");
  builder.lamp([0, 0.15, depth[0] + 0.35], palette.aqua, 0.55, [1.5, 3.5]);
  builder.add(floor(around(0, spacing), 0, depth, 3).rotateZ(Math.PI).translate(0, 1.3, 0), "#05080a");
}

/**
 * One lane with its gutters and pit, centred on the builder's origin. `opening` is the height of the gap over the deck.
 */
export function buildLane(
  builder: PlaceBuilder,
  { lane, lounge }: Blueprint,
  boards: Surface,
  opening: number,
  inPlay: boolean,
) {
  builder.add(floor(around(0, lane.width), 0, [-lane.pitDistance, 0]), inPlay ? "#fff" : "#dcd2cc", boards);
  for (const side of sides) {
    const outer = lane.width / 2 + lane.gutterWidth;
    builder.add(
      gutter(lane).translate((side * (lane.width + lane.gutterWidth)) / 2, 0, 0),
      undefined,
      builder.underfoot,
    );
    builder.add(
      floor([side * outer, (side * lounge.laneSpacing) / 2], 0, [-lane.kickbackDistance, 0], 0.6),
      "#6a4634",
      boards,
    );
    builder.add(
      floor(around(side * (outer + 0.012), 0.024), inlay, [-lane.kickbackDistance, 0], 2),
      palette.brass,
      builder.underfoot,
      [0.2, 0.5],
    );
  }
  builder.add(panel(around(0, lounge.laneSpacing), [-0.1, 0], 0, 2).rotateY(Math.PI), palette.ink, builder.underfoot);
  markings(builder, lane);
  pit(builder, lane, lounge.laneSpacing, opening);
  builder.lamp([0, 0.55, -lane.headPinDistance - 0.1], "#fff6e6", 0.95, inPlay ? [2.2, 3.2] : [0.2, 0.5]);
  for (let z = 1; z > -lane.headPinDistance; z -= 1.55) {
    if (inPlay) builder.lamp([0, 0.9, z], "#fff0dc", 1.1, [0.75, 1.9]);
    else builder.lamp([0, 0.9, z], "#6f7dff", 1.1, [0, 0.55]);
  }
}
