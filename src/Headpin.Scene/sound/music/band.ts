import type { Mixer } from "../mixer";
import { type Instrument, pitchOf, sound } from "./instruments";
import type { Track } from "./tracks";

const stepsPerBar = 8;
const loudness = 0.16;
const strumSeconds = 0.009;

/** How many steps the note at one step of a looping part is held for. */
function held(part: ArrayLike<string>, step: number): number {
  let steps = 1;
  while (part[(step + steps) % part.length] === "-") steps++;
  return steps;
}

function pitchesOf(symbol: string, [bass = 0, ...voicing]: number[]): number[] {
  const named: Record<string, number[]> = { "0": [bass], f: [bass + 7], o: [bass + 12], x: voicing };
  return named[symbol] ?? voicing.filter((_, index) => String(index + 1) === symbol);
}

/** Plays one track round and round. Notes are queued on the audio clock, so the loop has no seam. */
export class Band {
  private readonly output: GainNode;
  private readonly stands: Record<"left" | "right", AudioNode>;
  private readonly melody: string[];
  private readonly stepSeconds: number;
  private step = 0;

  constructor(
    private readonly mixer: Mixer,
    private readonly track: Track,
    private readonly start: number,
  ) {
    this.output = new GainNode(mixer.context, { gain: loudness });
    this.output.connect(mixer.music);
    const stand = (pan: number) => new StereoPannerNode(mixer.context, { pan });
    this.stands = { left: stand(-0.3), right: stand(0.3) };
    for (const node of Object.values(this.stands)) node.connect(this.output);
    this.melody = track.melody.split(/[\s|]+/);
    this.stepSeconds = 30 / track.beatsPerMinute;
  }

  /** Queues every note that starts before a time on the audio clock. Any whose moment has passed is left out. */
  playUntil(time: number) {
    const { start, stepSeconds, track, mixer } = this;
    this.step = Math.max(this.step, Math.ceil((mixer.context.currentTime - start) / stepSeconds));
    for (; start + this.step * stepSeconds < time; this.step++) {
      this.playStep(start + (this.step + (this.step % 2) * track.swing) * stepSeconds);
    }
  }

  stop() {
    this.output.gain.setTargetAtTime(0, this.mixer.context.currentTime, 0.05);
    setTimeout(() => this.output.disconnect(), 500);
  }

  private playStep(when: number) {
    const { track, step, melody, mixer, stands, output } = this;
    const touch = step % 2 ? 0.82 : 1;
    const note = (instrument: Instrument, into: AudioNode, pitch: number, gain: number, steps: number, delay = 0) =>
      sound(mixer, into, instrument, pitch, {
        when: when + delay,
        gain: gain * touch,
        seconds: steps * this.stepSeconds * 0.92,
      });

    const [name = ".", lead] = [
      melody[step % melody.length],
      track.leads[Math.floor(step / melody.length) % track.leads.length],
    ];
    if (lead && name.length > 1) note(lead, output, pitchOf(name), 0.5, held(melody, step) + 0.3);

    const chord = (track.chords[Math.floor(step / stepsPerBar) % track.chords.length] ?? "").split(" ").map(pitchOf);
    for (const [instrument, gain, pattern] of track.lines) {
      const pitches = pitchesOf(pattern.charAt(step % pattern.length), chord);
      const into = instrument === "bass" ? output : stands.left;
      for (const [index, pitch] of pitches.entries())
        note(instrument, into, pitch, gain, held(pattern, step), index * strumSeconds);
    }
    for (const [instrument, gain, pattern] of track.drums) {
      const force = { x: 1, s: 0.5 }[pattern.charAt(step % pattern.length)];
      if (force) sound(mixer, stands.right, instrument, 0, { when, gain: gain * force });
    }
  }
}
