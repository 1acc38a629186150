import { range } from "../../maths";
import type { Mixer, Voice } from "../mixer";
import { type Mode, once, Sample } from "../synthesis";

const hertzOf = (pitch: number) => 440 * 2 ** ((pitch - 69) / 12);

/** Sampled at one MIDI pitch, from partials given as multiples of it, and played faster or slower for the others. */
function pitched(pitch: number, seconds: number, attackSeconds: number, partials: Mode[]) {
  const modes = partials.map(([ratio, gain, decay]): Mode => [ratio * hertzOf(pitch), gain, decay]);
  return { pitch, sample: once(() => new Sample(seconds).ring(modes, attackSeconds).buffer()) };
}

/** A string plucked some share of the way along, whose higher partials fade sooner. */
const string = (count: number, pluck: number, dullness: number, decay: number) =>
  range(count).map(
    (index): Mode => [
      index + 1,
      Math.sin((index + 1) * Math.PI * pluck) / (index + 1) ** dullness,
      decay / (1 + index * 0.45),
    ],
  );

const drum = (make: () => Sample) => ({ pitch: 0, sample: once(() => make().buffer()) });

export const instruments = {
  // Two partials a few hertz apart beat, as a vibraphone's fans make it.
  vibes: pitched(72, 2.6, 0.002, [
    [1, 1, 0.9],
    [1.009, 0.22, 0.9],
    [4, 0.22, 0.22],
    [10, 0.04, 0.05],
  ]),
  marimba: pitched(72, 1, 0.0015, [
    [1, 1, 0.2],
    [3.93, 0.3, 0.04],
    [9.2, 0.07, 0.015],
  ]),
  bell: pitched(84, 1.8, 0.001, [
    [1, 1, 0.5],
    [2, 0.2, 0.3],
    [2.76, 0.12, 0.15],
    [5.4, 0.07, 0.06],
  ]),
  keys: pitched(60, 3, 0.004, [
    [1, 1, 1.2],
    [1.003, 0.3, 1.2],
    [2, 0.4, 0.6],
    [3, 0.15, 0.3],
    [4, 0.06, 0.2],
    [7, 0.04, 0.05],
  ]),
  guitar: pitched(60, 1.8, 0.003, string(9, 0.21, 1.4, 0.6)),
  twang: pitched(64, 2, 0.002, [...string(12, 0.13, 1.1, 0.8), [1.006, 0.15, 0.8]]),
  bass: pitched(40, 1.8, 0.007, string(7, 0.2, 1.15, 0.6)),
  kick: drum(() =>
    new Sample(0.3).ring(
      [
        [58, 1, 0.07],
        [104, 0.5, 0.03],
      ],
      0.002,
    ),
  ),
  rim: drum(() =>
    new Sample(0.12).ring([
      [480, 0.7, 0.018],
      [1650, 1, 0.012],
      [2600, 0.3, 0.006],
    ]),
  ),
  snare: drum(() => new Sample(0.3).ring([[195, 0.7, 0.035]]).hiss({ hertz: 2800, gain: 0.8, decaySeconds: 0.05 })),
  brush: drum(() => new Sample(0.4).hiss({ hertz: 3600, gain: 1, decaySeconds: 0.07, attackSeconds: 0.012 })),
  shaker: drum(() =>
    new Sample(0.15).hiss({ hertz: 6200, gain: 1, decaySeconds: 0.022, sharpness: 1.6, attackSeconds: 0.008 }),
  ),
};

export type Instrument = keyof typeof instruments;

/** The MIDI pitch of a name such as "C4", "F#5" or "Bb2". */
export function pitchOf(name: string): number {
  const accidental = Number(name.includes("#")) - Number(name[1] === "b");
  return "C D EF G A B".indexOf(name.charAt(0)) + accidental + 12 * (Number(name.at(-1)) + 1);
}

export function sound(
  mixer: Mixer,
  into: AudioNode,
  instrument: Instrument,
  pitch: number,
  voice: Omit<Voice, "rate">,
) {
  const { sample, pitch: sampled } = instruments[instrument];
  mixer.play(sample(), into, { ...voice, rate: 2 ** ((pitch - sampled) / 12) });
}
