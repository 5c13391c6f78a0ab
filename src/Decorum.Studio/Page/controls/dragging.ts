/** The moving of things by the pointer and by the arrow keys. */
import type { Point } from "../model";
import { distance, sub, times } from "../points";

/** The pixels that a pointer may stray in a click. */
export const clickSlack = 3;
export const stepsWithShift = 5;

export const arrows: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Hears how far a thing has moved since the gesture began, whether it has been let go, and what moved it. */
export type Mover = (by: Point, done: boolean, cause: PointerEvent | KeyboardEvent) => void;

export function pointOf(event: MouseEvent, svg: SVGSVGElement): Point {
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM()!.inverse());
  return [x, y];
}

/** Follows the pointer until it is let go. A press that barely moves is no drag. */
export function follow(down: PointerEvent, move: (event: PointerEvent, done: boolean) => void): void {
  const over = new AbortController();
  let moved = false;
  const onMove = (event: PointerEvent): void => {
    moved ||= distance([event.clientX, event.clientY], [down.clientX, down.clientY]) > clickSlack;
    if (moved) move(event, false);
  };
  const onUp = (event: PointerEvent): void => {
    over.abort();
    if (moved) move(event, true);
  };
  addEventListener("pointermove", onMove, { signal: over.signal });
  addEventListener("pointercancel", () => over.abort(), { signal: over.signal });
  addEventListener("pointerup", onUp, { signal: over.signal });
}

/** The handlers of a shape that moves by the pointer, or a step at a time by the arrow keys. */
export const movable = (begin: () => Mover, step: number) => ({
  onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    down.stopPropagation();
    const svg = (down.currentTarget as SVGElement).ownerSVGElement!;
    const start = pointOf(down, svg);
    const move = begin();
    follow(down, (event, done) => move(sub(pointOf(event, svg), start), done, event));
  },
  onKeyDown(event: KeyboardEvent): void {
    const way = arrows[event.key];
    if (!way) return;
    event.preventDefault();
    event.stopPropagation();
    const move = begin();
    move(times(way, event.shiftKey ? stepsWithShift * step : step), true, event);
  },
});
