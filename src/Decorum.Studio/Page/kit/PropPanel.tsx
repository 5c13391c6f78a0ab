/** One prop, large, with the fields that correct it. */
import { useLayoutEffect, useState } from "preact/hooks";
import { Group as Bundle } from "three";
import { Amount, Check, Group, Typed } from "../controls/fields";
import type { Anchor, Prop, Triple } from "../model";
import { round } from "../points";
import { edit, held } from "../project/files";
import { type Path, append, get, remove, set } from "../project/splice";
import { discard, standing } from "../three/meshes";
import { useStage } from "../three/useStage";
import { boxOf, boxWithPerson, fromFront, marksOf } from "./marks";

const turns = [
  ["Turn left", 90],
  ["Turn right", 270],
] as const;
/** The metres to which a clicked anchor is rounded. */
const anchorGrid = 0.005;
const scaleDigits = 5;
const viewMargin = 1.25;

function AnchorFields({ anchor, index, file, path }: { anchor: Anchor; index: number; file: string; path: Path }) {
  const label = `Anchor ${index + 1}`;
  const change = <K extends keyof Anchor>(key: K, value: Anchor[K]): void =>
    void edit(file, (text) => set(text, [...path, key], value));
  return (
    <>
      <div class="row tight">
        <Typed label={`${label} name`} value={anchor.name} onEnter={(name) => change("name", name)} />
        facing
        <Typed label={`${label} facing`} value={anchor.facing} onEnter={(text) => change("facing", Number(text))} />
        <button aria-label={`Remove anchor ${index + 1}`} onClick={() => void edit(file, (text) => remove(text, path))}>
          ×
        </button>
      </div>
      <div class="row tight">
        at
        {anchor.at.map((value, axis) => (
          <Typed
            key={axis}
            label={`${label} ${"xyz"[axis]}`}
            value={value}
            onEnter={(text) => change("at", anchor.at.with(axis, Number(text)) as Triple)}
          />
        ))}
      </div>
    </>
  );
}

/** `file` is missing for a kit that ships with Decorum, which cannot be changed. */
export function PropPanel({ prop, file }: { prop: Prop; file?: string }) {
  const [stage, pane] = useStage("Prop");
  const [person, setPerson] = useState(false);
  const [placing, setPlacing] = useState(false);
  const path = ["props", prop.name];
  const put = (key: string, value: unknown): void => void edit(file!, (text) => set(text, [...path, key], value));
  /** What the file itself says, or nothing while its text does not parse. */
  const written = (key: string): unknown => {
    try {
      return get(held.value.get(file ?? "")?.text ?? "", [...path, key]);
    } catch {
      return undefined;
    }
  };
  const addAnchor = (at: Triple): void =>
    void edit(file!, (text) => append(text, [...path, "anchors"], { name: `spot-${prop.anchors.length + 1}`, at }));
  // A prop that is built of parts has no scale, only a stretch along each axis.
  const stretch = (written("stretch") ?? [1, 1, 1]) as Triple;
  const scale = prop.built ? stretch[1] : prop.scale;
  const rescale = (to: number): void => {
    if (prop.built) {
      const stretched = stretch.map((axis) => round((axis * to) / scale));
      put("stretch", stretched);
    } else {
      put("scale", Number(to.toPrecision(scaleDigits)));
    }
  };

  useLayoutEffect(() => {
    if (!stage) return;
    const object = standing(prop);
    const all = new Bundle().add(object, marksOf(prop, person));
    stage.onClick = (event) => {
      const hit = placing && stage.hit(event, [object]);
      if (!hit) return;
      addAnchor(hit.point.toArray().map((axis) => round(axis, anchorGrid)) as Triple);
      setPlacing(false);
    };
    stage.scene.add(all).cover(boxOf(prop));
    stage.draw();
    return () => discard(all);
  }, [stage, prop, person, placing]);
  useLayoutEffect(() => {
    stage?.look(person ? boxWithPerson(prop) : boxOf(prop), fromFront, viewMargin);
  }, [stage, prop.name, prop.size.join(), person]);

  return (
    <div class="panel wide">
      <div class="inset">{pane}</div>
      <Group title="Prop details">
        <p>
          <b>{prop.name}</b>{" "}
          <span class="dim" data-size>
            {prop.size.map((side) => side.toFixed(2)).join(" × ")} m, {prop.mount}
          </span>
        </p>
        <p class="dim" data-tags>
          {prop.tags.join(", ") || "No tags, so no recipe asks for it."}
        </p>
        <Check label="Beside a person of 1.8 m" on={person} onSwitch={setPerson} />
        {file ? (
          <>
            <label class="field">
              <span>Tags</span>
              <Typed
                label="Tags"
                value={[written("tags") ?? []].flat().join(", ")}
                onEnter={(text) => put("tags", text.split(/[\s,]+/).filter(Boolean))}
              />
            </label>
            {!prop.built && (
              <div class="field">
                <span>Front</span>
                <div class="row">
                  {turns.map(([label, by]) => (
                    <button key={label} onClick={() => put("front", (prop.front + by) % 360)}>
                      {label}
                    </button>
                  ))}
                </div>
              </div>
            )}
            <Amount label="Scale" above={0} value={scale} onEnter={rescale} />
            <Amount
              label="Height"
              above={0}
              value={round(prop.size[1], 0.001)}
              onEnter={(to) => rescale((scale * to) / prop.size[1])}
            />
          </>
        ) : (
          <p class="dim">This kit ships with Decorum. The props of your own kits can be changed here.</p>
        )}
      </Group>
      {file && (
        <Group title="Anchors">
          {prop.anchors.map((anchor, i) => (
            <AnchorFields key={i} anchor={anchor} index={i} file={file} path={[...path, "anchors", i]} />
          ))}
          <div class="row">
            <button aria-pressed={placing} onClick={() => setPlacing(!placing)}>
              Add by clicking
            </button>
            <button onClick={() => addAnchor([0, round(prop.size[1]), 0])}>Add on top</button>
          </div>
        </Group>
      )}
    </div>
  );
}
