import { type Object3D, PerspectiveCamera, type Scene, Vector3, type WebGLRenderer, WebGLRenderTarget } from "three";

const reflectedLayer = 1;
const detailLayer = 2;

/** Makes an object and its children show in the polished floor. */
export function reflected<T extends Object3D>(object: T): T {
  object.traverse((part) => part.layers.enable(reflectedLayer));
  return object;
}

/** The same for small things of many triangles, which the lowest grade leaves out of the reflection. */
export function reflectedDetail<T extends Object3D>(object: T): T {
  object.layers.enable(detailLayer);
  return object;
}

/** The view from under the floor, which the floor shows as its reflection. */
export class Mirror {
  private readonly target = new WebGLRenderTarget();
  private readonly camera = new PerspectiveCamera();
  private readonly ahead = new Vector3();
  readonly uniforms = { reflection: { value: this.target.texture }, streak: { value: 0 } };

  constructor() {
    this.camera.up.set(0, -1, 0);
  }

  resize(width: number, height: number, detailed: boolean) {
    this.camera.layers.set(reflectedLayer);
    if (detailed) this.camera.layers.enable(detailLayer);
    this.target.setSize(Math.ceil(width), Math.ceil(height));
    this.uniforms.streak.value = detailed ? 0.004 : 0;
  }

  draw(renderer: WebGLRenderer, scene: Scene, viewer: PerspectiveCamera) {
    const { camera, ahead } = this;
    viewer.getWorldDirection(ahead).add(viewer.position);
    camera.position.copy(viewer.position).setY(-viewer.position.y);
    camera.lookAt(ahead.setY(-ahead.y));
    // Turning the camera over swaps left and right, and with them the lens's sideways shift.
    camera.projectionMatrix.copy(viewer.projectionMatrix).elements[8] *= -1;
    renderer.setRenderTarget(this.target);
    renderer.render(scene, camera);
    renderer.setRenderTarget(null);
  }
}
