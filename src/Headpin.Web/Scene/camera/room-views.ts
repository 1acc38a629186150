import { CatmullRomCurve3, Vector3 } from "three";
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
  return { eye, target: ahead(1.2, 0.55), focal: wideLens(frame) };
}

const loop = (...points: [number, number, number][]) =>
  new CatmullRomCurve3(
    points.map((point) => new Vector3(...point)),
    true,
  );

const tourSeconds = 110;
const tourEyes = loop(
  [-2.1, 1.3, 7.3],
  [-0.2, 1, 2.6],
  [0.9, 0.9, -7],
  [0.7, 0.8, -12.5],
  [-1.6, 1.3, -8],
  [-1.2, 1.5, -1],
  [1.2, 1.5, 1.2],
  [1.4, 1.45, 5],
);
const tourTargets = loop(
  [0.9, 0.85, -1.5],
  [0.1, 0.5, -11],
  [0, 1, -18],
  [-0.2, 0.9, -18],
  [4, 1.3, -9],
  [3.8, 1, 3.4],
  [-1.5, 1.1, 8],
  [-4, 1.1, 1.5],
);

/** A slow walk round the lounge, behind the menus. A tall frame joins it nearer the lane, with a longer lens. */
export function tourView(frame: Frame, seconds: number): View {
  const tall = frame.height > frame.width;
  const share = (seconds / tourSeconds + (tall ? 0.11 : 0)) % 1;
  return {
    eye: tourEyes.getPoint(share),
    target: tourTargets.getPoint(share),
    focal: wideLens(frame) * (tall ? 1.6 : 1),
  };
}
