import type { Look } from "../contract";
import { type Brush, blend, block, type Corner, disc, line, painting, polygon, wash } from "../materials/painting";
import { fullTurn, range, seeded } from "../maths";

const [width, height] = [1536, 512];

const views = {
  Afternoon: {
    sky: ["#4db3e6", "#8fd6f0", "#e6f6ee", "#fff0d0"],
    hills: ["#c5b4c8", "#d9a48c", "#7fb377"],
    palm: "#2c7355",
  },
  Evening: {
    sky: ["#12123c", "#35246a", "#c2497c", "#ffa05c"],
    hills: ["#4a2a66", "#2c1c4c", "#171434"],
    palm: "#0d0d24",
  },
};

function palm(brush: Brush, colour: string, x: number, top: number, lean: number) {
  line(brush, colour, 6, [x - lean, height], [x - lean * 0.6, (height + top) / 2], [x, top]);
  for (const frond of range(9)) {
    const angle = (frond - 4) * 0.52;
    const [across, up] = [Math.sin(angle) * 62, Math.cos(angle) * 46];
    const curve = (lift: number) => `${x + across * 0.6} ${top - up * 0.6 - lift}`;
    brush.fillStyle = colour;
    brush.fill(new Path2D(`M${x} ${top}Q${curve(26)} ${x + across} ${top - up + 14}Q${curve(4)} ${x} ${top}`));
  }
}

/** The desert hills outside the windows, from the floor to the ceiling. It repeats along the wall. */
export const scenery = (mood: Look["mood"]) =>
  painting(width, height, (brush) => {
    const [{ sky, hills, palm: palmColour }, random] = [views[mood], seeded(2)];
    wash(brush, blend(brush.createLinearGradient(0, 70, 0, 310), ...sky));
    if (mood === "Evening")
      for (const _ of range(110)) disc(brush, "#ffffffb0", random() * width, random() * 210, 0.6 + random());
    else
      for (const x of [200, 690, 1180])
        for (const row of range(3))
          line(
            brush,
            "#ffffffb0",
            13,
            [x + row * 26, 150 + (x % 50) + row * 11],
            [x + 90 + row * 38, 150 + (x % 50) + row * 11],
          );
    for (const [layer, colour] of hills.entries()) {
      const ridge = range(97).map((step): Corner => {
        const wave = (cycles: number) => Math.sin((step / 96) * fullTurn * cycles + layer * cycles * 1.3) / cycles;
        return [
          step * 16,
          282 + layer * 36 - (wave(2) + wave(5) + wave(11) * 0.8 + wave(23) * 0.6) * (46 - layer * 19),
        ];
      });
      polygon(brush, colour, [0, height], ...ridge, [width, height]);
    }
    for (const index of range(7))
      palm(brush, palmColour, 90 + index * 215 + random() * 70, 175 + random() * 80, random() * 50 - 25);
  });

/** The light that one window throws on the floor. */
export const sunPatch = () =>
  painting(128, 128, (brush) => {
    wash(brush, "#000");
    Object.assign(brush, { shadowColor: "#fff", shadowBlur: 4, shadowOffsetX: 128 });
    for (const pane of range(3)) block(brush, "#fff", 8 - 128, 6 + pane * 40, 112, 35);
  });
