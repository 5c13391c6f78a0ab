/** One prop, large, with the fields that correct it. */
import { Fragment } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import {
  ArrowHelper,
  Box3,
  Box3Helper,
  CapsuleGeometry,
  CircleGeometry,
  GridHelper,
  Group as Bundle,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  PlaneGeometry,
  SphereGeometry,
  Vector3,
} from "three";
import { Amount, Check, Group, Typed } from "../controls/fields";
import type { Anchor, Prop, Triple } from "../model";
import { round } from "../points";
import { edit, held } from "../project/files";
import { append, get, remove, set } from "../project/splice";
import { discard, standing } from "../three/meshes";
import { useStage } from "../three/Stage";

export const fromFront = new Vector3(0.5, 0.5, 1).normalize();
export const boxOf = ({ size: [x, y, z] }: Prop): Box3 =>
  new Box3(new Vector3(-x / 2, 0, -z / 2), new Vector3(x / 2, y, z / 2));

const ledge = new MeshBasicMaterial({ color: "#1fa85c", transparent: true, opacity: 0.45 }),
  point = new MeshBasicMaterial({ color: "#9a4fe0", depthTest: false, transparent: true }),
  figure = new MeshLambertMaterial({ color: "#9aa3b2" });

/** Its front as a blue arrow, its boxes in orange, its surfaces in green and its anchors in purple. */
function marksOf(prop: Prop, person: boolean): Bundle {
  const reach = Math.max(...prop.size),
    floor = 2 * Math.ceil(reach * 1.5);
  const marks = new Bundle().add(
    new GridHelper(floor / 2, Math.min(floor, 40), "#b9b2a6", "#d9d3c8"),
    new ArrowHelper(
      new Vector3(0, 0, 1),
      new Vector3(0, 0.01, prop.size[2] / 2),
      reach * 0.3,
      "#1667d9",
      reach * 0.16,
      reach * 0.1,
    ),
  );
  const put = (mesh: Mesh, at: Triple): void => {
    mesh.position.set(...at);
    marks.add(mesh);
  };
  for (const { min, max } of prop.boxes)
    marks.add(new Box3Helper(new Box3(new Vector3(...min), new Vector3(...max)), "#e0761a"));
  for (const {
    centre: [x, y, z],
    size,
    round: isRound,
  } of prop.surfaces)
    put(
      new Mesh(
        (isRound ? new CircleGeometry(0.5) : new PlaneGeometry()).scale(...size, 1).rotateX(-Math.PI / 2),
        ledge,
      ),
      [x, y + reach / 300, z],
    );
  for (const { at, facing } of prop.anchors) {
    put(new Mesh(new SphereGeometry(reach / 40), point), at);
    marks.add(
      new ArrowHelper(
        new Vector3(0, 0, 1).applyAxisAngle(new Vector3(0, 1, 0), (facing * Math.PI) / 180),
        new Vector3(...at),
        reach / 6,
        "#9a4fe0",
      ),
    );
  }
  if (person) put(new Mesh(new CapsuleGeometry(0.2, 1.4), figure), [-prop.size[0] / 2 - 0.35, 0.9, 0]);
  return marks;
}

/** `file` is missing for a kit that ships with Decorum, which cannot be changed. */
export function PropPanel({ prop, file }: { prop: Prop; file?: string }) {
  const [stage, pane] = useStage("Prop"),
    [person, setPerson] = useState(false),
    [placing, setPlacing] = useState(false),
    path = ["props", prop.name];
  const put = (key: string, value: unknown): void => void edit(file!, (text) => set(text, [...path, key], value));
  const written = (key: string): unknown => {
    try {
      return get(held.value.get(file ?? "")?.text ?? "", [...path, key]);
    } catch {
      return undefined;
    }
  };
  const addAnchor = (at: Triple): void =>
    void edit(file!, (text) => append(text, [...path, "anchors"], { name: `spot-${prop.anchors.length + 1}`, at }));
  const change = <K extends keyof Anchor>(i: number, key: K, value: Anchor[K]): void =>
    void edit(file!, (text) => set(text, [...path, "anchors", i, key], value));
  const stretch = (written("stretch") ?? [1, 1, 1]) as Triple,
    scale = prop.built ? stretch[1] : prop.scale;
  const rescale = (to: number): void =>
    prop.built
      ? put(
          "stretch",
          stretch.map((axis) => round((axis * to) / scale)),
        )
      : put("scale", Number(to.toPrecision(5)));

  useLayoutEffect(() => {
    if (!stage) return;
    const object = standing(prop),
      all = new Bundle().add(object, marksOf(prop, person));
    stage.onClick = (event) => {
      const hit = placing && stage.hit(event, [object]);
      if (!hit) return;
      addAnchor(hit.point.toArray().map((axis) => round(axis, 0.005)) as Triple);
      setPlacing(false);
    };
    stage.scene.add(all).cover(boxOf(prop));
    stage.draw();
    return () => discard(all);
  }, [stage, prop, person, placing]);
  useLayoutEffect(
    () =>
      stage?.look(
        person ? boxOf(prop).expandByPoint(new Vector3(-prop.size[0] / 2 - 0.55, 1.8, 0)) : boxOf(prop),
        fromFront,
        1.25,
      ),
    [stage, prop.name, prop.size.join(), person],
  );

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
                  {(
                    [
                      ["Turn left", 90],
                      ["Turn right", 270],
                    ] as const
                  ).map(([label, by]) => (
                    <button key={label} onClick={() => put("front", (prop.front + by) % 360)}>
                      {label}
                    </button>
                  ))}
                </div>
              </div>
            )}
            <Amount label="Scale" value={scale} onEnter={rescale} />
            <Amount
              label="Height"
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
            <Fragment key={i}>
              <div class="row tight">
                <Typed label={`Anchor ${i + 1} name`} value={anchor.name} onEnter={(name) => change(i, "name", name)} />
                facing
                <Typed
                  label={`Anchor ${i + 1} facing`}
                  value={anchor.facing}
                  onEnter={(text) => change(i, "facing", Number(text))}
                />
                <button
                  aria-label={`Remove anchor ${i + 1}`}
                  onClick={() => void edit(file, (text) => remove(text, [...path, "anchors", i]))}
                >
                  ×
                </button>
              </div>
              <div class="row tight">
                at
                {anchor.at.map((value, axis) => (
                  <Typed
                    key={axis}
                    label={`Anchor ${i + 1} ${"xyz"[axis]}`}
                    value={value}
                    onEnter={(text) => change(i, "at", anchor.at.with(axis, Number(text)) as Triple)}
                  />
                ))}
              </div>
            </Fragment>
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
