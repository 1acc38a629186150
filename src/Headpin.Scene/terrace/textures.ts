import { blend, block, diamond, disc, hoop, line, painting, star, wash } from "../materials/painting";
import { palette } from "../materials/palette";
import { fullTurn, range, seeded } from "../maths";

const { brass } = palette;

/** Painted boards with a brass inlay, dark enough for white pins to stand out. */
export function court(aspect: number) {
  const [width, height, boards, random] = [720, Math.round(720 * aspect), 24, seeded(4)];
  return painting(width, height, (brush) => {
    for (const index of range(boards)) {
      block(brush, `hsl(185 62% ${25 + random() * 3}%)`, (index * width) / boards, 0, width / boards, height);
      block(brush, "#00000028", (index * width) / boards, 0, 1.5, height);
    }
    Object.assign(brush, { strokeStyle: brass, lineWidth: 4 });
    brush.strokeRect(26, 26, width - 52, height - 52);
    const [x, y] = [width / 2, height * 0.45];
    star(brush, "#ffffff14", [x, y], 8, 250, 70);
    for (const radius of [170, 182]) hoop(brush, `${brass}70`, 2.5, x, y, radius);
    for (const step of range(7))
      for (const edge of [26, width - 26]) diamond(brush, brass, [edge, ((step + 1) * height) / 8], 10, 18);
    disc(brush, "#ff6b57d0", x, height - 26, 150);
    hoop(brush, brass, 4, x, height - 26, 150);
  });
}

export const terrazzo = () =>
  painting(512, 512, (brush) => {
    const random = seeded(6);
    wash(brush, "#ecd9bc");
    for (const corner of [0, 256]) block(brush, "#e4c9a6", corner, corner, 256, 256);
    for (const chip of range(900)) {
      disc(
        brush,
        ["#fff8ec", "#c98f6e", "#8fb0a4", "#b39a7c"][chip % 4] ?? "#fff",
        random() * 512,
        random() * 512,
        0.8 + random() * 2.2,
      );
    }
    for (const joint of [0, 256]) {
      block(brush, "#b0987a", joint, 0, 3, 512);
      block(brush, "#b0987a", 0, joint, 512, 3);
    }
  });

export const water = () =>
  painting(256, 256, (brush) => {
    wash(brush, "#35bcd2");
    for (const row of range(9)) {
      const ripple = range(33).map(
        (step) => [step * 8, row * 32 + Math.sin((step / 16) * fullTurn + (row % 8) * 2.2) * 9] as const,
      );
      line(brush, "#ffffff38", 3, ...ripple);
      line(brush, "#ffffff20", 2.5, ...ripple.map(([x, y]) => [y, x] as const));
    }
  });

/** One pierced concrete block. */
export const breezeBlock = () =>
  painting(128, 128, (brush) => {
    wash(brush, blend(brush.createLinearGradient(0, 0, 0, 128), "#6f8f70", "#8aa884"));
    for (const x of [0, 128]) for (const y of [0, 128]) hoop(brush, "#fff", 13, x, y, 64);
    brush.lineWidth = 14;
    brush.strokeRect(0, 0, 128, 128);
  });
