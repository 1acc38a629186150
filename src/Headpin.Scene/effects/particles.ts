import type { Color, Vector3 } from "three";
import { ease } from "../maths";
import type { Sprite } from "./sprites";

interface Particle extends Omit<Sprite, "opacity"> {
  velocity: Vector3;
  seconds: number;
  /** Downward, in metres a second each second. */
  gravity?: number;
  /** How quickly the air stops it, per second. */
  drag?: number;
  /** Metres a second by which it swells. */
  growth?: number;
  /** Radians a second at which it tumbles. */
  flutter?: number;
  /** The colour that it turns as it ages. */
  cooled?: Color;
  strength?: number;
}

/** Short-lived sprites that fly, swell and fade. */
export class Particles {
  live: (Particle & Sprite & { age: number })[] = [];

  emit(particle: Particle) {
    const { at, colour, strength = 1 } = particle;
    this.live.push({ ...particle, at: at.clone(), colour: colour.clone(), opacity: strength, age: 0 });
  }

  advance(seconds: number) {
    for (const particle of this.live) {
      const { at, velocity, gravity = 0, drag = 0.01, growth = 0, flutter, cooled, strength = 1 } = particle;
      // Solved exactly, so that a slow device sees the same flight.
      const [kept, fall] = [Math.exp(-drag * seconds), gravity / drag];
      velocity.y += fall;
      at.addScaledVector(velocity, (1 - kept) / drag).y -= fall * seconds;
      velocity.multiplyScalar(kept).y -= fall;
      particle.age += seconds;
      particle.size = Math.max(0, particle.size + growth * seconds);
      particle.opacity = strength * (1 - ease(particle.age / particle.seconds, 0.5, 1));
      if (cooled) particle.colour.lerp(cooled, 1 - Math.exp((-3 * seconds) / particle.seconds));
      if (flutter)
        Object.assign(particle, { turn: flutter * (1 + particle.age * 0.3), squash: Math.cos(flutter * particle.age) });
    }
    this.live = this.live.filter(({ age, seconds }) => age < seconds);
  }
}
