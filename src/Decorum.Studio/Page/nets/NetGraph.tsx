import dagre from "@dagrejs/dagre";
import { useMemo } from "preact/hooks";
import type { Firing, Net } from "../model";

interface Spot {
  x: number;
  y: number;
}

const widthOf = (lines: string[]): number => 6.6 * Math.max(0, ...lines.map((line) => line.length));

function layOut(net: Net) {
  const graph = new dagre.graphlib.Graph({ multigraph: true }).setGraph({
    ranksep: 34,
    nodesep: 22,
    edgesep: 14,
    marginx: 16,
    marginy: 16,
  });
  net.places.forEach((name, i) => graph.setNode(`p${i}`, { width: Math.max(76, widthOf([name]) + 28), height: 44 }));
  net.transitions.forEach(({ name }, i) => graph.setNode(`t${i}`, { width: widthOf([name]) + 24, height: 28 }));
  net.arcs.forEach((arc, i) =>
    graph.setEdge(
      arc.from,
      arc.to,
      { width: widthOf(arc.label), height: 14 * arc.label.length, labelpos: "c" },
      String(i),
    ),
  );
  dagre.layout(graph);
  return graph;
}

/** A smooth line by the middles of a polyline's legs. */
const curve = (points: Spot[]): string =>
  points
    .map(({ x, y }, i) => {
      const next = points[i + 1];
      return i === 0 ? `M${x},${y}` : next ? `Q${x},${y} ${(x + next.x) / 2},${(y + next.y) / 2}` : `L${x},${y}`;
    })
    .join("");

/** A net with the tokens that it holds after a firing. */
export function NetGraph({ net, firing }: { net: Net; firing?: Firing }) {
  const graph = useMemo(() => layOut(net), [net]),
    { width = 0, height = 0 } = graph.graph() as { width?: number; height?: number },
    fired = `t${firing?.transition}`;
  const box = (id: string, radius: number) => {
    const { x, y, width: w, height: h } = graph.node(id) as Spot & { width: number; height: number };
    return { x, y, shape: <rect x={x - w / 2} y={y - h / 2} width={w} height={h} rx={radius} /> };
  };
  return (
    <div class="pane large">
      <div class="net" role="group" aria-label="Net graph" tabIndex={0}>
        <svg viewBox={`0 0 ${width} ${height}`} width={width} style={{ maxWidth: `max(100%, ${width * 0.7}px)` }}>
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
          {net.arcs.map((arc, i) => {
            const { points, x, y } = graph.edge(arc.from, arc.to, String(i)) as Spot & { points: Spot[] };
            return (
              <g
                key={i}
                class={`arc ${arc.kind}${arc.kind !== "inhibits" && [arc.from, arc.to].includes(fired) ? " fired" : ""}`}
              >
                <path d={curve(points)} marker-end={arc.kind === "inhibits" ? "url(#inhibits)" : "url(#moves)"} />
                {arc.label.map((line, row) => (
                  <text key={row} x={x} y={y + 14 * row - 7 * (arc.label.length - 1)}>
                    {line}
                  </text>
                ))}
              </g>
            );
          })}
          {net.places.map((name, i) => {
            const { x, y, shape } = box(`p${i}`, 22),
              tokens = firing?.tokens[i] ?? [];
            return (
              <g key={`p${i}`} class="place" data-place={name} data-tokens={tokens.length}>
                <title>{tokens.map((anchor) => anchor ?? "plain").join(", ") || "No tokens"}</title>
                {shape}
                <text x={x} y={y - (tokens.length > 0 ? 8 : 0)}>
                  {name}
                </text>
                <text class="tokens" x={x} y={y + 9}>
                  {tokens.length > 5 ? `● × ${tokens.length}` : "●".repeat(tokens.length)}
                </text>
              </g>
            );
          })}
          {net.transitions.map(({ name, chance }, i) => {
            const { x, y, shape } = box(`t${i}`, 3);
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
