/** Moves a stage's camera as a person who walks: W, A, S and D to step, and the arrows or a drag to look. */
import { Euler, type PerspectiveCamera } from "three";
import type { Point } from "../model";
import { add, clamp, radians, times, turned, unit } from "../points";

/** Says at what height someone would stand at a point, who now stands at some height; or that they cannot. */
export type Footing = (at: Point, from: number) => number | undefined;

export interface Ground {
  footing: Footing;
  /** Whether something is in the way of someone who stands at a point and a height. */
  bumps: (at: Point, height: number) => boolean;
}

export interface Walk {
  start: () => Stance;
  ground: Ground;
}

export interface Stance {
  at: Point;
  floor: number;
  /** Degrees about Y, where 0 faces +Z. */
  facing: number;
}

/** In metres, and metres a second. */
const eyeHeight = 1.65;
const pace = 2.2;
/** Short enough that no step passes through a wall. */
const longestStep = 0.05;
/** In degrees, a second and a pixel. */
const turnRate = 100;
const turnPerPixel = 0.2;
const mostPitch = 80;
const startPitch = -8;
/** In seconds: the most that one frame counts for, and what a tap counts for. */
const longestFrame = 0.25;
const tap = 0.1;
const steeringKeys = ["w", "a", "s", "d", "arrowup", "arrowdown", "arrowleft", "arrowright"];

export class Walker {
  private readonly held = new Set<string>();
  private pitch = startPitch;
  private lastFrame = 0;

  constructor(
    readonly stance: Stance,
    public ground: Ground,
  ) {}

  /** Says whether the key is one of its own. */
  press(event: KeyboardEvent): boolean {
    const key = event.key.toLowerCase();
    if (!steeringKeys.includes(key) || event.ctrlKey || event.metaKey) return false;
    if (this.held.has(key)) return true;
    this.held.add(key);
    this.lastFrame = performance.now();
    this.advance(tap);
    return true;
  }

  release(key?: string): void {
    if (key) this.held.delete(key.toLowerCase());
    else this.held.clear();
  }

  /** By so many pixels of a drag. */
  lookAround(across: number, down: number): void {
    this.stance.facing -= across * turnPerPixel;
    this.pitch = clamp(this.pitch - down * turnPerPixel, -mostPitch, mostPitch);
  }

  /** Puts the camera at the eyes, and says whether the walker is still on the move. */
  carry(camera: PerspectiveCamera): boolean {
    const now = performance.now();
    this.advance(Math.min(longestFrame, (now - this.lastFrame) / 1000));
    this.lastFrame = now;
    const { at, floor, facing } = this.stance;
    camera.position.set(at[0], floor + eyeHeight, at[1]);
    // A camera looks along -Z.
    camera.quaternion.setFromEuler(new Euler(radians(this.pitch), radians(facing + 180), 0, "YXZ"));
    return this.held.size > 0;
  }

  private advance(seconds: number): void {
    const axis = (less: string[], more: string[]): number =>
      Number(more.some((key) => this.held.has(key))) - Number(less.some((key) => this.held.has(key)));
    this.stance.facing += axis(["arrowright"], ["arrowleft"]) * turnRate * seconds;
    const way = turned(unit([axis(["d"], ["a"]), axis(["s", "arrowdown"], ["w", "arrowup"])]), this.stance.facing);
    const steps = Math.ceil((pace * seconds) / longestStep);
    for (let i = 0; i < steps; i++) this.step(times(way, (pace * seconds) / steps));
  }

  /** Slides along what is in the way. */
  private step([x, z]: Point): void {
    const tries: Point[] = [
      [x, z],
      [x, 0],
      [0, z],
    ];
    const { footing, bumps } = this.ground;
    // Someone on whom an item has been dropped can walk out of it.
    const isInside = bumps(this.stance.at, this.stance.floor);
    for (const by of tries) {
      const at = add(this.stance.at, by);
      const floor = footing(at, this.stance.floor);
      if (floor === undefined || (!isInside && bumps(at, floor))) continue;
      Object.assign(this.stance, { at, floor });
      return;
    }
  }
}
