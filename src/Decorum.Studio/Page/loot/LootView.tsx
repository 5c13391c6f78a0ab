import { signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { Check, Dial, Empty, Group, Pick, count } from "../controls/fields";
import { Label, Map, movable } from "../controls/Map";
import { Export, Seed, Trouble, status } from "../controls/shared";
import type { Loot, Point } from "../model";
import { add, distance, extent, outline, snap } from "../points";
import { pathsOf } from "../project/files";
import { ask } from "../project/server";
import { choose, fileFor, furnishing } from "../project/settings";
import { useAnswer } from "../project/useAnswer";

const colours = ["#2f6fd1", "#1d9a55", "#8f4bd1", "#0fa3b1", "#d1398f", "#8a9a1b", "#c9711a", "#5560c9"];
const dials = [
  ["Shared", "shared", 0, 8, 1],
  ["Unique", "unique", 0, 8, 1],
  ["Unseen", "unseen", 0, 8, 1],
  ["Overlap", "overlap", 0, 1, 0.05],
  ["Angle", "fov", 30, 360, 10],
  ["Range", "range", 2, 100, 1],
] as const;
const wish = signal({ shared: 1, unique: 1, unseen: 1, overlap: 0, fov: 90, range: 20 }),
  furnished = signal(true),
  ends = signal<Record<string, { from?: Point; to?: Point }>>({});

const fetchLoot = async (request: object): Promise<Loot & { file: string }> => ({
  ...(await ask<Loot>("loot", request)),
  file: (request as { file: string }).file,
});

export function LootView() {
  const file = fileFor("loot", "level", "plan"),
    isPlan = pathsOf("plan").includes(file ?? ""),
    picked = ends.value[file ?? ""],
    [hidden, setHidden] = useState<string[]>([]);
  const request = { ...furnishing(), file, loot: { ...wish.value, ...picked, furnished: isPlan && furnished.value } },
    answer = useAnswer(file ? request : null, fetchLoot);
  const { level, layout, fault } = answer.value?.file === file ? (answer.value ?? {}) : ({} as Partial<Loot>),
    paths = layout?.paths.map((path, i) => ({ ...path, colour: colours[i % colours.length]! })) ?? [];
  const shown = paths.filter((path) => !hidden.includes(path.id)),
    box = extent(level?.open.flat() ?? []);
  const colourOf = ({ kind, id }: { kind: string; id: string }): string =>
    kind === "shared" ? "#d92626" : (paths.find((path) => id.startsWith(`unique-${path.id}-`))?.colour ?? "#2b2830");
  useEffect(() => {
    status.value = layout ? `${count(paths.length, "path")}, ${count(layout.items.length, "item")}` : "";
  });
  if (!file)
    return (
      <Empty>
        <p>
          Loot needs a level: a plan, a GeoJSON polygon or a Moving AI map. Draw a plan in the Rooms view, or put one of
          those in the project's folder.
        </p>
      </Empty>
    );

  const end = (key: "from" | "to", label: string, at: Point, pixel: number) => (
    <g key={key}>
      <circle
        class="handle"
        cx={at[0]}
        cy={at[1]}
        r={19 * pixel}
        tabindex={0}
        role="button"
        aria-label={label}
        {...movable(
          () => (by) => {
            ends.value = { ...ends.value, [file]: { ...ends.value[file], [key]: snap(add(at, by), 0.01) } };
          },
          distance(...box) / 100,
        )}
      />
      <Label at={at} pixel={pixel} text={label} />
    </g>
  );
  return (
    <>
      <div class="panel">
        <Group title="Place loot">
          <Pick
            label="Level"
            value={file}
            options={[...pathsOf("level"), ...pathsOf("plan")]}
            onPick={(to) => choose("loot", to)}
          />
          {isPlan && (
            <Check
              label="With its furniture"
              on={furnished.value}
              onSwitch={(on) => {
                furnished.value = on;
              }}
            />
          )}
          <Seed />
          {dials.map(([label, key, min, max, step]) => (
            <Dial
              key={key}
              label={label}
              min={min}
              max={max}
              step={step}
              value={wish.value[key]}
              onTurn={(to) => {
                wish.value = { ...wish.value, [key]: to };
              }}
            />
          ))}
          <p class="dim">
            Drag the start and the goal. Every path sees a shared item, one sees a unique item, and none an unseen one.
          </p>
        </Group>
        <Export subject="loot" request={request} />
      </div>
      <div class="centre">
        <div class="panes">
          {level ? (
            <Map label="Level" style="solid" fit={box} subject={file}>
              {(pixel) => (
                <>
                  <path fill="#cfc8bb" d={outline(level.open)} />
                  <path fill="#fffdf9" d={outline(level.ground)} />
                  {shown.map((path) => (
                    <path
                      key={path.id}
                      data-sight={path.id}
                      fill={path.colour}
                      fill-opacity={Math.max(0.09, 0.4 / shown.length)}
                      d={outline(path.seen)}
                    />
                  ))}
                  {shown.map((path) => (
                    <path
                      key={path.id}
                      class="route"
                      data-path={path.id}
                      stroke={path.colour}
                      d={`M${path.points.join("L")}`}
                    />
                  ))}
                  {layout?.items.map((item) => (
                    <g key={item.id}>
                      <circle
                        data-loot={item.id}
                        cx={item.at[0]}
                        cy={item.at[1]}
                        r={7 * pixel}
                        fill={colourOf(item)}
                        stroke="#fff"
                        stroke-width={2}
                      />
                      <Label at={add(item.at, [0, -16 * pixel])} pixel={pixel} text={item.id} />
                    </g>
                  ))}
                  {end("from", "Start", picked?.from ?? level.from, pixel)}
                  {end("to", "Goal", picked?.to ?? level.to, pixel)}
                </>
              )}
            </Map>
          ) : (
            !answer.problem && (
              <Empty>
                <p>Finding the paths…</p>
              </Empty>
            )
          )}
          <Trouble problem={answer.problem ?? fault} />
        </div>
      </div>
      <div class="panel wide">
        {layout && (
          <>
            <Group title="Paths">
              {paths.map((path) => (
                <Check
                  key={path.id}
                  label={`${path.id}, ${path.length.toFixed(0)} m`}
                  colour={path.colour}
                  on={shown.includes(path)}
                  onSwitch={(on) => setHidden(on ? hidden.filter((id) => id !== path.id) : [...hidden, path.id])}
                />
              ))}
              <p class="dim">{layout.note}</p>
            </Group>
            {layout.unmet.length > 0 && (
              <Group title="Not met">
                {layout.unmet.map((line) => (
                  <p key={line} class="bad">
                    {line}
                  </p>
                ))}
              </Group>
            )}
            <Group title="Items">
              <ul>
                {layout.items.map((item) => (
                  <li key={item.id}>
                    <b>{item.id}</b> <span class="dim">seen by {item.seenBy.join(", ") || "no path"}</span>
                  </li>
                ))}
              </ul>
            </Group>
          </>
        )}
      </div>
    </>
  );
}
