import type { Celebration } from "../contract";
import { yieldToPage } from "../yield-to-page";
import { Mixer } from "./mixer";
import { Band } from "./music/band";
import { instruments } from "./music/instruments";
import { playJingle } from "./music/jingles";
import { tracks } from "./music/tracks";
import { noises, rumbles } from "./noises";
import { type Roll, ShotSounds } from "./shot-sounds";

/** Music is queued this far ahead, so that it plays on while the page is busy. */
const queuedSeconds = 1.2;

/** Makes every sound ahead of its first use. */
export async function prepareSounds() {
  const makers = [
    ...Object.values(noises).flat(),
    ...Object.values(rumbles),
    ...Object.values(instruments).map(({ sample }) => sample),
  ];
  for (const make of makers) {
    make();
    await yieldToPage();
  }
}

/** All that is heard. Browsers allow sound only after a gesture, so until the first one it is silent. */
export class Soundtrack {
  private live?: { context: AudioContext; mixer: Mixer; shotSounds: ShotSounds; band: Band };
  private volumes = { music: 0.6, effects: 1 };
  private trackNumber = 0;
  private rolling = false;

  constructor() {
    for (const gesture of ["pointerdown", "pointerup", "keydown"])
      addEventListener(gesture, () => this.wake(), { capture: true });
    document.addEventListener("visibilitychange", () =>
      document.hidden ? void this.live?.context.suspend() : this.wake(),
    );
    this.wake();
  }

  setVolumes(music: number, effects: number) {
    const tried = effects !== this.volumes.effects && (this.live?.context.currentTime ?? 0) > 1;
    this.volumes = { music, effects };
    this.live?.mixer.setVolumes(music, effects);
    if (tried) this.effect((shotSounds, now) => shotSounds.hit("PinHitsPin", 0.6, now));
  }

  nextTrack(): string {
    this.trackNumber++;
    const { live, track } = this;
    live?.band.stop();
    if (live) live.band = new Band(live.mixer, track, live.context.currentTime + 0.6);
    return track.name;
  }

  /** Plays something now, or not at all: sounds queued while suspended would all burst out together later. */
  effect(play: (shotSounds: ShotSounds, now: number) => void) {
    const { live } = this;
    if (live?.context.state === "running") play(live.shotSounds, live.context.currentTime);
  }

  celebrate(celebration: Celebration) {
    this.effect((shotSounds, now) => playJingle(shotSounds.mixer, celebration, now));
  }

  roll(roll?: Roll) {
    if (roll || this.rolling) this.live?.shotSounds.roll(roll, this.live.context.currentTime);
    this.rolling = roll !== undefined;
  }

  private get track() {
    return tracks[this.trackNumber % tracks.length] ?? tracks[0];
  }

  private wake() {
    if (this.live) return void this.live.context.resume();
    if (!(navigator.userActivation?.hasBeenActive ?? true) || typeof AudioContext === "undefined") return;
    const context = new AudioContext();
    const mixer = new Mixer(context);
    mixer.setVolumes(this.volumes.music, this.volumes.effects);
    const live = { context, mixer, shotSounds: new ShotSounds(mixer), band: new Band(mixer, this.track, 0.3) };
    this.live = live;
    setInterval(() => this.volumes.music > 0 && live.band.playUntil(context.currentTime + queuedSeconds), 200);
  }
}
