import { TorusGeometry } from "three";
import { assembled, globe, type Part, rod, turned } from "../building/shapes";
import { palette } from "../materials/palette";
import { range, sides } from "../maths";

export function extraBall(radius: number) {
  const holes = [
    [-0.22, 0.9, 0.38],
    [0.22, 0.9, 0.38],
    [0, 0.55, 0.83],
  ] as const;
  return assembled(
    [globe([0, radius, 0], radius, 20), "#2a8cff"],
    ...holes.map(
      ([x, y, z]): Part => [
        globe([x * radius * 0.87, radius * (1 + y * 0.87), z * radius * 0.87], radius * 0.19, 8),
        palette.ink,
      ],
    ),
  );
}

export function heavyBall(radius: number) {
  const body = turned(
    [
      [0, 0],
      [1, 0],
      [1.02, 0.12],
      [0.72, 1.2],
      [0.62, 1.28],
      [0, 1.28],
    ],
    16,
  );
  return assembled(
    [body, palette.amber],
    [new TorusGeometry(0.42, 0.13, 6, 14).translate(0, 1.55, 0), "#59666c"],
  ).scale(radius, radius, radius);
}

export function bomb(radius: number) {
  return assembled(
    [globe([0, 1, 0], 1, 20), "#20242c"],
    [rod([0.3, 1.75, 0], [0.46, 2.15, 0], 0.3, 0.3, 10), palette.brass],
    [rod([0.46, 2.1, 0], [0.95, 2.5, 0], 0.08), palette.cream],
    [globe([0.98, 2.53, 0], 0.2, 8), palette.coral],
  ).scale(radius, radius, radius);
}

/** An arch in hazard stripes. */
export function gate(width: number, colour: string) {
  const [radius, stripes, legs] = [width / 2, 9, 0.12];
  const stripe = (index: number): Part => [
    new TorusGeometry(radius, 0.034, 8, 3, Math.PI / stripes)
      .rotateZ((index * Math.PI) / stripes)
      .translate(0, legs, 0),
    index % 2 ? palette.cream : colour,
  ];
  const leg = (side: number): Part => [
    rod([side * radius, 0, 0], [side * radius, legs, 0], 0.055, 0.04, 10),
    palette.ink,
  ];
  return assembled(...range(stripes).map(stripe), ...sides.map(leg));
}
