import {
  type BufferGeometry,
  Color,
  Group,
  type Material,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  type Texture,
  Vector3,
} from "three";
import { mergeGeometries, mergeVertices } from "three/addons/utils/BufferGeometryUtils.js";
import type { Look } from "../contract";
import { reflected, reflectedDetail } from "../drawing/mirror";
import type { Sprite } from "../effects/sprites";
import { enamel } from "../materials/gloss";
import { tint } from "../materials/palette";
import { type ByMood, bake, type Lighting } from "./lighting";
import { fill, type Span, type Triple } from "./shapes";

/** Everything with the same surface is drawn in one call. */
export interface Surface {
  material: Material;
  /** The metres across and along after which its texture repeats. Without it, each shape shows the whole texture. */
  tile?: Span;
  /** At or below floor level, so never seen in the floor. */
  underfoot?: boolean;
}

export const matte = (map: Texture | null = null, options: Omit<Surface, "material"> = {}): Surface => ({
  material: new MeshBasicMaterial({ map, vertexColors: true }),
  ...options,
});

/** The light that a thing gives off by day and by night. */
type Glow = readonly [afternoon: number, evening: number];

/** How many more seconds each of the room's light shows has to run. */
interface Cues {
  party: number;
  jukebox: number;
}

/** Sets some lights for their cue and gives back their glow. With `calm` they hold steady. */
type LightShow = (cues: Cues, calm: boolean) => Sprite[];

/** A built place, which can be lit for either mood. */
export interface Place {
  group: Group;
  setMood(mood: Look["mood"]): void;
  lights: LightShow;
}

function tileOver(shape: BufferGeometry, [across, along]: Span) {
  const [places, normals, spots] = [
    shape.getAttribute("position"),
    shape.getAttribute("normal"),
    shape.getAttribute("uv"),
  ];
  for (let vertex = 0; vertex < places.count; vertex++) {
    const u = Math.abs(normals.getX(vertex)) > 0.7 ? places.getZ(vertex) : places.getX(vertex);
    const v = Math.abs(normals.getY(vertex)) > 0.7 ? places.getZ(vertex) : places.getY(vertex);
    spots.setXY(vertex, u / across + 0.5, v / along);
  }
}

/** Collects the shapes and lamps of a place, then merges and lights them. */
export class PlaceBuilder {
  readonly group = new Group();
  readonly plain = matte();
  /** Plain paint on things big enough for even the lowest grade to reflect. */
  readonly broad = matte();
  readonly ground = matte(null, { underfoot: true });
  readonly shiny: Surface = { material: enamel() };
  private readonly batches = new Map<Surface, BufferGeometry[]>();
  private readonly switches: ((mood: Look["mood"]) => void)[] = [];
  private readonly halos: ByMood<Sprite[]> = { Afternoon: [], Evening: [] };
  private readonly shows: LightShow[] = [];
  private origin = new Matrix4();

  constructor(readonly lighting: Lighting) {}

  /** Builds with the origin moved, and turned about the upright by some quarter turns. */
  at([x, y, z]: Triple, quarterTurns: number, build: () => void) {
    const outer = this.origin;
    this.origin = outer
      .clone()
      .multiply(new Matrix4().makeRotationY((quarterTurns * Math.PI) / 2).setPosition(x, y, z));
    build();
    this.origin = outer;
  }

  /** A shape that is already shaded needs no colour. */
  add(shape: BufferGeometry, colour: string | undefined, surface = this.plain, glow: Glow = [0, 0]) {
    const placed = this.placed(shape.index ? shape : mergeVertices(shape));
    if (surface.tile) tileOver(placed, surface.tile);
    if (colour) fill(placed, "paint", new Color(colour).toArray());
    fill(placed, "glow", glow);
    this.batches.set(surface, [...(this.batches.get(surface) ?? []), placed]);
  }

  placed(shape: BufferGeometry): BufferGeometry {
    return shape.applyMatrix4(this.origin);
  }

  point(at: Triple): Vector3 {
    return new Vector3(...at).applyMatrix4(this.origin);
  }

  lamp(at: Triple, colour: string, reach: number, [afternoon, evening]: Glow) {
    const light = (strength: number) => tint(colour, strength).multiply(tint(colour));
    this.lighting.lamps.push({
      at: this.point(at),
      reach,
      light: { Afternoon: light(afternoon), Evening: light(evening) },
    });
  }

  halo(at: Triple, colour: string, size: number, [afternoon, evening]: Glow) {
    const halo = { glyph: "halo", at: this.point(at), size, colour: tint(colour), cover: 0 } as const;
    this.halos.Afternoon.push({ ...halo, opacity: afternoon });
    this.halos.Evening.push({ ...halo, opacity: evening });
  }

  onCue(show: LightShow) {
    this.shows.push(show);
  }

  onMood(change: (mood: Look["mood"]) => void) {
    this.switches.push(change);
  }

  async finish(): Promise<Place> {
    for (const [surface, shapes] of this.batches) {
      const { material, underfoot } = surface;
      const geometry = mergeGeometries(shapes);
      const mesh = new Mesh(geometry, material);
      this.group.add(mesh);
      if (surface === this.plain || surface === this.shiny) reflectedDetail(mesh);
      else if (!underfoot) reflected(mesh);
      // Floors are drawn after what stands on them, so that their covered pixels are never shaded.
      mesh.renderOrder = Number(underfoot ?? false);
      const colours = geometry.getAttribute("paint").clone();
      geometry.setAttribute("color", colours);
      if (surface !== this.shiny) {
        const lit: ByMood<ArrayLike<number>> = { Afternoon: [], Evening: [] };
        for (const mood of ["Afternoon", "Evening"] as const) {
          lit[mood] = (await bake(geometry, this.lighting, mood)).array;
        }
        this.onMood((mood) => {
          colours.copyArray(lit[mood]).needsUpdate = true;
        });
      }
      geometry.deleteAttribute("paint").deleteAttribute("glow");
    }
    this.batches.clear();
    let halos: Sprite[] = [];
    return {
      group: this.group,
      setMood: (mood) => {
        halos = this.halos[mood];
        for (const change of this.switches) change(mood);
      },
      lights: (cues, calm) => [...halos, ...this.shows.flatMap((show) => show(cues, calm))],
    };
  }
}
