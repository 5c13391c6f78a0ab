import { signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { Check, Dial, Empty, Group, Pick, count } from "../controls/fields";
import { Export, Seed, Trouble, status } from "../controls/shared";
import type { Loot, LootWish, Point } from "../model";
import { attempt, pathsOf } from "../project/files";
import { ask } from "../project/server";
import { choose, fileFor } from "../project/settings";
import { set } from "../project/splice";
import { useAnswer } from "../project/useAnswer";
import { editPlan, requestFor } from "../rooms/keeping";
import { LootMap, type Route } from "./LootMap";

const colours = ["#2f6fd1", "#1d9a55", "#8f4bd1", "#0fa3b1", "#d1398f", "#8a9a1b", "#c9711a", "#5560c9"];
const dials = [
  { label: "Shared", key: "shared", min: 0, max: 8, step: 1 },
  { label: "Unique", key: "unique", min: 0, max: 8, step: 1 },
  { label: "Unseen", key: "unseen", min: 0, max: 8, step: 1 },
  { label: "Overlap", key: "overlap", min: 0, max: 1, step: 0.05 },
  { label: "Angle", key: "fov", min: 30, max: 360, step: 10 },
  { label: "Range", key: "range", min: 2, max: 100, step: 1 },
] as const;
const furnished = signal(true);
type Asked = Partial<LootWish & Record<"from" | "to", Point>>;
/** What has been changed for each file, and is not written into it. */
const asked = signal<Record<string, Asked | undefined>>({});

/** Writes into a plan what was asked for, in the plan's own frame. */
function withLoot(text: string, changed: Asked, wanted: Loot["wanted"]): string {
  const { shared, unique, unseen, from, to, fromFloor, toFloor } = wanted;
  const values = {
    shared,
    unique,
    unseen,
    ...changed,
    ...(changed.from && { from, "from-floor": fromFloor }),
    ...(changed.to && { to, "to-floor": toFloor }),
  };
  return Object.entries(values).reduce((now, [key, value]) => set(now, ["furnish", "loot", key], value), text);
}

const fetchLoot = async (request: object): Promise<Loot & { file: string }> => ({
  ...(await ask<Loot>("loot", request)),
  file: (request as { file: string }).file,
});

interface OutcomeProps {
  layout: NonNullable<Loot["layout"]>;
  paths: Route[];
  shown: Route[];
  onShow: (id: string, on: boolean) => void;
}

const Outcome = ({ layout, paths, shown, onShow }: OutcomeProps) => (
  <>
    <Group title="Paths">
      {paths.map((path) => (
        <Check
          key={path.id}
          label={`${path.id}, ${path.length.toFixed(0)} m`}
          colour={path.colour}
          on={shown.includes(path)}
          onSwitch={(on) => onShow(path.id, on)}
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
);

export function LootView() {
  const file = fileFor("loot", "level", "plan");
  const isPlan = pathsOf("plan").includes(file ?? "");
  const picked = asked.value[file ?? ""];
  const [hidden, setHidden] = useState<string[]>([]);
  const request = { ...requestFor(file ?? ""), loot: { ...picked, furnished: isPlan && furnished.value } };
  const answer = useAnswer(file ? request : null, fetchLoot);
  // The last answer may be for another file.
  const loot = answer.value?.file === file ? answer.value : undefined;
  const { level, layout, fault }: Partial<Loot> = loot ?? {};
  const paths = layout?.paths.map((path, i) => ({ ...path, colour: colours[i % colours.length]! })) ?? [];
  const shown = paths.filter((path) => !hidden.includes(path.id));
  useEffect(() => {
    status.value = layout ? `${count(paths.length, "path")}, ${count(layout.items.length, "item")}` : "";
  });
  // Once the server has worked a change out, the plan takes it over.
  const isAnswered = answer.key === JSON.stringify(request);
  useEffect(() => {
    if (!file || !picked || !isAnswered || !loot?.own) return;
    void attempt(async () => {
      await editPlan(file, (text) => withLoot(text, picked, loot.wanted), "loot");
      if (asked.value[file] === picked) asked.value = { ...asked.value, [file]: undefined };
    });
  }, [picked, isAnswered]);
  if (!file)
    return (
      <Empty>
        <p>
          Loot needs a level: a plan, a GeoJSON polygon or a Moving AI map. Draw a plan in the Rooms view, or put one of
          those in the project's folder.
        </p>
      </Empty>
    );

  const wish = loot && { ...loot.wanted, ...picked };
  const change = (to: Asked): void => {
    asked.value = { ...asked.value, [file]: { ...asked.value[file], ...to } };
  };
  const showPath = (id: string, on: boolean): void =>
    setHidden(on ? hidden.filter((other) => other !== id) : [...hidden, id]);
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
          {wish && <Seed value={wish.seed} onPick={(seed) => change({ seed })} />}
          {wish &&
            dials.map(({ label, key, min, max, step }) => (
              <Dial
                key={key}
                label={label}
                min={min}
                max={max}
                step={step}
                value={wish[key]}
                onTurn={(to) => change({ [key]: to })}
              />
            ))}
          <p class="dim">
            Drag the start and the goal. Every path sees a shared item, one sees a unique item, and none an unseen one.
          </p>
          {loot && !loot.own && <p class="dim">Only a plan with its furniture can save these settings.</p>}
        </Group>
        <Export subject="loot" request={request} />
      </div>
      <div class="centre">
        <div class="panes">
          {level ? (
            <LootMap
              file={file}
              level={{ ...level, ...picked }}
              items={layout?.items ?? []}
              paths={paths}
              shown={shown}
              onMoveEnd={(key, to) => change({ [key]: to })}
            />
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
        {layout && <Outcome layout={layout} paths={paths} shown={shown} onShow={showPath} />}
      </div>
    </>
  );
}
