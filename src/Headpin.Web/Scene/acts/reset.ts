import { Vector3 } from "three";
import type { Operator } from "../camera/operator";
import type { FloorPoint, Layout } from "../contract";
import { ease, lerp } from "../maths";
import type { Cast } from "../pieces/cast";
import { stowedHeight } from "../pieces/pinsetter";
import { Pose } from "../pieces/pose";
import type { Act } from "./act";

/** Sets out the next layout, and sorts the pins into those that stay standing, those that go and those that are new. */
function changeOver(cast: Cast, layout: Layout) {
  const old = cast.pins;
  cast.setOut(layout);
  const same = (one: Pose, other: Pose) => one.along(0.3).distanceTo(other.along(0.3)) < 0.04;
  const staying = cast.pins.filter((pin) => old.some((other) => same(pin, other)));
  const arriving = cast.pins.filter((pin) => !staying.includes(pin));
  const leaving = old.filter((pin) => !staying.some((other) => same(pin, other)));
  cast.pins = [...cast.pins, ...leaving];
  return { staying, arriving, leaving };
}

/** Poses everything from the time alone, and sends the camera back to the bowler for its last stretch. */
function timed(length: number, returnAt: number, operator: Operator, pose: (seconds: number) => void): Act["advance"] {
  let elapsed = 0;
  pose(0);
  return (seconds) => {
    if (elapsed <= returnAt && elapsed + seconds > returnAt) operator.toBowler(length - returnAt);
    elapsed = Math.min(length, elapsed + seconds);
    pose(elapsed);
    return elapsed === length;
  };
}

/** Rolls the ball from the ball return to where the bowler stands. */
function rollHome(cast: Cast, home: FloorPoint, share: number) {
  const { lounge, ballRadius } = cast.blueprint;
  const rack = lounge.furniture.find(({ kind }) => kind === "BallReturn");
  const from = rack ? Pose.at({ x: rack.x, z: rack.z - rack.depth / 2 - ballRadius }) : Pose.at(home);
  const way = Pose.at(home).position.sub(from.position);
  const left = (1 - share) ** 2;
  cast.restBall({ x: lerp(home.x, from.position.x, left), z: lerp(home.z, from.position.z, left) });
  cast.ball.rotation.setFromAxisAngle(new Vector3(-way.z, 0, way.x).normalize(), (left * way.length()) / ballRadius);
}

/** The pinsetter's cycle: it lifts what stands, sweeps the rest into the pit and sets the rack, and the ball comes back. */
export function sweep(cast: Cast, layout: Layout, operator: Operator, home: () => FloorPoint) {
  const { staying, arriving, leaving } = changeOver(cast, layout);
  const { lane } = cast.blueprint;
  return timed(1.95, 1.3, operator, (time) => {
    const pick = staying.length > 0 ? ease(time, 0, 0.25) - ease(time, 0.28, 0.5) : 0;
    const lowered = pick + ease(time, 0.9, 1.22) - ease(time, 1.27, 1.55);
    cast.pinsetter.pose(
      ease(time, 0, 0.22) - ease(time, 1.15, 1.45),
      ease(time, 0.38, 0.75) - ease(time, 0.75, 1.05),
      lowered,
    );
    const held = time < 1.22 ? (1 - lowered) * stowedHeight : 0;
    for (const pin of staying) pin.position.y = time > 0.26 ? held : 0;
    for (const pin of arriving) pin.position.y = held;
    for (const pin of leaving) {
      const blade = cast.pinsetter.bladeZ - 0.07;
      const front = Math.max(pin.position.z, pin.along(cast.blueprint.pin.height).z);
      if (pin.position.z > -lane.kickbackDistance) pin.size = 1 - ease(time, 0.1, 0.4);
      else if (time > 0.38) pin.position.z -= Math.max(0, front - blade);
      if (pin.position.z < -lane.pitDistance)
        pin.position.y = Math.min(pin.position.y, 0.06 - 0.7 * ease(time, 0.6, 0.95));
      if (time > 0.9) pin.size = 0;
    }
    if (time > 1.3) rollHome(cast, home(), (time - 1.3) / 0.65);
    else cast.ball.size = Math.min(cast.ball.size, 1 - ease(time, 0.1, 0.4));
  });
}

/** Where there is no pinsetter to watch, what is done with shrinks away and what is new grows in its place. */
export function tidy(cast: Cast, layout: Layout, operator: Operator, home: () => FloorPoint) {
  const { arriving, leaving } = changeOver(cast, layout);
  return timed(0.7, 0, operator, (time) => {
    const [going, coming] = [1 - ease(time, 0, 0.35), ease(time, 0.35, 0.7)];
    for (const pin of leaving) pin.size = going;
    for (const pin of arriving) pin.size = coming;
    if (coming > 0) cast.restBall(home());
    cast.ball.size = coming > 0 ? coming : Math.min(cast.ball.size, going);
  });
}
