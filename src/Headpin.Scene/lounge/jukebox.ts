import { Color, ExtrudeGeometry, Mesh, MeshBasicMaterial, Shape, ShapeGeometry, TorusGeometry } from "three";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";
import { matte, type PlaceBuilder } from "../building/place-builder";
import { around, box, fill, rod } from "../building/shapes";
import { reflected } from "../drawing/mirror";

import { blend, block, disc, hoop, line, painting, star, wash } from "../materials/painting";
import { palette } from "../materials/palette";
import { range, sides } from "../maths";
import type { Size } from "./furniture";

const { brass, cream, coral, ink, aqua, amber } = palette;

const face = () =>
  painting(256, 416, (brush) => {
    wash(brush, "#3a2014");
    block(brush, blend(brush.createLinearGradient(0, 30, 0, 160), "#ffe9b0", "#ff9d4a"), 0, 0, 256, 160);
    disc(brush, ink, 128, 112, 54);
    for (const groove of [30, 38, 46]) hoop(brush, "#46565e", 1.5, 128, 112, groove);
    disc(brush, coral, 128, 112, 18);
    block(brush, brass, 0, 152, 256, 88);
    for (const card of range(12)) block(brush, cream, 50 + (card % 3) * 53, 160 + Math.floor(card / 3) * 14, 49, 11);
    for (const key of range(8)) disc(brush, key % 2 ? coral : ink, 58 + key * 20, 227, 6);
    for (const bar of range(11)) line(brush, brass, 4, [128 + (bar - 5) * 7, 410], [128 + (bar - 5) * 17, 250]);
    disc(brush, brass, 128, 320, 34);
    disc(brush, palette.teal, 128, 320, 28);
    star(brush, cream, [128, 320], 4, 25, 7);
  });

export function buildJukebox(builder: PlaceBuilder, { width, depth, height }: Size) {
  const [radius, front] = [width / 2, depth / 2 - 0.05];
  const spring = height - radius;
  const arch = new Shape().moveTo(-radius, 0).lineTo(radius, 0).absarc(0, spring, radius, 0, Math.PI);
  builder.add(
    new ExtrudeGeometry(arch, { depth: depth - 0.05, bevelEnabled: false }).translate(0, 0, -depth / 2),
    "#6e3c20",
    builder.shiny,
  );
  const fascia = new ShapeGeometry(arch).translate(0, 0, front + 0.004);
  const spots = fascia.getAttribute("uv");
  for (const vertex of range(spots.count))
    spots.setXY(vertex, spots.getX(vertex) / width + 0.5, spots.getY(vertex) / height);
  builder.add(fascia, "#fff", matte(face()), [0.4, 0.7]);
  builder.add(box(around(0, width + 0.02), [0, 0.1], around(0, depth + 0.02)), brass, builder.shiny);
  for (const side of sides)
    builder.add(
      box(around(side * (radius - 0.085), 0.18), around(spring - 0.1, 0.08), [front, front + 0.055]),
      brass,
      builder.shiny,
    );

  const tubes = [coral, amber, aqua].flatMap((colour, ring) => {
    const [reach, thickness] = [radius - 0.035 - ring * 0.055, 0.032 - ring * 0.006];
    const uprights = sides.map((side) => rod([side * reach, 0.1, front], [side * reach, spring, front], thickness));
    const bow = new TorusGeometry(reach, thickness, 6, 16, Math.PI).translate(0, spring, front);
    return [bow, ...uprights].map((tube) => fill(builder.placed(tube), "color", new Color(colour).toArray()));
  });
  const glass = new MeshBasicMaterial({ vertexColors: true });
  builder.fit(reflected(new Mesh(mergeGeometries(tubes), glass)));
  builder.lamp([0, 0.7, front + 0.5], "#ff9a60", 0.9, [0.4, 2.2]);
  builder.halo([0, spring, front], "#ff9a60", 1.9, [0.08, 0.3]);
  const halos = range(9).map((index) =>
    builder.point([
      Math.cos((index * Math.PI) / 8) * radius * 0.85,
      spring + Math.sin((index * Math.PI) / 8) * radius * 0.85,
      front,
    ]),
  );

  builder.onCue(({ jukebox: lit }, calm) => {
    const [swell, phase] = [Math.min(1, lit * 2), calm ? 0 : lit];
    glass.color.setScalar(1 + swell * (0.8 + 0.4 * Math.sin(phase * 12)));
    const colour = (index: number) => new Color().setHSL((index / halos.length + phase) % 1, 1, 0.6);
    return lit > 0
      ? halos.map((at, index) => ({
          glyph: "halo",
          at,
          size: 0.9,
          colour: colour(index),
          opacity: swell * 0.7,
          cover: 0,
        }))
      : [];
  });
}
