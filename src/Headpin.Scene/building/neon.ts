import { AdditiveBlending, Mesh, MeshBasicMaterial } from "three";
import { reflected } from "../drawing/mirror";
import { painting, wash } from "../materials/painting";
import type { PlaceBuilder } from "./place-builder";
import { around, panel, type Triple } from "./shapes";

/** A word in glowing script, facing positive z. Its material's colour is its brightness. */
export function neon(
  builder: PlaceBuilder,
  word: string,
  colour: string,
  [x, y, z]: Triple,
  width: number,
): MeshBasicMaterial {
  const map = painting(1024, 512, (brush) => {
    wash(brush, "#000");
    const face = (pixels: number) => `${pixels}px Pacifico, cursive`;
    brush.font = face(100);
    Object.assign(brush, { font: face(Math.min(270, 84_000 / brush.measureText(word).width)), textAlign: "center" });
    brush.translate(512, 296);
    brush.rotate(-0.07);
    Object.assign(brush, { shadowColor: colour, fillStyle: colour, strokeStyle: colour, lineWidth: 7 });
    for (const blur of [70, 26]) {
      brush.shadowBlur = blur;
      brush.fillText(word, 0, 0);
    }
    brush.shadowBlur = 0;
    brush.strokeText(word, 0, 0);
    brush.fillStyle = "#ffe2d2";
    brush.fillText(word, 0, 0);
  });
  const material = new MeshBasicMaterial({ map, blending: AdditiveBlending, transparent: true, depthWrite: false });
  builder.fit(reflected(new Mesh(builder.placed(panel(around(x, width), around(y, width / 2), z, width)), material)));
  builder.lamp([x, y, z + 0.45], colour, width * 0.55, [0.25, 1.3]);
  return material;
}
