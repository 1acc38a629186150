import type { Operator } from "../camera/operator";
import { ease, lerp } from "../maths";
import type { Cast } from "../pieces/cast";
import type { Act } from "./act";
import type { Audience } from "./audience";
import type { Shot } from "./shot";

const leadSeconds = 0.22;
const longestSeconds = 2;

/** The telling part of a shot again: slowest at the first hit, and quicker as the pins settle. */
export function replay(shot: Shot, cast: Cast, operator: Operator, audience: Audience): Act {
  const { reel } = shot;
  const before = {
    layout: cast.layout,
    ball: cast.ball.clone(),
    pins: cast.pins,
    props: cast.props,
    guides: cast.guides.visible,
  };
  const arrival = reel.layout.venue === "Lane" ? reel.passing(0.15 - cast.blueprint.lane.headPinDistance) : undefined;
  const hit = arrival ?? reel.events.find(({ kind }) => kind !== "Landing");
  const start = Math.max(0, (hit?.seconds ?? 0) - leadSeconds);
  const length = Math.max(0.01, Math.min(reel.seconds - start, longestSeconds));
  const progress = () => (shot.seconds - start) / length;

  cast.setOut(reel.layout);
  cast.guides.visible = false;
  shot.cue(start);
  const returnCamera = operator.toReplay(arrival && (arrival.x > 0 ? 1 : -1), progress);
  return {
    advance(seconds) {
      if (seconds === Number.POSITIVE_INFINITY) return true;
      audience.pace = lerp(0.2, 0.75, ease(shot.seconds - start, 0.55, 1.4));
      return shot.advance(seconds * audience.pace) || progress() >= 1;
    },
    end() {
      cast.setOut(before.layout);
      cast.ball.copy(before.ball);
      cast.pins = before.pins;
      cast.props = before.props;
      cast.guides.visible = before.guides;
      audience.pace = 1;
      returnCamera();
    },
  };
}
