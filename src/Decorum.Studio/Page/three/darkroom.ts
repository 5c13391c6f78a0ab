/** Takes small pictures, all with one renderer, since a page may have only a few. */
import { type Box3, type Object3D, PerspectiveCamera, type Vector3, WebGLRenderer } from "three";
import { Lit, frame, paper } from "./lighting";
import { discard } from "./meshes";

const fieldOfView = 22;
/** Pixels. A picture no wider than this has no shadows. */
const thumbnailWidth = 200;

const scene = new Lit();
const camera = new PerspectiveCamera(fieldOfView);
let renderer: WebGLRenderer | undefined;

export function photograph(subject: Object3D, box: Box3, film: HTMLCanvasElement, from?: Vector3): void {
  renderer ??= new WebGLRenderer({ antialias: true });
  renderer.shadowMap.enabled = true;
  renderer.setClearColor(paper);
  if (renderer.domElement.width !== film.width || renderer.domElement.height !== film.height)
    renderer.setSize(film.width, film.height, false);
  camera.aspect = film.width / film.height;
  frame(camera, box, from);
  scene.add(subject).cover(box);
  scene.sun.castShadow = film.width > thumbnailWidth;
  renderer.render(scene, camera);
  film.getContext("2d")?.drawImage(renderer.domElement, 0, 0);
  film.dataset.drawn = "true";
  discard(subject);
}
