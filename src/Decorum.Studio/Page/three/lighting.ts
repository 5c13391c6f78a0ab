import { type Box3, DirectionalLight, HemisphereLight, type PerspectiveCamera, Scene, Sphere, Vector3 } from "three";

export const paper = "#f4f1ec";
/** From the subject to a camera that has not been moved. */
export const usualView = new Vector3(0.55, 0.95, 0.8).normalize();

/** A camera sees from this many times nearer than its subject, to this many times farther. */
export const distanceOverNear = 50;
const farOverDistance = 20;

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
    const { camera } = this.sun.shadow;
    camera.left = -radius;
    camera.right = radius;
    camera.top = radius;
    camera.bottom = -radius;
    camera.near = radius / 2;
    camera.far = 3.5 * radius;
    camera.updateProjectionMatrix();
  }
}

function cornersOf({ min, max }: Box3): Vector3[] {
  const corners: Vector3[] = [];
  for (const x of [min.x, max.x])
    for (const y of [min.y, max.y]) for (const z of [min.z, max.z]) corners.push(new Vector3(x, y, z));
  return corners;
}

/** Puts a camera as near as it can be with all of a box in view, and returns the point that it looks at. */
export function frame(camera: PerspectiveCamera, box: Box3, from = usualView, margin = 1.03): Vector3 {
  const centre = box.getCenter(new Vector3());
  const halfHeightPerMetre = Math.tan((camera.fov * Math.PI) / 360) / margin;
  camera.position.copy(centre).add(from);
  camera.lookAt(centre);
  const toCamera = camera.quaternion.clone().invert();
  const distances = cornersOf(box).map((corner) => {
    const { x, y, z } = corner.sub(centre).applyQuaternion(toCamera);
    const halfHeight = Math.max(Math.abs(x) / camera.aspect, Math.abs(y));
    return z + halfHeight / halfHeightPerMetre;
  });
  const back = Math.max(...distances);
  camera.position.copy(from).multiplyScalar(back).add(centre);
  camera.near = back / distanceOverNear;
  camera.far = back * farOverDistance;
  camera.updateProjectionMatrix();
  return centre;
}
