import type { Instrument } from "./instruments";

/**
 * A bar is eight steps. In any part, "-" holds the last note and "." is a rest.
 * A `line` plays the bar's chord by number: 0 is its bass note, f the fifth and o the octave above that,
 * 1 to 4 are the notes of its voicing and x is all of them. A drum's x is a hit and its s a soft one.
 */
export interface Track {
  name: string;
  beatsPerMinute: number;
  /** How late every second step falls, as a share of a step. */
  swing: number;
  /** Each bar's bass note and voicing. */
  chords: string[];
  /** The tune passes to the next of `leads` each time round. */
  melody: string;
  leads: Instrument[];
  lines: [Instrument, gain: number, pattern: string][];
  drums: [Instrument, gain: number, pattern: string][];
}

const progression = (voicings: Record<string, string>, bars: string) =>
  bars.split(" ").map((name) => voicings[name] ?? name);

export const tracks: [Track, ...Track[]] = [
  {
    name: "Maple Bossa",
    beatsPerMinute: 124,
    swing: 0,
    chords: progression(
      {
        F: "F2 A3 C4 E4 G4",
        G7: "G2 F3 B3 D4 A4",
        Gm: "G2 F3 Bb3 D4 A4",
        C7: "C2 E3 Bb3 D4 G4",
        Am: "A2 G3 C4 E4 A4",
        D7: "D2 F#3 C4 D4 A4",
        Bb: "Bb1 F3 A3 D4 F4",
        Eb7: "Eb2 G3 Db4 F4 Bb4",
      },
      "F F G7 G7 Gm C7 Am D7 Bb Eb7 Am D7 Gm C7 F C7",
    ),
    melody: `A4 - C5 E5 - - D5 C5 | - - - - . . A4 C5 | B4 - D5 F5 - - E5 D5 | - - - - . . . . |
      Bb4 - D5 F5 - A5 - G5 | - - E5 - D5 - C5 - | E5 - - C5 - - A4 - | F#4 - A4 - C5 - D5 - |
      F5 - - D5 - F5 A5 - | G5 - - F5 - - Db5 - | C5 - - E5 - G5 E5 - | D5 - - - . . C5 A4 |
      Bb4 - D5 - A5 - F5 - | E5 - - D5 - Bb4 - G4 | A4 - - - - - - - | . . . . . . . .`,
    leads: ["vibes", "keys"],
    lines: [
      ["bass", 0.8, "0--ff--0"],
      ["guitar", 0.22, "x-.x-.x-.x-.x-x-"],
    ],
    drums: [
      ["rim", 0.13, "x..x..x...x..x.."],
      ["shaker", 0.1, "xsssxsss"],
      ["kick", 0.25, "x..sx..s"],
    ],
  },
  {
    name: "Seven-Ten Stroll",
    beatsPerMinute: 112,
    swing: 0.32,
    chords: progression(
      {
        C: "C2 E3 A3 D4 G4",
        A7: "A1 G3 C#4 E4 A4",
        Dm: "D2 F3 A3 C4 E4",
        G7: "G1 F3 B3 E4 G4",
        E7: "E2 G#3 B3 D4 E4",
        Am: "A1 G3 C4 E4 A4",
        D7: "D2 F#3 A3 C4 E4",
        F: "F2 F3 A3 C4 D4",
        Fm: "F2 F3 Ab3 C4 D4",
      },
      "C A7 Dm G7 E7 Am D7 G7 C C F Fm C A7 Dm G7",
    ),
    melody: `. E5 G5 A5 - G5 E5 . | C#5 - E5 G5 - - . . | . D5 F5 A5 - F5 D5 . | B4 - D5 E5 - - . . |
      . B4 D5 E5 G#5 - E5 . | A5 - E5 C5 - - . . | . A4 C5 E5 F#5 - E5 D5 | - - - - . . . . |
      . E5 G5 A5 - G5 E5 . | C6 - A5 G5 - - . . | A5 - F5 D5 - C5 D5 . | Ab5 - F5 D5 - - . . |
      G5 - E5 C5 - D5 E5 . | E5 - C#5 A4 - - . . | F5 - E5 D5 - A4 C5 . | B4 - G4 - . . . .`,
    leads: ["guitar", "vibes"],
    lines: [
      ["bass", 0.8, "0-f-o-f-0-o-f-0f"],
      ["keys", 0.17, "x-.x.....x-...x."],
    ],
    drums: [
      ["brush", 0.13, "s.xss.xs"],
      ["kick", 0.2, "x...s..."],
    ],
  },
  {
    name: "Turkey Twist",
    beatsPerMinute: 146,
    swing: 0.06,
    chords: progression(
      { A: "A1 A3 C#4 E4 F#4", D: "D2 A3 C4 D4 F#4", E: "E2 G#3 B3 D4 E4" },
      "A A A A D D A A E D A E",
    ),
    melody: `A3 - C#4 E4 - F#4 E4 - | A4 - - - F#4 E4 . . | A3 - C#4 E4 - F#4 E4 - | G4 - F#4 - E4 - . . |
      D4 - F#4 A4 - B4 A4 - | C5 - B4 - A4 - F#4 - | E4 - C#4 E4 - F#4 A4 - | - - - - . . . . |
      B4 B4 . B4 G#4 - E4 - | A4 A4 . A4 F#4 - D4 - | C4 C#4 E4 F#4 A4 - E4 - | B3 - - - . . . .`,
    leads: ["twang", "marimba"],
    lines: [
      ["bass", 0.7, "0.0fo.f0"],
      ["keys", 0.14, "..xx..x."],
    ],
    drums: [
      ["snare", 0.19, "..xs..x."],
      ["shaker", 0.1, "xsxsxsxs"],
      ["kick", 0.35, "x...xs.."],
    ],
  },
  {
    name: "Neon Afterglow",
    beatsPerMinute: 76,
    swing: 0.12,
    chords: progression(
      {
        Eb: "Eb2 G3 Bb3 D4 F4",
        Cm: "C2 G3 Bb3 D4 Eb4",
        Ab: "Ab1 Ab3 C4 Eb4 G4",
        Bb: "Bb1 Ab3 C4 Eb4 F4",
        Gm: "G1 G3 Bb3 D4 F4",
        Fm: "F2 Ab3 C4 Eb4 G4",
        Db: "Db2 Ab3 B3 Eb4 F4",
      },
      "Eb Cm Ab Bb Gm Cm Fm Bb Ab Db Eb Bb",
    ),
    melody: `. . Bb5 - G5 - F5 G5 | - - - - Eb5 - D5 - | C5 - - Eb5 G5 - - - | F5 - - - . . . . |
      . . D6 - Bb5 - G5 Bb5 | - - - - G5 - Eb5 - | Ab5 - - G5 F5 - C5 - | Eb5 - - - F5 - - - |
      . . C6 - Bb5 - G5 Eb5 | F5 - - - Ab5 - F5 - | G5 - - - - - - - | . . . . . . . .`,
    leads: ["bell", "vibes"],
    lines: [
      ["bass", 0.75, "0----0f-"],
      ["keys", 0.16, "x-------"],
      ["marimba", 0.15, ".1234.32"],
    ],
    drums: [
      ["brush", 0.09, "..x...x."],
      ["kick", 0.25, "x....s.."],
    ],
  },
];
