import { Color, Group, Matrix4, MeshBasicMaterial, PlaneGeometry } from "three";
import type { Rig } from "../camera/rig";
import type { Blueprint, Prop, PropKind } from "../contract";
import { reflected } from "../drawing/mirror";
import type { Sprite } from "../effects/sprites";
import { enamel } from "../materials/gloss";
import { disc, hoop, painting } from "../materials/painting";
import { palette } from "../materials/palette";
import { lerp } from "../maths";
import { Instances } from "./instances";
import { bomb, extraBall, gate, heavyBall } from "./pickups";
import { pinCoat, pinShape } from "./pin";
import type { Pose } from "./pose";

export const propColours: Record<PropKind, string> = {
  Green: palette.green,
  Red: palette.red,
  Mover: palette.amber,
  ExtraBall: "#5db0ff",
  HeavyBall: palette.amber,
  Bomb: palette.coral,
  Gate: "#a04cf0",
};

const smallestBadgePixels = 16;
const white = new Color("#fff");

/** Where a sliding prop is when the clock reads some seconds. */
export function slideX({ at, slide, periodSeconds }: Prop, clock: number): number {
  if (slide.length === 0 || periodSeconds <= 0) return at.x;
  const step = ((clock / periodSeconds) % 1) * slide.length;
  return lerp(slide[Math.floor(step)] ?? at.x, slide[Math.ceil(step) % slide.length] ?? at.x, step % 1);
}

function rings() {
  const map = painting(128, 128, (brush) => {
    disc(brush, "#ffffff60", 64, 64, 56);
    hoop(brush, "#fff", 11, 64, 64, 56);
  });
  const instances = new Instances(
    new PlaneGeometry(2, 2).rotateX(-Math.PI / 2),
    new MeshBasicMaterial({ map, transparent: true, depthWrite: false }),
  );
  instances.setColorAt(0, white);
  return instances;
}

/** Everything on the floor besides the pins that score, each with a ring under it and a badge. */
export class Props extends Group {
  private readonly rings = rings();
  private meshes?: Record<PropKind, Instances>;
  private standing: { kind: PropKind; pose: Pose }[] = [];

  constructor(private readonly blueprint: Blueprint) {
    super();
    this.add(this.rings);
  }

  /** A match has no props, so they are made only when they are first shown or there is time to spare. */
  build() {
    if (this.meshes) return;
    const { blueprint } = this;
    const [pin, paint] = [pinShape(blueprint.pin, 12), enamel()];
    this.meshes = {
      Green: new Instances(pin, pinCoat("Green")),
      Red: new Instances(pin, pinCoat("Red")),
      Mover: new Instances(pin, pinCoat("Mover")),
      ExtraBall: new Instances(extraBall(blueprint.pickupRadius), paint),
      HeavyBall: new Instances(heavyBall(blueprint.pickupRadius), paint),
      Bomb: new Instances(bomb(blueprint.pickupRadius), paint),
      Gate: new Instances(gate(blueprint.gateWidth, propColours.Gate), paint),
    };
    for (const instances of Object.values(this.meshes)) {
      instances.show([]);
      this.add(reflected(instances));
    }
  }

  show(props: readonly Prop[], poses: readonly Pose[]) {
    if (props.length > 0) this.build();
    for (const [kind, instances] of Object.entries(this.meshes ?? {}))
      instances.show(poses.filter((_, index) => props[index]?.kind === kind));
    this.standing = props.flatMap(({ kind }, index) => {
      const pose = poses[index];
      return pose && pose.size > 0.5 && pose.along(1).y > 0.4 * (1 + pose.size) ? [{ kind, pose }] : [];
    });
    this.rings.show(
      this.standing.map(({ kind, pose: { position } }, index) => {
        this.rings.setColorAt(index, new Color(propColours[kind]));
        const [across, along] = this.ringSize(kind);
        return { matrix: new Matrix4().makeScale(across, 1, along).setPosition(position.x, 0.004, position.z) };
      }),
    );
    if (this.rings.instanceColor) this.rings.instanceColor.needsUpdate = true;
  }

  /** Furthest first, and never too small to read. */
  badges(rig: Rig): Sprite[] {
    return this.standing
      .toSorted((one, other) => one.pose.position.z - other.pose.position.z)
      .map(({ kind, pose }) => {
        const size = Math.max(
          isPin(kind) ? 0.115 : 0.22,
          (smallestBadgePixels * (isPin(kind) ? 1 : 1.5)) / rig.onPage(pose.position).pixelsPerMetre,
        );
        // A pin wears its badge on its belly, where it hides nothing further down the lane.
        const top = kind === "Gate" ? this.blueprint.gateWidth / 2 + 0.18 : this.blueprint.pickupRadius * 3.3;
        const at = pose.along(isPin(kind) ? this.blueprint.pin.height * 0.34 : top + size * 0.6);
        return { glyph: kind, at, size, colour: white, opacity: 1, cover: 1 };
      });
  }

  private ringSize(kind: PropKind): [across: number, along: number] {
    const { gateWidth, pickupRadius } = this.blueprint;
    if (kind === "Gate") return [gateWidth / 2, 0.13];
    // On the lane a ring is drawn long, to be seen from a low angle.
    return isPin(kind) ? [0.095, 0.3] : [pickupRadius * 1.55, pickupRadius * 1.55];
  }
}

export const isPin = (kind?: PropKind) => kind === "Green" || kind === "Red" || kind === "Mover";
