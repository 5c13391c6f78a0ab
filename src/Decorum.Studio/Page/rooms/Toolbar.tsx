/** The bar over the rooms: how they are viewed, and what a click on them does. */
import { signal } from "@preact/signals";
import { Choices } from "../controls/fields";
import { type Tool, tool, tools } from "./drawing/tools";
import { closePalette, openPalette, palette } from "./Palette";
import type { Session } from "./session";
import { StoreyPicker } from "./storeys";

const modes = ["3D", "Plan", "Both", "Walk", "Nine seeds"] as const;
export const mode = signal<(typeof modes)[number]>("Both");

export const showsPlan = (): boolean => mode.value === "Plan" || mode.value === "Both";

/** These open the palette, each on a query. */
const queries = { Marker: "marker", Prop: "" };
const adders = Object.keys(queries) as (keyof typeof queries)[];
const isAdder = (name: string): name is keyof typeof queries => name in queries;

function pick(name: Tool | keyof typeof queries): void {
  tool.value = isAdder(name) ? "Select" : name;
  if (isAdder(name)) openPalette(queries[name]);
  else closePalette();
}

function picked(): Tool | keyof typeof queries {
  if (!palette.value || palette.value.swaps) return tool.value;
  return palette.value.query === queries.Marker ? "Marker" : "Prop";
}

export const Toolbar = ({ session }: { session: Session }) => (
  <div class="bar">
    <Choices
      label="View"
      value={mode.value}
      options={modes}
      onPick={(to) => {
        mode.value = to;
        if (!showsPlan()) tool.value = "Select";
      }}
    />
    <StoreyPicker session={session} />
    {session.editable && mode.value !== "Nine seeds" && (
      <div class="tools">
        <Choices
          label="Tool"
          value={picked()}
          options={[...(showsPlan() ? tools : ["Select" as const]), ...adders]}
          onPick={pick}
        />
      </div>
    )}
  </div>
);
