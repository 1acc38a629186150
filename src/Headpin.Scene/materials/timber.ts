import { range, seeded } from "../maths";
import { type Brush, block, painting, wash } from "./painting";

function grain(brush: Brush, random: () => number, strokes: number, colour: string, strength: number) {
  const { width, height } = brush.canvas;
  for (const _ of range(strokes)) {
    const [x, y, length, thickness] = [
      random() * width,
      random() * height,
      (0.05 + random() * 0.3) * height,
      0.6 + random() * 1.2,
    ];
    brush.globalAlpha = random() * strength;
    for (const top of [y, y - height]) block(brush, colour, x, top, thickness, length);
  }
  brush.globalAlpha = 1;
}

/** One lane's width of boards. It is stretched far along the lane, which keeps it sharp at a glancing angle. */
export function maple(boards: number) {
  const [board, height, random] = [26, 512, seeded(3)];
  return painting(board * boards, height, (brush) => {
    for (const index of range(boards)) {
      const [joint, base] = [random() * height, (index % 2) * 2.5 + random() * 4];
      for (const plank of [-2, -1, 0, 1]) {
        const own = seeded(index * 31 + (plank & 1) * 977);
        own();
        const top = joint + (plank * height) / 2;
        block(
          brush,
          `hsl(${31 + own() * 4} ${76 + own() * 8}% ${68 + base + own() * 5}%)`,
          index * board,
          top,
          board,
          height / 2,
        );
        block(brush, "#7a4a2030", index * board, top, board, 1);
      }
      block(brush, "#6b3d1866", index * board, 0, 1.4, height);
    }
    grain(brush, random, 2600, "#9a5c26", 0.17);
  });
}

/** Upright boards in greys, to be tinted. */
export function panelling() {
  const random = seeded(8);
  return painting(512, 256, (brush) => {
    wash(brush, "#fff");
    for (const index of range(8)) {
      block(brush, `hsl(30 12% ${82 + random() * 18}%)`, index * 64, 0, 64, 256);
      block(brush, "#00000070", index * 64, 0, 4, 256);
    }
    grain(brush, random, 700, "#402008", 0.2);
  });
}
