import dagre from "@dagrejs/dagre";
import { useMemo } from "preact/hooks";
import { classes } from "../controls/fields";
import type { Arc, Firing, Net } from "../model";

interface Spot {
  x: number;
  y: number;
}

/** In pixels, as are all sizes here. */
const letterWidth = 6.6;
const lineHeight = 14;
const placeBox = { leastWidth: 76, padding: 28, height: 44, radius: 22 };
const transitionBox = { padding: 24, height: 28, radius: 3 };
/** More tokens than this are shown as a number. */
const mostDots = 5;
/** A graph that would have to shrink further scrolls. */
const leastScale = 0.7;

const widthOf = (lines: string[]): number => letterWidth * Math.max(0, ...lines.map((line) => line.length));

/** Nodes have the ids that the server's arcs use: p0, p1… for places, and t0, t1… for transitions. */
function layOut(net: Net) {
  const graph = new dagre.graphlib.Graph({ multigraph: true }).setGraph({
    ranksep: 34,
    nodesep: 22,
    edgesep: 14,
    marginx: 16,
    marginy: 16,
  });
  net.places.forEach((name, i) => {
    const width = Math.max(placeBox.leastWidth, widthOf([name]) + placeBox.padding);
    graph.setNode(`p${i}`, { width, height: placeBox.height });
  });
  net.transitions.forEach(({ name }, i) => {
    graph.setNode(`t${i}`, { width: widthOf([name]) + transitionBox.padding, height: transitionBox.height });
  });
  net.arcs.forEach((arc, i) => {
    const label = { width: widthOf(arc.label), height: lineHeight * arc.label.length, labelpos: "c" } as const;
    graph.setEdge(arc.from, arc.to, label, String(i));
  });
  dagre.layout(graph);
  return graph;
}

/** A smooth line by the middles of a polyline's legs. */
function curve(points: Spot[]): string {
  const legs = points.map(({ x, y }, i) => {
    if (i === 0) return `M${x},${y}`;
    const next = points[i + 1];
    return next ? `Q${x},${y} ${(x + next.x) / 2},${(y + next.y) / 2}` : `L${x},${y}`;
  });
  return legs.join("");
}

const ArrowHeads = () => (
  <>
    <marker
      id="moves"
      viewBox="0 0 10 10"
      refX="10"
      refY="5"
      markerWidth="9"
      markerHeight="9"
      markerUnits="userSpaceOnUse"
      orient="auto"
    >
      <path d="M0,0L10,5L0,10Z" fill="#4b4550" />
    </marker>
    <marker
      id="inhibits"
      viewBox="0 0 10 10"
      refX="9"
      refY="5"
      markerWidth="10"
      markerHeight="10"
      markerUnits="userSpaceOnUse"
      orient="auto"
    >
      <circle cx="5" cy="5" r="4" fill="#fff" stroke="#b4432f" />
    </marker>
  </>
);

/** An arc's route, with the spot for its label. */
type Route = Spot & { points: Spot[] };

function Arrow({ arc, route, fired }: { arc: Arc; route: Route; fired: string }) {
  const inhibits = arc.kind === "inhibits";
  const carried = !inhibits && [arc.from, arc.to].includes(fired);
  const toFirstLine = (lineHeight / 2) * (arc.label.length - 1);
  return (
    <g class={classes("arc", arc.kind, carried && "fired")}>
      <path d={curve(route.points)} marker-end={inhibits ? "url(#inhibits)" : "url(#moves)"} />
      {arc.label.map((line, row) => (
        <text key={row} x={route.x} y={route.y + lineHeight * row - toFirstLine}>
          {line}
        </text>
      ))}
    </g>
  );
}

/** A net with the tokens that it holds after a firing. */
export function NetGraph({ net, firing }: { net: Net; firing?: Firing }) {
  const graph = useMemo(() => layOut(net), [net]);
  const { width = 0, height = 0 } = graph.graph() as { width?: number; height?: number };
  const fired = `t${firing?.transition}`;
  const box = (id: string, radius: number) => {
    const { x, y, width: w, height: h } = graph.node(id) as Spot & { width: number; height: number };
    return { x, y, shape: <rect x={x - w / 2} y={y - h / 2} width={w} height={h} rx={radius} /> };
  };
  return (
    <div class="pane large">
      <div class="net" role="group" aria-label="Net graph" tabIndex={0}>
        <svg
          viewBox={`0 0 ${width} ${height}`}
          width={width}
          style={{ maxWidth: `max(100%, ${width * leastScale}px)` }}
        >
          <ArrowHeads />
          {net.arcs.map((arc, i) => (
            <Arrow key={i} arc={arc} route={graph.edge(arc.from, arc.to, String(i)) as Route} fired={fired} />
          ))}
          {net.places.map((name, i) => {
            const { x, y, shape } = box(`p${i}`, placeBox.radius);
            const tokens = firing?.tokens[i] ?? [];
            return (
              <g key={`p${i}`} class="place" data-place={name} data-tokens={tokens.length}>
                <title>{tokens.map((anchor) => anchor ?? "plain").join(", ") || "No tokens"}</title>
                {shape}
                <text x={x} y={y - (tokens.length > 0 ? 8 : 0)}>
                  {name}
                </text>
                <text class="tokens" x={x} y={y + 9}>
                  {tokens.length > mostDots ? `● × ${tokens.length}` : "●".repeat(tokens.length)}
                </text>
              </g>
            );
          })}
          {net.transitions.map(({ name, chance }, i) => {
            const { x, y, shape } = box(`t${i}`, transitionBox.radius);
            return (
              <g key={`t${i}`} class={`t${i}` === fired ? "transition fired" : "transition"}>
                {chance < 1 && <title>Chance {chance}</title>}
                {shape}
                <text x={x} y={y}>
                  {name}
                </text>
              </g>
            );
          })}
        </svg>
      </div>
    </div>
  );
}
