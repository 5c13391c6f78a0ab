import { type Box3, DirectionalLight, HemisphereLight, type PerspectiveCamera, Scene, Sphere, Vector3 } from "three";

export const paper = "#f4f1ec";
/** From the subject to a camera that has not been moved. */
export const usualView = new Vector3(0.55, 0.95, 0.8).normalize();

/** A scene with a sky and a sun. */
export class Lit extends Scene {
  readonly sky = new HemisphereLight("#ffffff", "#a89c94", 1.95);
  readonly sun = new DirectionalLight("#fff3e0", 1.55);

  constructor() {
    super();
    this.sun.castShadow = true;
    this.sun.shadow.mapSize.set(1024, 1024);
    this.add(this.sky, this.sun, this.sun.target);
  }

  /** Has the sun's shadows cover a box. */
  cover(box: Box3): void {
    const { center, radius } = box.getBoundingSphere(new Sphere());
    this.sun.target.position.copy(center);
    this.sun.position
      .set(-0.3, 1, 0.55)
      .setLength(2 * radius)
      .add(center);
    this.sun.shadow.normalBias = radius / 300;
    Object.assign(this.sun.shadow.camera, {
      left: -radius,
      right: radius,
      top: radius,
      bottom: -radius,
      near: radius / 2,
      far: 3.5 * radius,
    }).updateProjectionMatrix();
  }
}

/** Puts a camera as near as it can be with all of a box in view, and returns the point that it looks at. */
export function frame(camera: PerspectiveCamera, box: Box3, from = usualView, margin = 1.03): Vector3 {
  const centre = box.getCenter(new Vector3()),
    tall = Math.tan((camera.fov * Math.PI) / 360) / margin;
  camera.position.copy(centre).add(from);
  camera.lookAt(centre);
  const back = Math.max(
    ...[0, 1, 2, 3, 4, 5, 6, 7].map((i) => {
      const { x, y, z } = new Vector3(
        (i & 1 ? box.max : box.min).x,
        (i & 2 ? box.max : box.min).y,
        (i & 4 ? box.max : box.min).z,
      )
        .sub(centre)
        .applyQuaternion(camera.quaternion.clone().invert());
      return z + Math.max(Math.abs(x) / camera.aspect, Math.abs(y)) / tall;
    }),
  );
  camera.position.copy(from).multiplyScalar(back).add(centre);
  Object.assign(camera, { near: back / 50, far: back * 20 }).updateProjectionMatrix();
  return centre;
}
