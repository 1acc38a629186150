import {
  type Color,
  DoubleSide,
  DynamicDrawUsage,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  PlaneGeometry,
  ShaderMaterial,
  type Vector3,
} from "three";
import { type Glyph, glyphNames, glyphSheet, glyphsAcross } from "./glyphs";

export interface Sprite {
  glyph: Glyph;
  at: Vector3;
  size: number;
  colour: Color;
  opacity: number;
  /** How much it hides of what is behind it: 0 is pure light, 1 is paint. */
  cover: number;
  turn?: number;
  squash?: number;
}

const vertexShader = /* glsl */ `
  attribute vec4 place, shade;
  attribute vec3 form;
  varying vec4 colour;
  varying vec2 spot;
  void main() {
    colour = shade;
    spot = (uv + vec2(mod(form.x, ${glyphsAcross}.), ${glyphsAcross - 1}. - floor(form.x / ${glyphsAcross}.))) / ${glyphsAcross}.;
    vec4 seen = viewMatrix * vec4(place.xyz, 1.);
    seen.xy += mat2(cos(form.y), sin(form.y), -sin(form.y), cos(form.y)) * (position.xy * vec2(1., form.z)) * place.w;
    // Drawn a little nearer than it is, so that it does not cut into the floor or the wall that it lies against.
    seen.xyz *= max(.5, 1. - place.w * .7 / length(seen.xyz));
    gl_Position = projectionMatrix * seen;
  }`;

const fragmentShader = /* glsl */ `
  uniform sampler2D map;
  varying vec4 colour;
  varying vec2 spot;
  void main() { gl_FragColor = texture2D(map, spot) * colour; }`;

const capacity = 900;
const stride = 11;

/** Flat pictures that always face the camera, all drawn in one call. */
export class Sprites extends Mesh<InstancedBufferGeometry> {
  private readonly data = new InstancedInterleavedBuffer(new Float32Array(capacity * stride), stride).setUsage(
    DynamicDrawUsage,
  );

  constructor() {
    const uniforms = { map: { value: glyphSheet() } };
    const blending = { transparent: true, premultipliedAlpha: true, depthWrite: false, side: DoubleSide };
    super(new InstancedBufferGeometry(), new ShaderMaterial({ uniforms, vertexShader, fragmentShader, ...blending }));
    const { index, attributes } = new PlaneGeometry();
    Object.assign(this.geometry, { index, attributes, instanceCount: 1 });
    this.geometry
      .setAttribute("place", new InterleavedBufferAttribute(this.data, 4, 0))
      .setAttribute("shade", new InterleavedBufferAttribute(this.data, 4, 4))
      .setAttribute("form", new InterleavedBufferAttribute(this.data, 3, 8));
    this.frustumCulled = false;
    this.renderOrder = 5;
  }

  show(sprites: readonly Sprite[]) {
    const shown = sprites.slice(0, capacity);
    for (const [index, { glyph, at, size, colour, opacity, cover, turn = 0, squash = 1 }] of shown.entries()) {
      const [r, g, b] = [colour.r * opacity, colour.g * opacity, colour.b * opacity];
      this.data.set(
        [at.x, at.y, at.z, size, r, g, b, cover * opacity, glyphNames.indexOf(glyph), turn, squash],
        index * stride,
      );
    }
    this.geometry.instanceCount = shown.length;
    this.data.needsUpdate = true;
  }
}
