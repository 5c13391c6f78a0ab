/** A stair in the plan: its steps, an arrow that points up it, and the handles by which it is changed. */
import { classes } from "../../controls/fields";
import type { Point, Stair } from "../../model";
import { add, distance, inward, outline, snap, sub, times, towards, unit } from "../../points";
import { type Session, choice } from "../session";
import { cornerRadius, handle } from "./handles";
import { moveStair, setStairLine } from "./levelEdits";
import { Padlock } from "./planMarks";
import type { Line } from "./sharedWalls";
import { grid } from "./snapping";

/** In metres. */
const tread = 0.27;
const arrowHead = 0.22;
export const usualStairWidth = 1;

export const legsOf = (line: Point[]): Line[] => line.slice(1).map((to, i) => [line[i]!, to]);

/** From the middle of a leg to its side. */
const halfAcross = ([from, to]: Line, width: number): Point => times(inward(unit(sub(to, from))), width / 2);

export function flightOf(leg: Line, width: number): Point[] {
  const half = halfAcross(leg, width);
  return [add(leg[0], half), add(leg[1], half), sub(leg[1], half), sub(leg[0], half)];
}

/** Each but the last runs on past its bend, to fill the corner. */
function flightsOf({ line, width }: Stair): Point[][] {
  return legsOf(line).map(([from, to], i, legs) => {
    const overrun = i < legs.length - 1 ? width / 2 : 0;
    return flightOf([from, towards(from, to, distance(from, to) + overrun)], width);
  });
}

function treadsOf({ kind, line, width }: Stair): string {
  if (kind === "ramp") return "";
  const treads = legsOf(line).flatMap((leg) => {
    const half = halfAcross(leg, width);
    const middles = Array.from({ length: distance(...leg) / tread }, (_, i) => towards(...leg, (i + 1) * tread));
    return middles.map((middle) => `M${add(middle, half)}L${sub(middle, half)}`);
  });
  return treads.join("");
}

function arrowOf({ line }: Stair): string {
  const [before, head] = legsOf(line).at(-1)!;
  const neck = towards(head, before, arrowHead);
  const half = halfAcross([before, head], arrowHead);
  return `M${line.join("L")}M${add(neck, half)}L${head}L${sub(neck, half)}`;
}

export function StairShape({ session, stair, pixel }: { session: Session; stair: Stair; pixel: number }) {
  const index = session.stairs.indexOf(stair);
  const chosen = choice.value.stair === index;
  const label = `${stair.kind} ${index + 1}`;
  const movePoint = (text: string, point: number, by: Point): string =>
    setStairLine(text, index, stair.line.with(point, snap(add(stair.line[point]!, by), grid)));
  return (
    <g class={classes("stair", chosen && "chosen")}>
      <path
        class="flight"
        d={outline(flightsOf(stair))}
        onFocus={() => {
          choice.value = { stair: index };
        }}
        {...handle(session, label, (text, by) => moveStair(text, index, stair, snap(by, grid)))}
      />
      <path class="treads" d={treadsOf(stair)} />
      <path class="arrow" d={arrowOf(stair)} />
      {stair.lock && <Padlock at={stair.line[0]!} pixel={pixel} />}
      {chosen &&
        stair.line.map(([x, z], i) => (
          <circle
            key={i}
            class="handle"
            cx={x}
            cy={z}
            r={cornerRadius * pixel}
            {...handle(session, `${label} point ${i + 1}`, (text, by) => movePoint(text, i, by))}
          />
        ))}
    </g>
  );
}
