import { DataTexture, LinearFilter, RedFormat, ShaderMaterial, type Texture, Vector2 } from "three";
import type { Blueprint, Layout } from "../contract";
import type { Mirror } from "../drawing/mirror";

const vertexShader = /* glsl */ `
  uniform vec2 oilSize;
  varying vec3 light, screen;
  varying vec2 spot, oilSpot;
  varying float graze;
  void main() {
    light = color.rgb;
    spot = uv;
    oilSpot = vec2(position.x / oilSize.x + .5, -position.z / oilSize.y);
    graze = 1. - normalize(cameraPosition - position).y;
    gl_Position = projectionMatrix * viewMatrix * vec4(position, 1.);
    screen = gl_Position.xyw;
  }`;

const fragmentShader = /* glsl */ `
  uniform sampler2D map, reflection, oil;
  uniform float oilShown, streak;
  varying vec3 light, screen;
  varying vec2 spot, oilSpot;
  varying float graze;
  void main() {
    vec3 wood = texture2D(map, spot).rgb, colour = wood * light;
    vec2 inside = step(abs(oilSpot - .5), vec2(.5));
    float film = textureLod(oil, oilSpot, 0.).r * inside.x * inside.y;
    vec2 at = vec2(-screen.x, screen.y) / screen.z * .5 + .5;
    at.y += (wood.g - .7) * .012;
    vec4 seen = textureLod(reflection, at, 0.);
    if (streak > 0.) {
      vec2 blur = vec2(.2, 1.) * streak * (1. - .4 * film);
      seen = (seen + textureLod(reflection, at + blur, 0.) + textureLod(reflection, at - blur, 0.)) / 3.;
    }
    float shine = (.1 + .24 * graze * graze * graze) * (1. + .55 * sqrt(film));
    colour = colour * (1. - shine * mix(.95, .42, seen.a)) + seen.rgb * seen.rgb * shine * mix(1.3, .55, seen.a);
    vec3 dye = mix(vec3(.5, .88, .95), vec3(.1, .3, .85), film);
    gl_FragColor = vec4(mix(colour, dye, oilShown * smoothstep(0., .08, film) * (.35 + .45 * film)), 1.);
  }`;

/** The finish on floors that are bowled on: it mirrors the room, more so where there is oil. */
export class FloorFinish {
  private film = "";
  private readonly oil = {
    oil: { value: new DataTexture() },
    oilSize: { value: new Vector2(1, 1) },
    oilShown: { value: 0 },
  };

  constructor(
    private readonly lane: Blueprint["lane"],
    private readonly mirror: Mirror,
  ) {}

  over(map: Texture): ShaderMaterial {
    const uniforms = { map: { value: map }, ...this.mirror.uniforms, ...this.oil };
    return new ShaderMaterial({ uniforms, vertexShader, fragmentShader, vertexColors: true });
  }

  dress({ ground, oil }: Layout) {
    const { rowLength, shown } = oil;
    const film = ground === "Lane" ? oil.film : "";
    this.oil.oilShown.value = Number(shown);
    if (film === this.film) return;
    this.film = film;
    const { boards, width } = this.lane;
    const bytes = film ? Uint8Array.from(atob(film), (byte) => byte.charCodeAt(0)) : new Uint8Array(boards);
    const rows = Math.floor(bytes.length / boards);
    this.oil.oil.value.dispose();
    this.oil.oil.value = new DataTexture(bytes, boards, rows, RedFormat);
    Object.assign(this.oil.oil.value, { magFilter: LinearFilter, minFilter: LinearFilter, needsUpdate: true });
    this.oil.oilSize.value.set(width, rows * rowLength || 1);
  }
}
