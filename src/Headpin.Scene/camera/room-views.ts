import { CatmullRomCurve3, Object3D, Vector3 } from "three";
import type { Blueprint, FloorPoint } from "../contract";
import { clamp, degToRad } from "../maths";
import type { Frame, View } from "./rig";

const wideLens = ({ width, height }: Frame) => Math.min(Math.max(width, height) * 0.8, height * 1.25);

/** Behind and above a ball that is headed into the room, never through a wall. */
export function roomView({ lounge, lane }: Blueprint, frame: Frame, ball: FloorPoint, headingDegrees: number): View {
  const heading = degToRad(headingDegrees);
  const ahead = (metres: number, y: number) =>
    new Vector3(ball.x + Math.sin(heading) * metres, y, ball.z - Math.cos(heading) * metres);
  const eye = ahead(-2.7, 1.35);
  eye.x = clamp(eye.x, 0.6 - lounge.halfWidth, lounge.halfWidth - 0.6);
  eye.z = clamp(eye.z, 1 - lane.kickbackDistance, lounge.backWall - 0.6);
  return { eye, target: ahead(1.2, 0.35), focal: wideLens(frame) };
}

const loop = (...points: [number, number, number][]) =>
  new CatmullRomCurve3(
    points.map((point) => new Vector3(...point)),
    true,
  );

const tourSeconds = 120;
const tourEyes = loop(
  [0.1, 0.85, 3],
  [-0.5, 1, -2.5],
  [0.6, 0.9, -8],
  [0.4, 0.8, -12],
  [-1.2, 1.2, -7.5],
  [-1.6, 1.4, -1.5],
  [0.6, 1.5, 1],
  [2, 1.45, 3.6],
  [1, 1.25, 6],
);
const tourTargets = loop(
  [0, 0.45, -9],
  [0, 0.7, -15],
  [0, 0.9, -18],
  [0, 0.9, -18],
  [3, 1.2, -13],
  [3.9, 1.1, 2],
  [0, 1.3, 8.5],
  [-4, 1.1, 4],
  [-1, 0.8, -3],
);

/**
 * A slow walk round the lounge. In a wide frame the menu stands on the left, so the subject is kept right of centre.
 */
export function tourView(frame: Frame, seconds: number): View {
  const share = (seconds / tourSeconds) % 1;
  const [eye, target, wide] = [tourEyes.getPoint(share), tourTargets.getPoint(share), frame.width > frame.height];
  const focal = wideLens(frame) * (wide ? 1.35 : 1.6);
  if (wide)
    target
      .sub(eye)
      .applyAxisAngle(Object3D.DEFAULT_UP, Math.atan((frame.width * 0.17) / focal))
      .add(eye);
  return { eye, target, focal };
}
