import { CanvasTexture, RepeatWrapping } from "three";
import { fullTurn, range } from "../maths";

export type Brush = CanvasRenderingContext2D;
export type Corner = readonly [x: number, y: number];

/** A texture drawn with the 2D canvas. */
export function painting(width: number, height: number, paint: (brush: Brush) => void): CanvasTexture {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  // This keeps the canvas in main memory, where it outlives a lost graphics context.
  const brush = canvas.getContext("2d", { willReadFrequently: true });
  if (!brush) throw new Error("This browser cannot draw on a 2D canvas.");
  brush.lineCap = brush.lineJoin = "round";
  paint(brush);
  const texture = new CanvasTexture(canvas);
  texture.wrapS = texture.wrapT = RepeatWrapping;
  return texture;
}

export function block(
  brush: Brush,
  fill: string | CanvasGradient,
  x: number,
  y: number,
  width: number,
  height: number,
) {
  brush.fillStyle = fill;
  brush.fillRect(x, y, width, height);
}

export function wash(brush: Brush, fill: string | CanvasGradient) {
  block(brush, fill, 0, 0, brush.canvas.width, brush.canvas.height);
}

export function disc(brush: Brush, fill: string | CanvasGradient, x: number, y: number, radius: number) {
  brush.fillStyle = fill;
  brush.beginPath();
  brush.arc(x, y, radius, 0, fullTurn);
  brush.fill();
}

export function hoop(brush: Brush, colour: string, width: number, x: number, y: number, radius: number) {
  brush.strokeStyle = colour;
  brush.lineWidth = width;
  brush.beginPath();
  brush.arc(x, y, radius, 0, fullTurn);
  brush.stroke();
}

function trace(brush: Brush, corners: readonly Corner[]) {
  brush.beginPath();
  for (const [x, y] of corners) brush.lineTo(x, y);
}

export function polygon(brush: Brush, fill: string | CanvasGradient, ...corners: Corner[]) {
  brush.fillStyle = fill;
  trace(brush, corners);
  brush.fill();
}

export function line(brush: Brush, colour: string, width: number, ...corners: Corner[]) {
  brush.strokeStyle = colour;
  brush.lineWidth = width;
  trace(brush, corners);
  brush.stroke();
}

export function star(brush: Brush, fill: string, [x, y]: Corner, points: number, outer: number, inner: number) {
  const corners = range(points * 2).map((index): Corner => {
    const [angle, radius] = [(index * Math.PI) / points, index % 2 ? inner : outer];
    return [x + Math.sin(angle) * radius, y - Math.cos(angle) * radius];
  });
  polygon(brush, fill, ...corners);
}

export function diamond(brush: Brush, fill: string, [x, y]: Corner, halfWidth: number, halfHeight: number) {
  polygon(brush, fill, [x - halfWidth, y], [x, y - halfHeight], [x + halfWidth, y], [x, y + halfHeight]);
}

export function lettering(brush: Brush, fill: string, font: string, text: string, x: number, y: number) {
  Object.assign(brush, { fillStyle: fill, font, textAlign: "center", textBaseline: "middle" });
  brush.fillText(text, x, y);
}

/** Spreads colours evenly along a gradient. */
export function blend(gradient: CanvasGradient, ...colours: string[]): CanvasGradient {
  for (const [index, colour] of colours.entries()) gradient.addColorStop(index / (colours.length - 1), colour);
  return gradient;
}
