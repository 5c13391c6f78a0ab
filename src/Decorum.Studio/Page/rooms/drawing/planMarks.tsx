/** What the plan shows and nobody drags: the grid, fixtures, overlays, sizes, locks and the place of a mistake. */
import { classes } from "../../controls/fields";
import { Label } from "../../controls/Map";
import type { Drawn, Fixture, Furnished, Point } from "../../model";
import { add, contains, distance, edges, inward, mix, outline, round, sub, times, unit } from "../../points";
import type { Layer } from "../overlays";

/** In pixels. */
const leastGridGap = 12;
const shortestLabelledWall = 40;
const labelOffset = 24;
const mistakeRadius = 14;
/** In metres. A fixture that starts higher is drawn as a plan draws a beam, in broken lines. */
const overheadHeight = 1;
/** In pixels, about its middle: the body, and the shackle. */
const padlock = "M-5,-1h10v8h-10ZM-3,-1v-3a3,3 0 0 1 6,0v3h-1.5v-3a1.5,1.5 0 0 0 -3,0v3Z";

export const metres = (length: number): string => `${round(length, 0.01)} m`;

/** Lines a metre apart, or a power of ten where those would be too close. */
export function Grid({ view: [min, max], pixel }: { view: [Point, Point]; pixel: number }) {
  const step = 10 ** Math.max(0, Math.ceil(Math.log10(pixel * leastGridGap)));
  const marksAlong = (axis: 0 | 1): number[] => {
    const first = Math.floor(min[axis] / step);
    const length = (max[axis] - min[axis]) / step + 2;
    return Array.from({ length }, (_, i) => (first + i) * step);
  };
  const upright = marksAlong(0).map((x) => `M${x},${min[1]}V${max[1]}`);
  const level = marksAlong(1).map((z) => `M${min[0]},${z}H${max[0]}`);
  return <path class="grid" d={upright.join("") + level.join("")} />;
}

export function Overlay({ layer }: { layer: Layer }) {
  const { name, colour, outlined, shapes } = layer;
  return (
    <g
      class="overlay"
      data-layer={name}
      fill={colour}
      fill-opacity={outlined ? 0.18 : 0.35}
      stroke={outlined ? colour : "none"}
    >
      {outlined ? (
        shapes.map((shape, i) => (
          <path key={i} d={outline([shape.corners])} pointer-events={shape.title ? "stroke" : undefined}>
            {shape.title && <title>{shape.title}</title>}
          </path>
        ))
      ) : (
        <path d={outline(shapes.map((shape) => shape.corners))} />
      )}
    </g>
  );
}

/** The level's own solids, lowest first, and the gaps in its walls. */
export function Fixtures({ fixtures }: { fixtures: Fixture[] }) {
  return (
    <g pointer-events="none">
      {fixtures
        .filter((fixture) => fixture.kind !== "gap" || fixture.low < overheadHeight)
        .toSorted((a, b) => a.high - b.high)
        .map(({ corners, kind, low }, i) => (
          <path key={i} class={classes("fixture", kind, low >= overheadHeight && "overhead")} d={outline([corners])} />
        ))}
    </g>
  );
}

/** An area of water may be drawn past the walls, where there is none. */
export const Water = ({ room, id }: { room: Drawn; id: string }) => (
  <g pointer-events="none">
    <clipPath id={id}>
      <path d={outline([room.outline, ...room.holes])} clip-rule="evenodd" />
    </clipPath>
    {room.water.map((area, i) => (
      <path key={i} class="water" d={outline([area])} clip-path={`url(#${id})`} />
    ))}
  </g>
);

/** The length of each wall of a ring, beside it on the outside. */
export function Sizes({ ring, pixel }: { ring: Point[]; pixel: number }) {
  const beside = ([from, to]: [Point, Point]): Point => {
    const step = times(inward(unit(sub(to, from))), labelOffset * pixel);
    const oneSide = add(mix(from, to), step);
    return contains(ring, oneSide) ? sub(mix(from, to), step) : oneSide;
  };
  return (
    <g class="sizes">
      {edges(ring)
        .filter((wall) => distance(...wall) > shortestLabelledWall * pixel)
        .map((wall, i) => (
          <Label key={i} at={beside(wall)} pixel={pixel} text={metres(distance(...wall))} />
        ))}
    </g>
  );
}

export const Padlock = ({ at, pixel }: { at: Point; pixel: number }) => (
  <path class="padlock" d={padlock} transform={`translate(${at}) scale(${pixel})`} />
);

interface MistakeProps {
  place: NonNullable<Furnished["faultPlace"]>;
  rooms: Drawn[];
  pixel: number;
}

export const Mistake = ({ place, rooms, pixel }: MistakeProps) => (
  <g class="mistake">
    {rooms
      .filter((room) => place.rooms.includes(room.id))
      .map((room, i) => (
        <path key={i} d={outline([room.outline])} />
      ))}
    {place.points.map(([x, z], i) => (
      <circle key={i} cx={x} cy={z} r={mistakeRadius * pixel} />
    ))}
  </g>
);
