import { fullTurn, seeded } from "../maths";

export const sampleRate = 44_100;

/** A resonance: its pitch, its loudness, and the time in which it falls to a third. */
export type Mode = readonly [hertz: number, gain: number, decaySeconds: number];

export interface Noise {
  /** The band's centre, which glides to `endHertz`. */
  hertz: number;
  endHertz?: number;
  gain: number;
  decaySeconds: number;
  /** From about 0.5, a broad hiss, to 10, nearly a pitch. */
  sharpness?: number;
  attackSeconds?: number;
}

/** A sound being mixed out of resonances and filtered noise. */
export class Sample {
  private readonly data: Float32Array<ArrayBuffer>;
  private readonly random: () => number;

  constructor(seconds: number, seed = 1) {
    this.data = new Float32Array(Math.round(seconds * sampleRate));
    this.random = seeded(seed);
  }

  /** Strikes some resonances. A longer attack is a softer mallet. */
  ring(modes: readonly Mode[], attackSeconds = 0.0004, startSeconds = 0): this {
    const { data } = this;
    const [start, attack] = [Math.round(startSeconds * sampleRate), attackSeconds * sampleRate];
    for (const [hertz, gain, decaySeconds] of modes) {
      const [step, loss] = [(fullTurn * hertz) / sampleRate, Math.exp(-1 / (decaySeconds * sampleRate))];
      const [feedback, end] = [2 * loss * Math.cos(step), Math.min(data.length, start + decaySeconds * sampleRate * 9)];
      let [previous, value] = [0, gain * Math.sin(step)];
      for (let index = start; index < end; index++) {
        data[index] = (data[index] ?? 0) + value * Math.min(1, (index - start) / attack);
        const next = feedback * value - loss * loss * previous;
        previous = value;
        value = next;
      }
    }
    return this;
  }

  hiss(
    { hertz, endHertz = hertz, gain, decaySeconds, sharpness = 0.8, attackSeconds = 0.0004 }: Noise,
    startSeconds = 0,
  ): this {
    const { data } = this;
    const start = Math.round(startSeconds * sampleRate);
    const length = Math.min(data.length - start, (attackSeconds + decaySeconds * 9) * sampleRate);
    const [attack, loss, glide] = [
      attackSeconds * sampleRate,
      Math.exp(-1 / (decaySeconds * sampleRate)),
      (endHertz / hertz) ** (1 / length),
    ];
    // A narrow or low band passes less of the noise, which this makes up for.
    let level = gain * Math.sqrt(sampleRate / (hertz * sharpness * 4));
    let [tuning, low, band] = [2 * Math.sin((Math.PI * hertz) / sampleRate), 0, 0];
    for (let index = 0; index < length; index++) {
      low += tuning * band;
      band += tuning * (this.random() * 2 - 1 - low - band / sharpness);
      tuning *= glide;
      if (index > attack) level *= loss;
      data[start + index] = (data[start + index] ?? 0) + band * level * Math.min(1, index / attack);
    }
    return this;
  }

  /** The finished sound, peaking at 1 and faded to silence at its end. */
  buffer(): AudioBuffer {
    const { data } = this;
    return packed(data.map((value, index) => value * Math.min(1, (data.length - 1 - index) / (data.length * 0.15))));
  }

  /** The finished sound with its end blended into its start, so that it loops without a click. */
  loop(): AudioBuffer {
    const { data } = this;
    const overlap = Math.floor(data.length / 5);
    const blended = data.slice(0, -overlap);
    for (let index = 0; index < overlap; index++) {
      const share = ((index / overlap) * Math.PI) / 2;
      blended[index] = (data[index] ?? 0) * Math.sin(share) + (data[blended.length + index] ?? 0) * Math.cos(share);
    }
    return packed(blended);
  }
}

function packed(data: Float32Array<ArrayBuffer>): AudioBuffer {
  const peak = data.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const buffer = new AudioBuffer({ length: data.length, sampleRate });
  buffer.copyToChannel(
    data.map((value) => value / peak),
    0,
  );
  return buffer;
}

/** Makes a sound the first time that it is asked for. */
export function once(make: () => AudioBuffer): () => AudioBuffer {
  let made: AudioBuffer | undefined;
  return () => (made ??= make());
}
