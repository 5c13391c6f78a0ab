/** A canvas with a camera that the pointer and the keyboard move. It draws only when something has changed. */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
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
import { Empty } from "../controls/fields";
import { Lit, frame, paper } from "./lighting";

export class Stage {
  readonly scene = new Lit();
  readonly camera = new PerspectiveCamera(28);
  readonly renderer: WebGLRenderer;
  readonly controls: OrbitControls;
  /** Runs before each frame. It says whether it changed what casts shadows. */
  prepare: () => boolean = () => false;
  /** Takes a press before the camera does. */
  onPress: (event: PointerEvent) => boolean = () => false;
  onClick: (event: PointerEvent) => void = () => {};
  private readonly watcher = new ResizeObserver(() => this.resize());
  private home?: () => void;
  private untouched = true;
  private pending = 0;

  constructor(readonly canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true });
    this.renderer.setClearColor(paper);
    Object.assign(this.renderer.shadowMap, { enabled: true, autoUpdate: false });
    let down: PointerEvent | undefined;
    canvas.addEventListener("pointerdown", (event) => {
      this.controls.enabled = !((down = event).button === 0 && this.onPress(event));
    });
    canvas.addEventListener("pointerup", (event) => {
      this.controls.enabled = true;
      if (down?.button === 0 && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) <= 3)
        this.onClick(event);
    });
    canvas.addEventListener("keydown", (event) => this.steer(event));
    this.controls = Object.assign(new OrbitControls(this.camera, canvas), {
      maxPolarAngle: 1.5,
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
    (this.home = () => {
      this.controls.target.copy(frame(this.camera, box, from, margin));
      this.controls.update();
      this.untouched = true;
    })();
  }

  /** Draws at the next frame. The canvas then tells how many triangles that took. */
  draw(shadows = true): void {
    this.renderer.shadowMap.needsUpdate ||= shadows;
    this.pending ||= requestAnimationFrame(() => {
      const distance = this.controls.getDistance();
      this.pending = 0;
      Object.assign(this.camera, {
        near: distance / 50,
        far: Math.max(this.camera.far, distance * 4),
      }).updateProjectionMatrix();
      if (this.prepare()) this.renderer.shadowMap.needsUpdate = true;
      this.renderer.render(this.scene, this.camera);
      this.canvas.dataset.triangles = String(this.renderer.info.render.triangles);
      performance.mark("drawn");
    });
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

  private ray(event: MouseEvent): Raycaster {
    const { left, top, width, height } = this.canvas.getBoundingClientRect(),
      caster = new Raycaster();
    caster.setFromCamera(
      new Vector2((2 * (event.clientX - left)) / width - 1, 1 - (2 * (event.clientY - top)) / height),
      this.camera,
    );
    return caster;
  }

  private resize(): void {
    const width = this.canvas.clientWidth || 1,
      height = this.canvas.clientHeight || 1;
    this.renderer.setDrawingBufferSize(width, height, Math.min(2, devicePixelRatio));
    this.camera.aspect = width / height;
    if (this.untouched) this.home?.();
    this.draw(false);
  }

  private steer(event: KeyboardEvent): void {
    const key = event.key.toLowerCase(),
      { target } = this.controls,
      orbit = new Spherical().setFromVector3(this.camera.position.clone().sub(target));
    const axis = (less: string[], more: string[]): number => Number(more.includes(key)) - Number(less.includes(key));
    const turn = axis(["arrowleft"], ["arrowright"]),
      tilt = axis(["arrowup"], ["arrowdown"]),
      away = axis(["+", "="], ["-"]),
      fly = new Vector3(axis(["a"], ["d"]), 0, axis(["w"], ["s"]));
    if (key === "home") this.home?.();
    if (event.ctrlKey || event.metaKey || !(turn || tilt || away || fly.length())) return;
    event.preventDefault();
    this.untouched = false;
    target.add(fly.applyAxisAngle(this.camera.up, orbit.theta).multiplyScalar(orbit.radius / 25));
    this.camera.position
      .setFromSphericalCoords(
        orbit.radius * 1.25 ** away,
        Math.max(0.05, orbit.phi + tilt * 0.1),
        orbit.theta + turn * 0.2,
      )
      .add(target);
    this.controls.update();
  }
}

/** A stage, once it is in the page, and the pane to put there. */
export function useStage(label: string, large = false) {
  const canvas = useRef<HTMLCanvasElement>(null),
    [stage, setStage] = useState<Stage | null>();
  useLayoutEffect(() => {
    try {
      const made = new Stage(canvas.current!);
      setStage(made);
      return () => made.close();
    } catch {
      return setStage(null);
    }
  }, []);
  return [
    stage,
    <div key="stage" class={large ? "pane large" : "pane"}>
      {stage === null ? (
        <Empty>
          <p>This browser has no WebGL, which the 3D view needs. Turn on its hardware acceleration.</p>
        </Empty>
      ) : (
        <canvas
          ref={canvas}
          role="application"
          aria-label={label}
          tabIndex={0}
          title="Drag or use the arrow keys to turn; W, A, S and D to move; + and - to zoom; Home to see it all"
        />
      )}
    </div>,
  ] as const;
}
