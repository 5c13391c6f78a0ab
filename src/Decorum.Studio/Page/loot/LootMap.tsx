/** A level from above, with its paths, what each sees, its loot, and a start and a goal to drag. */
import { type Mover, movable } from "../controls/dragging";
import { Label, Map } from "../controls/Map";
import type { Loot, Point } from "../model";
import { add, distance, extent, outline, snap } from "../points";

type Layout = NonNullable<Loot["layout"]>;
type LootItem = Layout["items"][number];
export type Route = Layout["paths"][number] & { colour: string };

const sharedColour = "#d92626";
const unseenColour = "#2b2830";
/** In pixels. */
const endRadius = 19;
const itemRadius = 7;
const labelRise = 16;
/** The presses of an arrow key that take an end across the level. */
const stepsAcross = 100;
const endGrid = 0.01;
/** The paths share this opacity between them, down to the faintest that shows. */
const sightOpacity = 0.4;
const faintestSight = 0.09;

/** A unique item has the colour of its path. */
function colourOf({ kind, id }: LootItem, paths: Route[]): string {
  if (kind === "shared") return sharedColour;
  return paths.find((path) => id.startsWith(`unique-${path.id}-`))?.colour ?? unseenColour;
}

const Marker = ({ item, colour, pixel }: { item: LootItem; colour: string; pixel: number }) => (
  <g>
    <circle
      data-loot={item.id}
      cx={item.at[0]}
      cy={item.at[1]}
      r={itemRadius * pixel}
      fill={colour}
      stroke="#fff"
      stroke-width={2}
    />
    <Label at={add(item.at, [0, -labelRise * pixel])} pixel={pixel} text={item.id} />
  </g>
);

interface Props {
  file: string;
  level: Loot["level"];
  items: LootItem[];
  paths: Route[];
  shown: Route[];
  onMoveEnd: (key: "from" | "to", to: Point) => void;
}

export function LootMap({ file, level, items, paths, shown, onMoveEnd }: Props) {
  const box = extent(level.open.flat());
  const opacity = Math.max(faintestSight, sightOpacity / shown.length);

  function end(key: "from" | "to", label: string, pixel: number) {
    const at = level[key];
    const move: Mover = (by) => onMoveEnd(key, snap(add(at, by), endGrid));
    const handlers = movable(() => move, distance(...box) / stepsAcross);
    return (
      <g key={key}>
        <circle
          class="handle"
          cx={at[0]}
          cy={at[1]}
          r={endRadius * pixel}
          tabindex={0}
          role="button"
          aria-label={label}
          {...handlers}
        />
        <Label at={at} pixel={pixel} text={label} />
      </g>
    );
  }

  return (
    <Map label="Level" style="solid" fit={box} subject={file}>
      {(pixel) => (
        <>
          <path fill="#cfc8bb" d={outline(level.open)} />
          <path fill="#fffdf9" d={outline(level.ground)} />
          {shown.map((path) => (
            <path key={path.id} data-sight={path.id} fill={path.colour} fill-opacity={opacity} d={outline(path.seen)} />
          ))}
          {shown.map((path) => (
            <path
              key={path.id}
              class="route"
              data-path={path.id}
              stroke={path.colour}
              d={path.pieces.map((piece) => `M${piece.join("L")}`).join("")}
            />
          ))}
          {items.map((item) => (
            <Marker key={item.id} item={item} colour={colourOf(item, paths)} pixel={pixel} />
          ))}
          {end("from", "Start", pixel)}
          {end("to", "Goal", pixel)}
        </>
      )}
    </Map>
  );
}
