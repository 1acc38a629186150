import { Color, ColorManagement } from "three";

// The scene works in the screen's own colour values from end to end: paint under a light of 1 matches the page's CSS,
// and one compiled shader serves both the picture and its reflection.
ColorManagement.enabled = false;

export const palette = {
  ink: "#14232b",
  teal: "#1f8a8a",
  deepTeal: "#12535c",
  mint: "#9fd8c8",
  coral: "#ff6b57",
  brass: "#e0b15a",
  cream: "#fff4e0",
  walnut: "#8a5634",
  leaf: "#3f8f55",
  green: "#27d965",
  red: "#ee2438",
  amber: "#ffc22e",
  aqua: "#4ff0e6",
  pink: "#ff5c9d",
};

export const tint = (colour: string, strength = 1) => new Color(colour).multiplyScalar(strength);
