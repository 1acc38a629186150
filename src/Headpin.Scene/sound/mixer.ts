import { range, seeded } from "../maths";

export interface Voice {
  when: number;
  gain: number;
  rate?: number;
  /** When to damp it, in seconds from its start. It rings out if this is left out. */
  seconds?: number;
}

/** The echo of a long wooden room: noise that dies away, and grows duller as it does. */
function roomEcho(context: BaseAudioContext): AudioBuffer {
  const { sampleRate } = context;
  const echo = context.createBuffer(2, sampleRate * 1.2, sampleRate);
  for (const channel of range(2)) {
    const [data, random] = [echo.getChannelData(channel), seeded(channel + 40)];
    let smoothed = 0;
    for (let index = Math.round(sampleRate * 0.014); index < data.length; index++) {
      const seconds = index / sampleRate;
      smoothed += (random() * 2 - 1 - smoothed) * (0.08 + 0.5 * Math.exp(-seconds * 4));
      data[index] = smoothed * Math.exp(-seconds * 5);
    }
  }
  return echo;
}

/** Leaves quiet sound alone and rounds off whatever gets past the limiter, over an input range of ±2. */
function ceiling(): Float32Array<ArrayBuffer> {
  return Float32Array.from(range(2049), (step) => {
    const level = (step - 1024) / 512;
    return Math.abs(level) < 0.6 ? level : Math.sign(level) * (0.6 + 0.33 * Math.tanh((Math.abs(level) - 0.6) / 0.33));
  });
}

/** Music and effects, through the room and a limiter to the speakers. */
export class Mixer {
  readonly music: GainNode;
  readonly effects: GainNode;

  constructor(readonly context: BaseAudioContext) {
    const limiter = new DynamicsCompressorNode(context, {
      threshold: -7,
      knee: 5,
      ratio: 12,
      attack: 0.002,
      release: 0.18,
    });
    limiter
      .connect(new GainNode(context, { gain: 0.42 }))
      .connect(new WaveShaperNode(context, { curve: ceiling() }))
      .connect(context.destination);
    const room = new ConvolverNode(context, { buffer: roomEcho(context) });
    room.connect(new GainNode(context, { gain: 0.6 })).connect(limiter);
    this.music = new GainNode(context);
    this.effects = new GainNode(context);
    for (const bus of [this.music, this.effects]) {
      bus.connect(limiter);
      bus.connect(room);
    }
  }

  /** Each from 0 to 1. Loudness is heard on a curve, so a slider's middle is well under half the gain. */
  setVolumes(music: number, effects: number) {
    this.music.gain.value = music ** 1.6;
    this.effects.gain.value = effects ** 1.6;
  }

  play(buffer: AudioBuffer, into: AudioNode, { when, gain, rate = 1, seconds }: Voice) {
    const source = new AudioBufferSourceNode(this.context, { buffer, playbackRate: rate });
    const level = new GainNode(this.context, { gain });
    source.connect(level).connect(into);
    source.onended = () => level.disconnect();
    source.start(when);
    if (seconds === undefined) return;
    level.gain.setTargetAtTime(0, when + seconds, 0.06);
    source.stop(when + seconds + 0.5);
  }
}
