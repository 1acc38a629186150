import {
  BoxGeometry,
  type BufferGeometry,
  Color,
  CylinderGeometry,
  Float32BufferAttribute,
  LatheGeometry,
  PlaneGeometry,
  Quaternion,
  SphereGeometry,
  Vector2,
  Vector3,
} from "three";
import { RoundedBoxGeometry } from "three/addons/geometries/RoundedBoxGeometry.js";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";

export type Triple = readonly [x: number, y: number, z: number];
export type Span = readonly [from: number, to: number];

const length = ([from, to]: Span) => Math.abs(to - from);
const middle = ([from, to]: Span) => (from + to) / 2;

/** Light is worked out at vertices, so big faces are cut into cells no larger than this. */
const cuts = (span: Span, cell: number) => Math.ceil(length(span) / cell);

export const box = (x: Span, y: Span, z: Span, cell = 1.2) =>
  new BoxGeometry(length(x), length(y), length(z), cuts(x, cell), cuts(y, cell), cuts(z, cell)).translate(
    middle(x),
    middle(y),
    middle(z),
  );

export const cushion = (x: Span, y: Span, z: Span, radius: number) =>
  new RoundedBoxGeometry(length(x), length(y), length(z), 1, radius).translate(middle(x), middle(y), middle(z));

/** A level sheet that faces up. */
export const floor = (x: Span, y: number, z: Span, cell = 0.4) =>
  new PlaneGeometry(length(x), length(z), cuts(x, cell), cuts(z, cell))
    .rotateX(-Math.PI / 2)
    .translate(middle(x), y, middle(z));

/** An upright sheet that faces positive z. */
export const panel = (x: Span, y: Span, z: number, cell = 0.45) =>
  new PlaneGeometry(length(x), length(y), cuts(x, cell), cuts(y, cell)).translate(middle(x), middle(y), z);

export const globe = (at: Triple, radius: number, segments = 12) =>
  new SphereGeometry(radius, segments, Math.ceil(segments * 0.6)).translate(...at);

export function rod(from: Triple, to: Triple, radius: number, endRadius = radius, segments = 6): BufferGeometry {
  const along = new Vector3(...to).sub(new Vector3(...from));
  return new CylinderGeometry(endRadius, radius, along.length(), segments, 1, segments <= 6)
    .translate(0, along.length() / 2, 0)
    .applyQuaternion(new Quaternion().setFromUnitVectors(new Vector3(0, 1, 0), along.normalize()))
    .translate(...from);
}

/** A solid of revolution, from pairs of radius and height going up. */
export const turned = (outline: Span[], segments = 14) =>
  new LatheGeometry(
    outline.map((point) => new Vector2(...point)),
    segments,
  );

export const around = (centre: number, size: number): Span => [centre - size / 2, centre + size / 2];

/** Gives every vertex the same value of an attribute. */
export function fill(shape: BufferGeometry, name: string, values: readonly number[]): BufferGeometry {
  const attribute = new Float32BufferAttribute(shape.getAttribute("position").count * values.length, values.length);
  for (let vertex = 0; vertex < attribute.count; vertex++) attribute.set(values, vertex * values.length);
  return shape.setAttribute(name, attribute);
}

export type Part = [shape: BufferGeometry, colour: string];

/** One shape out of several, each in its own colour. */
export const assembled = (...parts: Part[]) =>
  mergeGeometries(parts.map(([shape, colour]) => fill(shape, "color", new Color(colour).toArray())));

/** Paints a shape by how far across each vertex is. */
export function shaded(shape: BufferGeometry, colourAt: (x: number) => Color): BufferGeometry {
  const places = shape.getAttribute("position");
  const colours = Array.from({ length: places.count }, (_, vertex) => colourAt(places.getX(vertex)).toArray());
  return shape.setAttribute("paint", new Float32BufferAttribute(colours.flat(), 3));
}
