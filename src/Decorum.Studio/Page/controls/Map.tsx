/** A drawing in metres that pans and zooms, and the dragging of things in it. */
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Point } from "../model";
import { add, distance, mix, sub, times } from "../points";

const arrows: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Hears how far a thing has moved since the gesture began, and whether it has been let go. */
export type Mover = (by: Point, done: boolean) => void;

export function pointOf(event: MouseEvent, svg: SVGSVGElement): Point {
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM()!.inverse());
  return [x, y];
}

/** Follows the pointer until it is let go. A press that barely moves is no drag. */
export function follow(down: PointerEvent, move: (event: PointerEvent, done: boolean) => void): void {
  const over = new AbortController();
  let moved = false;
  addEventListener(
    "pointermove",
    (event) => {
      moved ||= distance([event.clientX, event.clientY], [down.clientX, down.clientY]) > 3;
      if (moved) move(event, false);
    },
    { signal: over.signal },
  );
  addEventListener("pointercancel", () => over.abort(), { signal: over.signal });
  addEventListener(
    "pointerup",
    (event) => {
      over.abort();
      if (moved) move(event, true);
    },
    { signal: over.signal },
  );
}

/** The handlers of a shape that moves by the pointer, or a step at a time by the arrow keys. */
export const movable = (begin: () => Mover, step: number) => ({
  onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    down.stopPropagation();
    const svg = (down.currentTarget as SVGElement).ownerSVGElement!,
      start = pointOf(down, svg),
      move = begin();
    follow(down, (event, done) => move(sub(pointOf(event, svg), start), done));
  },
  onKeyDown(event: KeyboardEvent): void {
    const way = arrows[event.key];
    if (!way) return;
    event.preventDefault();
    event.stopPropagation();
    begin()(times(way, event.shiftKey ? 5 * step : step), true);
  },
});

interface Props {
  label: string;
  style?: string;
  /** What to show at first, and again whenever the subject changes. */
  fit: [Point, Point];
  subject: string;
  /** Takes a press on the background, which otherwise pans. */
  onPress?: (at: Point, event: PointerEvent, svg: SVGSVGElement) => boolean;
  /** Is told the metres in a pixel, and the corners of what is in view. */
  children: (pixel: number, view: [Point, Point]) => ComponentChildren;
}

export function Map({ label, style = "", fit, subject, onPress, children }: Props) {
  const svg = useRef<SVGSVGElement>(null),
    [size, setSize] = useState<Point>([600, 600]),
    [frame, setFrame] = useState(fit);
  useLayoutEffect(() => setFrame(fit), [subject]);
  useLayoutEffect(() => {
    const watcher = new ResizeObserver(() => setSize([svg.current?.clientWidth || 1, svg.current?.clientHeight || 1]));
    watcher.observe(svg.current!);
    return () => watcher.disconnect();
  }, []);
  const span = sub(frame[1], frame[0]),
    middle = mix(...frame),
    pixel = 1.16 * Math.max(span[0] / size[0], span[1] / size[1], 0.0005),
    corner = sub(middle, times(size, pixel / 2));
  const pan = (by: Point): void => setFrame([add(frame[0], by), add(frame[1], by)]);
  const zoom = (about: Point, by: number): void => setFrame([mix(about, frame[0], by), mix(about, frame[1], by)]);
  const press = (down: PointerEvent): void => {
    if (down.button !== 0 || !onPress?.(pointOf(down, svg.current!), down, svg.current!))
      follow(down, (event) => pan(times([down.clientX - event.clientX, down.clientY - event.clientY], pixel)));
  };
  const key = (event: KeyboardEvent): void => {
    const way = arrows[event.key];
    if (way) pan(times(way, 40 * pixel));
    else if (event.key === "Home") setFrame(fit);
    else if ("+=-".includes(event.key) && !event.ctrlKey) zoom(middle, event.key === "-" ? 1.25 : 0.8);
  };
  return (
    <div class="pane">
      <svg
        ref={svg}
        class={`map ${style}`}
        role="group"
        aria-label={label}
        tabindex={0}
        viewBox={[...corner, ...times(size, pixel)].join(" ")}
        onPointerDown={press}
        onKeyDown={key}
        onWheel={(event) => {
          event.preventDefault();
          zoom(pointOf(event, svg.current!), Math.exp(event.deltaY / 800));
        }}
      >
        {children(pixel, [corner, add(corner, times(size, pixel))])}
      </svg>
    </div>
  );
}

/** Text that keeps its size on the screen. */
export const Label = ({ at, pixel, text }: { at: Point; pixel: number; text: string }) => (
  <text transform={`translate(${at}) scale(${pixel})`} font-size="11">
    {text}
  </text>
);
