import { MathUtils } from "three";

export const { clamp, lerp, degToRad } = MathUtils;
export const fullTurn = 2 * Math.PI;
export const sides = [-1, 1] as const;

/** Rises smoothly from 0 to 1 as `value` goes from `start` to `end`. */
export const ease = (value: number, start = 0, end = 1) => MathUtils.smoothstep(value, start, end);

export const range = (count: number) => Array.from({ length: count }, (_, index) => index);

/** Numbers from 0 to 1 that are the same on every visit, so that the art and the music are too. */
export function seeded(seed: number): () => number {
  let state = seed * 7919 + 104729;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}
