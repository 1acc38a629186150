import { type BufferGeometry, InstancedMesh, type Material, type Matrix4 } from "three";

/** Copies of one shape, drawn in one call, and listed afresh for each frame. */
export class Instances extends InstancedMesh {
  constructor(geometry: BufferGeometry, material: Material) {
    super(geometry, material, 256);
    this.frustumCulled = false;
  }

  show(pieces: readonly { matrix: Matrix4 }[]) {
    this.count = Math.min(pieces.length, this.instanceMatrix.count);
    this.visible = this.count > 0;
    for (const [index, piece] of pieces.slice(0, this.count).entries()) this.setMatrixAt(index, piece.matrix);
    this.instanceMatrix.needsUpdate = true;
  }
}
