import type { Look } from "../contract";

const grades = [
  { name: "Low", pixels: 500_000, density: 1, detailedMirror: false },
  { name: "Medium", pixels: 1_600_000, density: 2, detailedMirror: true },
  { name: "High", pixels: 8_300_000, density: 3, detailedMirror: true },
] as const;

type Grade = (typeof grades)[number];

/** Slower than the 30 frames a second to which a phone's battery saver holds a page. */
const slowFrameSeconds = 1 / 26;
const slowSecondsTolerated = 2;

/** How finely to draw: the player's choice, or a guess from the device that steps down while frames are slow. */
export class Quality {
  choice: Look["quality"] = "Automatic";
  private guess: number;
  private slowSeconds = 0;

  constructor(gl: WebGLRenderingContext | WebGL2RenderingContext) {
    const details = gl.getExtension("WEBGL_debug_renderer_info");
    const device = String(gl.getParameter(details?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
    if (/swiftshader|llvmpipe|software|basic render/i.test(device)) this.guess = 0;
    else this.guess = matchMedia("(pointer: coarse)").matches ? 1 : 2;
  }

  get grade(): Grade {
    return grades.find(({ name }) => name === this.choice) ?? grades[this.guess] ?? grades[0];
  }

  /** Notes the time between two frames that were both drawn. One long stall counts for little. */
  time(seconds: number) {
    if (this.choice !== "Automatic" || this.guess === 0) return;
    this.slowSeconds = Math.max(0, this.slowSeconds + (seconds > slowFrameSeconds ? Math.min(seconds, 0.2) : -seconds));
    if (this.slowSeconds < slowSecondsTolerated) return;
    this.guess--;
    this.slowSeconds = 0;
  }
}
