/** A canvas with a camera that the pointer and the keyboard move. It draws only when something has changed. */
import {
  type Box3,
  type Intersection,
  type Object3D,
  PerspectiveCamera,
  Plane,
  Raycaster,
  Spherical,
  Vector2,
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { clickSlack, follow } from "../controls/dragging";
import { Lit, distanceOverNear, frame, paper } from "./lighting";
import type { Walker } from "./Walker";

const fieldOfView = 28;
/** The camera of someone who walks. */
const eyes = { fov: 62, near: 0.05, far: 300 };
/** Radians from straight above, between which the camera stays over the ground and has a heading. */
const leastTilt = 0.05;
const mostTilt = 1.5;
/** What one press of a key does: radians, a factor of the distance, and the presses that fly that distance. */
const turnStep = 0.2;
const tiltStep = 0.1;
const zoomStep = 1.25;
const flightSteps = 25;
const farOverDistance = 4;
const mostPixelRatio = 2;
/** Of the view to a part that is framed, so that some of what is around it shows. */
const closeMargin = 1.15;

export class Stage {
  readonly scene = new Lit();
  readonly camera = new PerspectiveCamera(fieldOfView);
  readonly renderer: WebGLRenderer;
  readonly controls: OrbitControls;
  /** Runs before each frame. It says whether it changed what casts shadows. */
  prepare: () => boolean = () => false;
  /** Takes a press before the camera does. */
  onPress: (event: PointerEvent) => boolean = () => false;
  onClick: (event: PointerEvent) => void = () => {};
  /** Hears the pointer move while no button is down. */
  onHover: (event: PointerEvent) => void = () => {};
  /** Has the camera, in place of the controls. */
  walker?: Walker;
  private readonly watcher = new ResizeObserver(() => this.resize());
  /** Frames again what was last looked at. */
  private home?: () => void;
  /** Until the user moves the camera, a resize frames the subject again. */
  private untouched = true;
  /** The frame that is asked for: 0 for none, and -1 once closed, so that none is asked for again. */
  private pending = 0;

  constructor(readonly canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true });
    this.renderer.setClearColor(paper);
    Object.assign(this.renderer.shadowMap, { enabled: true, autoUpdate: false });
    // Before the controls are made, so that a press comes here first.
    this.listenForPresses();
    canvas.addEventListener("keydown", (event) => this.steer(event));
    canvas.addEventListener("keyup", (event) => this.walker?.release(event.key));
    canvas.addEventListener("blur", () => this.walker?.release());
    this.controls = Object.assign(new OrbitControls(this.camera, canvas), {
      maxPolarAngle: mostTilt,
      zoomToCursor: true,
      screenSpacePanning: false,
    });
    this.controls.addEventListener("start", () => {
      this.untouched = false;
    });
    this.controls.addEventListener("change", () => this.draw(false));
    this.watcher.observe(canvas);
    this.resize();
  }

  look(box: Box3, from?: Vector3, margin?: number): void {
    this.home = () => {
      this.controls.target.copy(frame(this.camera, box, from, margin));
      this.controls.update();
      this.untouched = true;
    };
    this.home();
  }

  /** Frames a part of what was looked at, from the side that the camera is on. Home still frames the whole. */
  closeIn(box: Box3): void {
    if (this.walker) return;
    const from = this.camera.position.clone().sub(this.controls.target).normalize();
    this.controls.target.copy(frame(this.camera, box, from, closeMargin));
    this.controls.update();
    this.untouched = false;
  }

  /** Hands the camera to someone who walks, or with nobody back to the controls. */
  walk(walker: Walker | undefined): void {
    if (!walker && !this.walker) return;
    this.walker = walker;
    this.controls.enabled = !walker;
    this.camera.fov = walker ? eyes.fov : fieldOfView;
    if (walker) this.canvas.focus();
    else this.home?.();
    this.draw();
  }

  /** Draws at the next frame. The canvas then tells how many triangles that took, and where the eye was. */
  draw(shadows = true): void {
    this.renderer.shadowMap.needsUpdate ||= shadows;
    this.pending ||= requestAnimationFrame(() => this.render());
  }

  /** The nearest visible thing under the pointer. */
  hit(event: MouseEvent, among: Object3D[]): Intersection | undefined {
    const shown = (object: Object3D | null): boolean => !object || (object.visible && shown(object.parent));
    return this.ray(event)
      .intersectObjects(among)
      .find(({ object }) => object.type === "Mesh" && shown(object));
  }

  /** The point under the pointer at some height. */
  at(event: MouseEvent, height: number): Vector3 | null {
    return this.ray(event).ray.intersectPlane(new Plane(new Vector3(0, 1, 0), -height), new Vector3());
  }

  close(): void {
    cancelAnimationFrame(this.pending);
    this.pending = -1;
    this.watcher.disconnect();
    this.controls.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }

  private listenForPresses(): void {
    let down: PointerEvent | undefined;
    this.canvas.addEventListener("pointerdown", (event) => {
      down = event;
      const taken = event.button === 0 && this.onPress(event);
      this.controls.enabled = !taken && !this.walker;
      if (!taken) this.lookAround(event);
    });
    this.canvas.addEventListener("pointermove", (event) => event.buttons === 0 && this.onHover(event));
    this.canvas.addEventListener("pointerup", (event) => {
      this.controls.enabled = !this.walker;
      if (down?.button !== 0) return;
      const strayed = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
      if (strayed <= clickSlack) this.onClick(event);
    });
  }

  private lookAround(down: PointerEvent): void {
    if (!this.walker) return;
    let last = down;
    follow(down, (event) => {
      this.walker?.lookAround(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
      this.draw(false);
    });
  }

  private placeCamera(): void {
    if (this.walker) {
      Object.assign(this.camera, eyes);
      if (this.walker.carry(this.camera)) this.draw(false);
      return;
    }
    const distance = this.controls.getDistance();
    this.camera.near = distance / distanceOverNear;
    this.camera.far = Math.max(this.camera.far, distance * farOverDistance);
  }

  private render(): void {
    this.pending = 0;
    this.placeCamera();
    this.canvas.dataset.eye = this.camera.position.toArray().join();
    this.camera.updateProjectionMatrix();
    if (this.prepare()) this.renderer.shadowMap.needsUpdate = true;
    this.renderer.render(this.scene, this.camera);
    this.canvas.dataset.triangles = String(this.renderer.info.render.triangles);
    performance.mark("drawn");
  }

  private ray(event: MouseEvent): Raycaster {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    // From -1 to 1 across the canvas, with Y up.
    const x = (2 * (event.clientX - left)) / width - 1;
    const y = 1 - (2 * (event.clientY - top)) / height;
    const caster = new Raycaster();
    caster.setFromCamera(new Vector2(x, y), this.camera);
    return caster;
  }

  private resize(): void {
    const width = this.canvas.clientWidth || 1;
    const height = this.canvas.clientHeight || 1;
    this.renderer.setDrawingBufferSize(width, height, Math.min(mostPixelRatio, devicePixelRatio));
    this.camera.aspect = width / height;
    if (this.untouched) this.home?.();
    this.draw(false);
  }

  private steer(event: KeyboardEvent): void {
    if (!this.walker) return this.orbit(event);
    if (!this.walker.press(event)) return;
    event.preventDefault();
    this.draw(false);
  }

  private orbit(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const { target } = this.controls;
    const orbit = new Spherical().setFromVector3(this.camera.position.clone().sub(target));
    const axis = (less: string[], more: string[]): number => Number(more.includes(key)) - Number(less.includes(key));
    const turn = axis(["arrowleft"], ["arrowright"]);
    const tilt = axis(["arrowup"], ["arrowdown"]);
    const away = axis(["+", "="], ["-"]);
    const fly = new Vector3(axis(["a"], ["d"]), 0, axis(["w"], ["s"]));
    if (key === "home") this.home?.();
    const moves = turn !== 0 || tilt !== 0 || away !== 0 || fly.length() > 0;
    if (event.ctrlKey || event.metaKey || !moves) return;
    event.preventDefault();
    this.untouched = false;
    target.add(fly.applyAxisAngle(this.camera.up, orbit.theta).multiplyScalar(orbit.radius / flightSteps));
    const radius = orbit.radius * zoomStep ** away;
    const phi = Math.max(leastTilt, orbit.phi + tilt * tiltStep);
    const theta = orbit.theta + turn * turnStep;
    this.camera.position.setFromSphericalCoords(radius, phi, theta).add(target);
    this.controls.update();
  }
}
