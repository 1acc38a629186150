import { Vector3 } from "three";
import type { Frame, View } from "../camera/rig";
import { palette, tint } from "../materials/palette";
import { lerp, range } from "../maths";
import type { Particles } from "./particles";

const some = (least: number, most: number) => lerp(least, most, Math.random());
const anyWay = (speed: number) => new Vector3().randomDirection().multiplyScalar(speed * some(0.35, 1));
const upwards = (velocity: Vector3) => velocity.setY(Math.abs(velocity.y));
const festive = [palette.coral, palette.amber, palette.aqua, palette.cream, palette.pink, palette.brass];
const festiveTint = (index: number) => tint(festive[index % festive.length] ?? palette.cream);

function shockwave(particles: Particles, at: Vector3, colour: string, growth: number) {
  particles.emit({
    glyph: "ring",
    at,
    size: 0.15,
    growth,
    colour: tint(colour),
    cover: 0.6,
    velocity: new Vector3(),
    seconds: 0.35,
  });
}

export function sparkle(particles: Particles, at: Vector3, colour: string) {
  shockwave(particles, at, colour, 2.4);
  for (const index of range(26)) {
    const look = {
      glyph: "sparkle",
      size: some(0.07, 0.17),
      colour: tint(index % 3 ? colour : "#fff"),
      cover: 0.8,
    } as const;
    particles.emit({
      ...look,
      at,
      velocity: upwards(anyWay(3.2)),
      drag: 4,
      gravity: 1.2,
      growth: -0.08,
      seconds: some(0.5, 0.9),
    });
  }
}

/** The glint of a hard hit. */
export function flash(particles: Particles, at: Vector3, strength: number, seconds = 0.12) {
  particles.emit({
    glyph: "halo",
    at,
    size: 0.3,
    growth: 6,
    strength: strength * 0.6,
    colour: tint(palette.cream),
    cover: 0,
    velocity: new Vector3(),
    seconds,
  });
}

export function flame(particles: Particles, centre: Vector3, radius: number) {
  const at = upwards(anyWay(1)).setLength(radius).add(centre);
  // Kept to the far side, so that the ball shows in front of its fire.
  at.z = Math.min(at.z, centre.z) - radius * 0.5;
  const velocity = anyWay(0.12).setY(some(0.25, 0.6));
  const heat = { colour: tint("#ffd23c"), cooled: tint("#e8200a"), cover: 0.55, strength: 0.8 };
  particles.emit({
    glyph: "flame",
    at,
    velocity,
    turn: some(-0.4, 0.4),
    size: radius * some(0.8, 1.4),
    growth: -radius * 2.6,
    ...heat,
    seconds: some(0.2, 0.4),
  });
}

export function explosion(particles: Particles, at: Vector3) {
  for (const _ of range(12)) {
    const smoke = { colour: tint("#4a4246"), cover: 1, strength: 0.45 };
    particles.emit({
      glyph: "puff",
      at,
      velocity: upwards(anyWay(2.6)),
      drag: 3,
      gravity: -0.7,
      size: 0.2,
      growth: 0.6,
      ...smoke,
      seconds: some(0.8, 1.3),
    });
  }
  for (const _ of range(30)) {
    const fire = { colour: tint("#ffc83c"), cooled: tint("#d82800"), cover: 0.62 };
    particles.emit({
      glyph: "puff",
      at,
      velocity: upwards(anyWay(6)),
      drag: 7,
      gravity: -1.5,
      size: some(0.15, 0.35),
      growth: 0.45,
      ...fire,
      seconds: some(0.3, 0.65),
    });
  }
  for (const _ of range(50)) {
    const ember = { colour: tint(palette.amber), cover: 0.3 };
    particles.emit({
      glyph: "sparkle",
      at,
      velocity: upwards(anyWay(8)),
      drag: 2.5,
      gravity: 4,
      size: some(0.04, 0.1),
      ...ember,
      seconds: some(0.5, 1.1),
    });
  }
  shockwave(particles, at, palette.amber, 7);
  flash(particles, at, 1, 0.25);
}

export function notes(particles: Particles, at: Vector3) {
  for (const index of range(10)) {
    const look = {
      glyph: "note",
      size: some(0.16, 0.26),
      turn: some(-0.4, 0.4),
      colour: festiveTint(index),
      cover: 1,
    } as const;
    particles.emit({ ...look, at, velocity: upwards(anyWay(1.6)), drag: 1.5, gravity: -0.5, seconds: some(1.2, 2) });
  }
}

/** Fired in from both sides of whatever the camera is looking at, and sized to the picture. */
export function confetti(particles: Particles, { eye, target, focal }: View, page: Frame, pieces: number) {
  const distance = Math.min(3, eye.distanceTo(target) * 0.7);
  const ahead = target.clone().sub(eye).normalize();
  const right = ahead
    .clone()
    .cross(new Vector3(0, 1, 0))
    .normalize();
  const up = right.clone().cross(ahead);
  const [halfWidth, halfHeight] = [((page.width / 2) * distance) / focal, ((page.height / 2) * distance) / focal];
  for (const index of range(pieces)) {
    const side = index % 2 ? 1 : -1;
    const at = eye.clone().addScaledVector(ahead, distance * some(0.85, 1.1));
    at.addScaledVector(right, side * halfWidth).addScaledVector(up, -halfHeight * 0.35);
    const velocity = up
      .clone()
      .multiplyScalar(halfHeight * some(1.5, 6))
      .addScaledVector(right, -side * halfWidth * some(0.3, 4.6));
    const look = { glyph: index % 7 ? "paper" : "sparkle", colour: festiveTint(index >> 1), cover: 1 } as const;
    const size = Math.sqrt(halfWidth * halfHeight) * some(0.035, 0.06);
    particles.emit({
      ...look,
      at,
      velocity,
      size,
      drag: 3.6,
      gravity: halfHeight * 1.9,
      flutter: some(6, 15),
      seconds: some(1.3, 2.1),
    });
  }
}
