/** A drawing in metres that pans and zooms. */
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Point } from "../model";
import { add, mix, sub, times } from "../points";
import { arrows, follow, pointOf } from "./dragging";

/** Of the view to what is framed. */
const margin = 1.16;
/** Metres, which keeps a frame of no size from zooming without end. */
const leastPixel = 0.0005;
const pixelsPerArrow = 40;
const zoomOutStep = 1.25;
const zoomInStep = 0.8;
/** How far the wheel turns to zoom by a factor of e. */
const wheelPerZoom = 800;

interface Props {
  label: string;
  style?: string;
  /** What to show at first, and again whenever the subject changes. */
  fit: [Point, Point];
  /** What to show then instead. Home still shows all. */
  focus?: [Point, Point];
  subject: string;
  /** Such as a storey. The view stays when this changes, unless it would then show nothing. */
  layer?: number;
  /** Takes a press on the background, which otherwise pans. */
  onPress?: (at: Point, event: PointerEvent, svg: SVGSVGElement, pixel: number) => boolean;
  /** Takes a key, which otherwise may pan or zoom. */
  onKey?: (event: KeyboardEvent) => boolean;
  onHover?: (at: Point, event: PointerEvent) => void;
  /** Is told the metres in a pixel, and the corners of what is in view. */
  children: (pixel: number, view: [Point, Point]) => ComponentChildren;
}

const overlap = ([low, high]: [Point, Point], [from, to]: [Point, Point]): boolean =>
  [...sub(high, from), ...sub(to, low)].every((reach) => reach > 0);

export function Map({ label, style = "", fit, focus, subject, layer, onPress, onKey, onHover, children }: Props) {
  const svg = useRef<SVGSVGElement>(null);
  const [size, setSize] = useState<Point>([600, 600]);
  const [frame, setFrame] = useState(fit);
  useLayoutEffect(() => setFrame((now) => (overlap(now, fit) ? now : fit)), [layer]);
  useLayoutEffect(() => setFrame(focus ?? fit), [subject]);
  useLayoutEffect(() => {
    const watcher = new ResizeObserver(() => setSize([svg.current?.clientWidth || 1, svg.current?.clientHeight || 1]));
    watcher.observe(svg.current!);
    return () => watcher.disconnect();
  }, []);
  const span = sub(frame[1], frame[0]);
  const middle = mix(...frame);
  const pixel = margin * Math.max(span[0] / size[0], span[1] / size[1], leastPixel);
  const corner = sub(middle, times(size, pixel / 2));
  const pan = (by: Point): void => setFrame([add(frame[0], by), add(frame[1], by)]);
  const zoom = (about: Point, by: number): void => setFrame([mix(about, frame[0], by), mix(about, frame[1], by)]);
  const press = (down: PointerEvent): void => {
    const taken = down.button === 0 && onPress?.(pointOf(down, svg.current!), down, svg.current!, pixel);
    if (taken) return;
    follow(down, (event) => {
      const dragged: Point = [down.clientX - event.clientX, down.clientY - event.clientY];
      pan(times(dragged, pixel));
    });
  };
  const key = (event: KeyboardEvent): void => {
    if (onKey?.(event)) return;
    const way = arrows[event.key];
    if (way) pan(times(way, pixelsPerArrow * pixel));
    else if (event.key === "Home") setFrame(fit);
    else if ("+=-".includes(event.key) && !event.ctrlKey) zoom(middle, event.key === "-" ? zoomOutStep : zoomInStep);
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
        onPointerMove={(event) => onHover?.(pointOf(event, svg.current!), event)}
        onKeyDown={key}
        onWheel={(event) => {
          event.preventDefault();
          zoom(pointOf(event, svg.current!), Math.exp(event.deltaY / wheelPerZoom));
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
