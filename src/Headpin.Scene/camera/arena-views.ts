import { Vector3 } from "three";
import type { Blueprint } from "../contract";
import { clamp, degToRad, lerp } from "../maths";
import { signTop } from "../terrace/sign";
import type { Frame, View } from "./rig";

/**
 * From above the near wall, with the whole floor and the sign in the frame: steep when the frame is tall, flatter when
 * it is wide.
 */
export function arenaView({ arena }: Blueprint, frame: Frame): View {
  const pitch = degToRad(lerp(33, 48, clamp(frame.height / frame.width - 0.45, 0, 1)));
  const [sine, cosine, distance, margin] = [Math.sin(pitch), Math.cos(pitch), 9, 0.24];
  const eye = new Vector3(0, sine * distance, cosine * distance - arena.length / 2);
  const dip = (y: number, z: number) => Math.atan2(eye.y - y, eye.z - z);
  const sign = signTop(arena);
  const nearDip = dip(0, margin);
  const farDip = dip(sign.y, sign.z - margin / 2);
  const middle = (nearDip + farDip) / 2;
  const nearDepth = (eye.y - arena.wallHeight) * Math.sin(middle) + (eye.z - margin) * Math.cos(middle);
  return {
    eye,
    target: new Vector3(0, 0, eye.z - eye.y / Math.tan(middle)),
    focal: Math.min(
      frame.height / 2 / Math.tan(nearDip - middle),
      (frame.width * nearDepth) / (arena.width + 1.6 * margin),
    ),
  };
}

/** Close over the ball's shoulder, for the replay. */
export function arenaReplayView(frame: Frame, ball: Vector3): View {
  const eye = new Vector3(ball.x * 0.4, 1.7, ball.z * 0.8 + 2.2);
  return {
    eye,
    target: new Vector3(ball.x, 0.15, ball.z - 0.2),
    focal: Math.min(frame.width * 1.7, frame.height * 1.5),
  };
}
