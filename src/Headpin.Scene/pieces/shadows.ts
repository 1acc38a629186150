import { Matrix4, MeshBasicMaterial, PlaneGeometry, Vector3 } from "three";
import { blend, painting, wash } from "../materials/painting";
import { Instances } from "./instances";

export function shadows(): Instances {
  const map = painting(64, 64, (brush) =>
    wash(
      brush,
      blend(
        brush.createRadialGradient(32, 32, 0, 32, 32, 31),
        "#140a06e0",
        "#140a06a8",
        "#140a0650",
        "#140a0618",
        "#140a0600",
      ),
    ),
  );
  return new Instances(
    new PlaneGeometry(2, 2).rotateX(-Math.PI / 2),
    new MeshBasicMaterial({ map, transparent: true, depthWrite: false }),
  );
}

/** The soft shadow under something that reaches from `foot` to `head`. It dwindles as the thing leaves the floor. */
export function shadowUnder(foot: Vector3, head: Vector3, radius: number): { matrix: Matrix4 } {
  const [across, along, lift] = [head.x - foot.x, head.z - foot.z, Math.min(foot.y, head.y)];
  const size = lift < -0.02 ? 0 : Math.max(0, 1 - lift * 1.4);
  const matrix = new Matrix4()
    .makeRotationY(Math.atan2(across, along))
    .scale(new Vector3(radius * size, 1, (radius + Math.hypot(across, along) / 2) * size))
    .setPosition(foot.x + across * 0.42, 0.003, foot.z + along * 0.42);
  return { matrix };
}
