import { isRed } from "./pixels";
import { type Studio, expect, test } from "./studio";

type Corner = [number, number, number];

/** A box in OBJ, by the corners that were just written. The bits of a corner's index choose X, Y and Z. */
function box(material: string, min: Corner, max: Corner): string {
  const corners = Array.from({ length: 8 }, (_, index) =>
    min.map((low, axis) => ((index >> axis) & 1 ? max[axis] : low)),
  );
  const faces = ["0462", "1375", "0154", "2673", "0231", "4576"].map((face) =>
    face.split("").map((index) => Number(index) - 8),
  );
  return [
    `usemtl ${material}`,
    ...corners.map((at) => `v ${at.join(" ")}`),
    ...faces.map((face) => `f ${face.join(" ")}`),
    "",
  ].join("\n");
}

/** One room of 6 by 5 m in centimetres, with a red floor, a roof, a door in its west wall, and a table. */
function writeLevel(studio: Studio): string {
  studio.write("level.mtl", "newmtl floor\nKd 1 0 0\nnewmtl wall\nKd 0.6 0.6 0.6\n");
  const boxes = [
    box("floor", [-20, -10, -20], [620, 0, 520]),
    box("wall", [-20, 270, -20], [620, 290, 520]),
    box("wall", [-20, 0, -20], [620, 270, 0]),
    box("wall", [-20, 0, 500], [620, 270, 520]),
    box("wall", [600, 0, 0], [620, 270, 500]),
    box("wall", [-20, 0, 0], [0, 270, 100]),
    box("wall", [-20, 210, 100], [0, 270, 190]),
    box("wall", [-20, 0, 190], [0, 270, 500]),
    box("wall", [300, 0, 200], [400, 75, 260]),
  ];
  return studio.write("level.obj", `mtllib level.mtl\n${boxes.join("")}`);
}

const plan = `level: {file: level.obj, scale: cm}
rooms:
  - id: hall
    purpose: bedroom
    size: [6, 5]
    openings: [{kind: door, from: [0, 1], to: [0, 1.9]}]
    fixtures: [{at: [3.5, 2.3], size: [1, 0.6], high: 0.75, kind: top}]
  - {id: spare, at: [10, 0], size: [2, 2], leave-alone: true}
`;

test("a plan shows its level cut away, with its fixtures", async ({ studio }, { outputDir }) => {
  writeLevel(studio);
  await studio.open(studio.write("a.yaml", plan));
  await studio.page.screenshot({ path: `${outputDir}/level.png` });
  expect((await studio.pixels(studio.canvas(), isRed)).count).toBeGreaterThan(2000);
  const [x, z] = await studio.middle(studio.page.locator(".fixture.top"));
  expect([x.toFixed(2), z.toFixed(2)]).toEqual(["3.50", "2.30"]);
});

test("a plan whose level is gone says so, and shows plain walls", async ({ studio }) => {
  await studio.open(studio.write("a.yaml", plan));
  await expect(studio.page.getByText("plain walls are drawn in place of the level")).toBeVisible();
  await expect(studio.item("hall/bed")).toBeVisible();
});

test("a mesh is scanned, and its editable copy is furnished the same", async ({ studio }) => {
  await studio.open(writeLevel(studio), {}, "--scale", "cm");
  await studio.pick("Purpose", "bedroom");
  const items = await studio.drawn();
  expect(Object.keys(items).length).toBeGreaterThan(5);
  expect((await studio.pixels(studio.canvas(), isRed)).count).toBeGreaterThan(2000);

  await studio.press("Make an editable copy");
  await expect(studio.button("Door")).toBeVisible();
  expect(await studio.changedSince(items)).toEqual([]);
  expect((await studio.save("level.yaml")).level).toEqual({
    file: "level.obj",
    scale: 0.01,
    checksum: expect.any(String),
  });
});
