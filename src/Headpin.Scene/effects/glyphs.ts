import { type Brush, blend, block, disc, hoop, lettering, line, painting, polygon, star } from "../materials/painting";
import { palette } from "../materials/palette";

const { ink, cream } = palette;
const figures = '800 66px "Outfit Variable", sans-serif';

function badge(brush: Brush, colour: string) {
  disc(brush, "#fff", 0, 0, 58);
  disc(brush, colour, 0, 0, 50);
}

const soft = (brush: Brush, ...colours: string[]) =>
  disc(brush, blend(brush.createRadialGradient(0, 0, 0, 0, 0, 60), ...colours), 0, 0, 60);

/** Each is drawn about the origin, within 60 pixels. Those named for a prop are its badge: no two share a symbol. */
const glyphs = {
  halo: (brush) => soft(brush, "#fff", "#ffffff80", "#ffffff38", "#ffffff12", "#ffffff00"),
  puff: (brush) => soft(brush, "#fff", "#ffffffe0", "#ffffff70", "#ffffff00"),
  sparkle: (brush) => star(brush, "#fff", [0, 0], 4, 58, 13),
  ring: (brush) => soft(brush, ...Array<string>(6).fill("#ffffff00"), "#ffffff20", "#ffffffc0", "#ffffff00"),
  flame(brush) {
    brush.fillStyle = blend(brush.createRadialGradient(0, 22, 0, 0, 0, 62), "#fff", "#ffffffc0", "#ffffff10");
    brush.fill(new Path2D("M4-60C0-25 36-10 34 22A34 34 0 0 1-34 22C-34-12-12-30 4-60"));
  },
  paper: (brush) => block(brush, "#fff", -50, -28, 100, 56),
  note(brush) {
    disc(brush, "#fff", -16, 32, 21);
    line(brush, "#fff", 10, [0, 30], [0, -48], [30, -26]);
  },
  Green(brush) {
    badge(brush, "#12a84a");
    star(brush, "#fff", [0, 2], 5, 41, 18);
  },
  Red(brush) {
    block(brush, "#fff", -53, -53, 106, 106);
    block(brush, palette.red, -45, -45, 90, 90);
    for (const lean of [-24, 24]) line(brush, "#fff", 16, [-lean, -24], [lean, 24]);
  },
  Mover(brush) {
    polygon(brush, ink, [-62, 0], [0, -54], [62, 0], [0, 54]);
    for (const side of [-1, 1]) polygon(brush, palette.amber, [side * 52, 0], [side * 8, -38], [side * 8, 38]);
  },
  ExtraBall(brush) {
    badge(brush, "#1f78e0");
    lettering(brush, "#fff", figures, "+1", -2, 3);
  },
  HeavyBall(brush) {
    badge(brush, palette.amber);
    hoop(brush, ink, 8, 0, -22, 12);
    polygon(brush, ink, [-21, -13], [21, -13], [32, 28], [-32, 28]);
  },
  Bomb(brush) {
    badge(brush, palette.coral);
    disc(brush, ink, -5, 9, 27);
    line(brush, ink, 11, [4, -4], [17, -20]);
    star(brush, cream, [24, -28], 6, 16, 6);
  },
  Gate(brush) {
    badge(brush, "#7a2fc4");
    lettering(brush, "#fff", figures, "−1", -2, 3);
  },
} satisfies Record<string, (brush: Brush) => void>;

export type Glyph = keyof typeof glyphs;
export const glyphsAcross = 4;
export const glyphNames = Object.keys(glyphs);

export function glyphSheet() {
  const cell = 256;
  const sheet = painting(cell * glyphsAcross, cell * glyphsAcross, (brush) => {
    for (const [index, draw] of Object.values(glyphs).entries()) {
      brush.setTransform(
        2,
        0,
        0,
        2,
        ((index % glyphsAcross) + 0.5) * cell,
        (Math.floor(index / glyphsAcross) + 0.5) * cell,
      );
      draw(brush);
    }
  });
  sheet.premultiplyAlpha = true;
  return sheet;
}
