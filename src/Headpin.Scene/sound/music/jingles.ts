import type { Celebration, PropKind } from "../../contract";
import type { Mixer } from "../mixer";
import { type Instrument, pitchOf, sound } from "./instruments";

export type Jingle = Celebration | Exclude<PropKind, "Mover">;

/** Each part is a note to a step, with "." for a rest and "+" joining the notes of a chord. */
export const jingles: Record<Jingle, { stepSeconds: number; parts: Partial<Record<Instrument, string>> }> = {
  Spare: { stepSeconds: 0.11, parts: { vibes: "G4 C5 E5+G5" } },
  Strike: { stepSeconds: 0.085, parts: { vibes: "C5 E5 G5 . C6+E5+G5", bass: "C2 . . . C3", bell: ". . . . C7" } },
  Double: {
    stepSeconds: 0.085,
    parts: { vibes: "C5 E5 G5+C6 . D5 F#5 A5+D6+F#5", bass: "C2 . . . . . D2", bell: ". . . . . . D7" },
  },
  Turkey: {
    stepSeconds: 0.075,
    parts: {
      marimba: "G5 E5 G5 . A5 F5 A5 . B5 G5 B5 . C6",
      twang: "C4 . . . F4 . . . G4 . . . C4+G4+E5",
      bell: ". . . . . . . . . . . . C7",
    },
  },
  SplitConverted: {
    stepSeconds: 0.1,
    parts: { marimba: "C4 . C6 . E4 A5 G4 G5", vibes: ". . . . . . . . C5+E5+A5+D6", bass: ". . . . . . . . C2" },
  },
  Passed: { stepSeconds: 0.1, parts: { bell: "F5 A5 C6 F6 . E6 F6+A6", keys: "F3+C4 . . Bb3+D4 . . F3+A3+C4" } },
  PerfectGame: {
    stepSeconds: 0.12,
    parts: {
      vibes: "G4 C5 E5 G5+E5 . E5 G5 . Ab4 C5 Eb5 Ab5+Eb5 . Eb5 Ab5 . Bb4 D5 F5 Bb5+F5 . Bb5 Bb5 Bb5 C6+G5+E5",
      bass: "C2 . . C3 . . . . Ab1 . . Ab2 . . . . Bb1 . . Bb2 . . . . C2",
      bell: ". . . G6 . . . . . . . Ab6 . . . . . . . Bb6 . . . . C7 G6 E6 G6 C7",
    },
  },
  Green: { stepSeconds: 0.055, parts: { bell: "E6 B6 E7" } },
  Red: { stepSeconds: 0.13, parts: { twang: "Eb3+A3 C3+F#3", bass: "A2 F#2" } },
  ExtraBall: { stepSeconds: 0.06, parts: { bell: "C6 E6 G6 C7" } },
  HeavyBall: { stepSeconds: 0.09, parts: { marimba: "C4 G4 C5", bass: "C2 . C3" } },
  Bomb: { stepSeconds: 0.05, parts: { marimba: "A4 C5 Eb5 F#5 A5" } },
  Gate: { stepSeconds: 0.1, parts: { guitar: "B4 Bb4 A4 Eb4" } },
};

export function playJingle(mixer: Mixer, jingle: Jingle, start: number) {
  const { stepSeconds, parts } = jingles[jingle];
  for (const [instrument, part] of Object.entries(parts) as [Instrument, string][]) {
    const steps = part.split(" ");
    for (const [step, chord] of steps.entries()) {
      const voice = {
        when: start + step * stepSeconds,
        gain: 0.115,
        seconds: step === steps.length - 1 ? 0.8 : stepSeconds * 2.5,
      };
      if (chord !== ".")
        for (const name of chord.split("+")) sound(mixer, mixer.effects, instrument, pitchOf(name), voice);
    }
  }
}
