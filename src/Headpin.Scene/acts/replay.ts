import type { Framing } from "../camera/framing";
import { ease, lerp } from "../maths";
import type { MovingPieces } from "../pieces/moving-pieces";
import type { Act } from "./act";
import type { ShotFeedback } from "./shot-feedback";
import type { ShotPlayback } from "./shot-playback";

const leadSeconds = 0.22;
const longestSeconds = 2;

/** The telling part of a shot again: slowest at the first hit, and quicker as the pins settle. */
export function replay(shot: ShotPlayback, pieces: MovingPieces, framing: Framing, feedback: ShotFeedback): Act {
  const { recording } = shot;
  const before = {
    layout: pieces.layout,
    ball: pieces.ball.clone(),
    pins: pieces.pins,
    props: pieces.props,
    guides: pieces.guides.visible,
  };
  const arrival =
    recording.layout.ground === "Lane" ? recording.passing(0.15 - pieces.blueprint.lane.headPinDistance) : undefined;
  const hit = arrival ?? recording.events.find(({ kind }) => kind !== "Landing");
  const start = Math.max(0, (hit?.seconds ?? 0) - leadSeconds);
  const length = Math.max(0.01, Math.min(recording.seconds - start, longestSeconds));
  const progress = () => (shot.seconds - start) / length;

  pieces.setOut(recording.layout);
  pieces.guides.visible = false;
  shot.cue(start);
  const returnCamera = framing.toReplay(arrival && (arrival.x > 0 ? 1 : -1), progress);
  return {
    advance(seconds) {
      if (seconds === Number.POSITIVE_INFINITY) return true;
      feedback.pace = lerp(0.2, 0.75, ease(shot.seconds - start, 0.55, 1.4));
      return shot.advance(seconds * feedback.pace) || progress() >= 1;
    },
    end() {
      pieces.setOut(before.layout);
      pieces.ball.copy(before.ball);
      pieces.pins = before.pins;
      pieces.props = before.props;
      pieces.guides.visible = before.guides;
      feedback.pace = 1;
      returnCamera();
    },
  };
}
