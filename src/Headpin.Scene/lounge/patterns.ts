import { type Brush, block, type Corner, diamond, disc, line, painting, star, wash } from "../materials/painting";
import { palette } from "../materials/palette";
import { fullTurn, range, seeded } from "../maths";

export function starburst(brush: Brush, colour: string, [x, y]: Corner, radius: number) {
  for (const ray of range(12)) {
    const [angle, reach] = [(ray * fullTurn) / 12, radius * (ray % 2 ? 0.62 : 1)];
    const tip: Corner = [x + Math.sin(angle) * reach, y + Math.cos(angle) * reach];
    line(brush, colour, radius * 0.045, [x, y], tip);
    disc(brush, colour, ...tip, radius * 0.07);
  }
}

function boomerang(brush: Brush, colour: string, [x, y]: Corner, size: number, angle: number) {
  brush.save();
  brush.translate(x, y);
  brush.rotate(angle);
  brush.scale(size, size);
  brush.fillStyle = colour;
  brush.fill(new Path2D("M-1 .45Q-.3-.6 0-.55Q.3-.6 1 .45Q1 .6 .8 .5Q0-.25-.8 .5Q-1 .6-1 .45"));
  brush.restore();
}

export const carpet = () =>
  painting(512, 512, (brush) => {
    const random = seeded(5);
    wash(brush, "#1b6670");
    for (const _ of range(2500))
      block(brush, random() > 0.5 ? "#ffffff10" : "#00000018", random() * 512, random() * 512, 3, 3);
    boomerang(brush, "#e8705c", [120, 130], 68, 0.5);
    boomerang(brush, "#6dbdb0", [385, 380], 62, 3.2);
    starburst(brush, "#d8b068", [380, 120], 62);
    starburst(brush, "#b9d9cb", [125, 385], 48);
    for (const at of [
      [256, 256],
      [30, 262],
      [262, 30],
    ] as const)
      star(brush, "#d8b068", at, 4, 22, 5);
  });

/** Long, thin courses of stone. */
export const ledgestone = () =>
  painting(512, 512, (brush) => {
    const random = seeded(11);
    wash(brush, "#85705c");
    for (const row of range(16)) {
      const start = random() * 512;
      for (let x = 0; x < 512; ) {
        const length = x > 340 ? 512 - x : 60 + random() * 110;
        const colour = `hsl(${28 + random() * 12} ${26 + random() * 16}% ${70 + random() * 16}%)`;
        for (const left of [start + x, start + x - 512]) block(brush, colour, left, row * 32, length - 3, 29);
        x += length;
      }
    }
  });

/** A framed print of overlapping diamonds. */
export const print = () =>
  painting(512, 384, (brush) => {
    wash(brush, palette.cream);
    brush.globalCompositeOperation = "multiply";
    for (const [index, colour] of ["#45b0a8", palette.brass, palette.coral, "#8fcfc0", "#f0a05a"].entries()) {
      const [x, y] = [100 + index * 78, 192 + (index % 2 ? 26 : -18)];
      diamond(brush, colour, [x, y], 64, 128);
      line(brush, palette.ink, 2.5, [x, 34], [x, 350]);
      disc(brush, palette.ink, x, y, 7);
    }
  });
