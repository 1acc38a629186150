import type { Celebration } from "../contract";
import { whenIdle, yieldToPage } from "../yield-to-page";
import { Mixer } from "./mixer";
import { Band } from "./music/band";
import { instruments } from "./music/instruments";
import { playJingle } from "./music/jingles";
import { tracks } from "./music/tracks";
import { noises, rumbles } from "./noises";
import { type Roll, ShotSounds } from "./shot-sounds";
import { Speakers } from "./speakers";

/** Music is queued this far ahead, so that it plays on while the page is busy. */
const queuedSeconds = 1.2;

let arePrepared = false;

/** Makes every sound ahead of its first use. A shot that comes sooner makes its own, but the music waits. */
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
  arePrepared = true;
}

/** All that is heard. Browsers allow sound only after a gesture, so until the first one it is silent. */
export class Soundtrack {
  private readonly speakers = new Speakers();
  private live?: { context: AudioContext; mixer: Mixer; shotSounds: ShotSounds; band: Band };
  /** Silent until the player's options are known. */
  private volumes = { music: 0, effects: 0 };
  private hasOptions = false;
  private trackNumber = 0;
  private rolling = false;

  constructor() {
    for (const gesture of ["pointerdown", "pointerup", "touchend", "keydown"])
      addEventListener(gesture, () => this.wake(), { capture: true });
    document.addEventListener("visibilitychange", () => (document.hidden ? this.speakers.sleep() : this.wake()));
    setInterval(() => this.queueMusic(), 200);
  }

  setVolumes(music: number, effects: number) {
    const tried = this.hasOptions && effects !== this.volumes.effects;
    this.hasOptions = true;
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
    if (!(navigator.userActivation?.hasBeenActive ?? true) || typeof AudioContext === "undefined") return;
    if (this.speakers.wake()) void this.connect();
  }

  /** Only the context has to be made in a gesture. The rest is slow, and waits for a spare moment. */
  private async connect() {
    const { context } = this.speakers;
    this.live = undefined;
    await whenIdle();
    if (!context || context !== this.speakers.context) return;
    const mixer = new Mixer(context);
    mixer.setVolumes(this.volumes.music, this.volumes.effects);
    const band = new Band(mixer, this.track, context.currentTime + 0.3);
    this.live = { context, mixer, shotSounds: new ShotSounds(mixer), band };
  }

  private queueMusic() {
    // The gesture may have come while the game was loading. Opening the speakers is slow, so it waits for the music.
    if (arePrepared && !this.speakers.context) this.wake();
    const { live } = this;
    if (live && arePrepared && this.volumes.music > 0) live.band.playUntil(live.context.currentTime + queuedSeconds);
  }
}
