import { cpSync, mkdirSync, renameSync } from "node:fs";
import { isOrange, isPurple, isWarm } from "./pixels";
import { bedroom, expect, test } from "./studio";

type Triple = [number, number, number];
/** As much of an exported item, or of a path or a road, as these tests read. */
interface Placed {
  id: string;
  position: Triple;
}
interface Line {
  points: number[][];
}

test("the editor completes, marks errors in place, and redraws while typing", async ({ studio }) => {
  const { page } = studio;
  studio.write("a.yaml", bedroom);
  await studio.open(studio.write("recipes.yaml", "# Mine.\nbedroom:\n  place:\n    - {what: bed, fill: none}\n"));
  await expect(studio.canvas()).toHaveAttribute("data-items", "1");
  await page.getByText("what").click();
  await page.keyboard.press("End");
  await page.keyboard.type("\n- {wha");
  await expect(page.getByRole("option", { name: /^what/ })).toContainText("tag query");
  await page.getByRole("option", { name: /^what/ }).click();
  await page.keyboard.type("wardro");
  await page.locator(".cm-tooltip-autocomplete").getByRole("option", { name: "wardrobe", exact: true }).click();
  await page.keyboard.type(", fill: none, cuont: 2");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("cuont");
  await expect(page.getByRole("alert")).toContainText(
    /recipes\.yaml:5:\d+: unknown key "cuont". Did you mean "count"\?/,
  );
  await studio.accessible();
  for (let i = 0; i < 7; i++) await page.keyboard.press("Backspace");
  await page.keyboard.type("ount: 2");
  await expect(studio.canvas()).toHaveAttribute("data-items", "3");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await studio.save("recipes.yaml");
  expect(studio.read("recipes.yaml")).toBe(
    "# Mine.\nbedroom:\n  place:\n    - {what: bed, fill: none}\n    - {what: wardrobe, fill: none, count: 2}\n",
  );

  studio.write("recipes.yaml", "bedroom: {place: [{what: plant, count: 4}]}  # from elsewhere\n");
  await expect(page.locator(".cm-content")).toContainText("from elsewhere");
  await expect(studio.canvas()).toHaveAttribute("data-items", "4");
});

test("a net's firings are stepped, with its tokens beside the room", async ({ studio }) => {
  await studio.open("plan.yaml");
  await studio.view("Nets");
  await studio.pick("Net", "tea-for-two");
  await expect(studio.field("Where").locator("option:checked")).toHaveText("snug/fireplace/coffee-table");
  const tokens = (place: string) => studio.page.locator(`[data-place="${place}"]`);
  const items = async () => Number(await studio.canvas().getAttribute("data-items"));
  await studio.fill("Firing", 0);
  const start = await items();
  for (const [fired, pot, cups, more] of [
    ["brew", "0", "2", 1],
    ["pour", "0", "1", 2],
    ["pour", "0", "0", 3],
  ] as const) {
    await studio.press("Step on");
    await expect(studio.page.locator(".transition.fired")).toHaveText(fired);
    await expect(tokens("pot")).toHaveAttribute("data-tokens", pot);
    await expect(tokens("cups")).toHaveAttribute("data-tokens", cups);
    expect(await items()).toBe(start + more);
  }
  await studio.accessible();
  expect((await studio.download("dot")).bytes.toString()).toBe(
    studio.run("net", "tea-for-two", "--recipes", "recipes.yaml"),
  );
  await studio.pick("Net", "classroom");
  await expect(studio.field("Where").locator("option:checked")).toHaveText("in-a-test-room");
  expect(await items()).toBeGreaterThan(20);
});

test("a kit is searched, and a prop's tags, front, scale and anchors are corrected", async ({ studio }) => {
  const before = studio.read("kit.yaml");
  const tiles = studio.page.getByRole("group", { name: "Props" }).getByRole("button");
  await studio.open("kit.yaml");
  await expect(studio.page.locator("canvas[data-drawn]")).toHaveCount(4);
  expect((await studio.pixels(tiles.first(), isWarm)).count).toBeGreaterThan(1000);
  await studio.fill("Tag query", "seat | teapot");
  await expect(tiles).toHaveText(["fireside-chair", "best-teapot"]);
  await studio.fill("Tag query", "seat &");
  await expect(studio.region("Browse")).toContainText("needs a tag");
  await studio.fill("Tag query", "throne");
  await expect(studio.page.getByText("No prop answers")).toBeVisible();
  await studio.fill("Tag query", "");

  const size = async () => (await studio.page.locator("[data-size]").innerText()).match(/[\d.]+/g)!.map(Number);
  const [wide, , deep] = await size();
  const picture = await studio.canvas("Prop").screenshot();
  await studio.press("Turn left");
  expect(await size()).toEqual([deep, expect.any(Number), wide]);
  expect((await studio.canvas("Prop").screenshot()).equals(picture)).toBe(false);
  await studio.fill("Height", 1.5);
  expect((await size())[1]).toBe(1.5);
  await studio.fill("Tags", "throne, rich");
  await studio.press("Add by clicking");
  await studio.canvas("Prop").click();
  await studio.fill("Anchor 1 name", "crown");
  expect((await studio.pixels(studio.canvas("Prop"), isPurple)).count).toBeGreaterThan(20);
  await studio.fill("Tag query", "throne");
  await expect(tiles).toHaveText(["fireside-chair"]);
  await studio.accessible();
  const prop = (await studio.save("kit.yaml")).props["fireside-chair"];
  expect(prop).toMatchObject({ tags: ["throne", "rich"], front: 90, anchors: [{ name: "crown" }] });
  expect(prop.scale).toBeGreaterThan(1.2);
  expect(prop.anchors[0].at[1]).toBeGreaterThan(0.3);
  expect(studio.read("kit.yaml").replace(/.*fireside-chair.*/, "")).toBe(before.replace(/.*fireside-chair.*/, ""));
  expect((await studio.download("svg")).bytes.toString()).toContain("fireside-chair");
});

test("dragging the start and the goal moves paths, sight and loot", async ({ studio }) => {
  await studio.open(studio.example("ruin.geojson"));
  const shapes = (kind: string) =>
    studio.page
      .locator(`[data-${kind}]`)
      .evaluateAll((all) =>
        all.map((shape) => shape.getAttribute("d") ?? `${shape.getAttribute("cx")},${shape.getAttribute("cy")}`),
      );
  const sightBefore = await shapes("sight");
  const lootBefore = await shapes("loot");
  await studio.drag(await studio.middle(studio.button("Start")), [3, 20]);
  await studio.drag(await studio.middle(studio.button("Goal")), [57, 20]);
  const paths = await shapes("path");
  const loot = await studio.downloadJson();
  expect(paths).toEqual(loot.paths.map((path: Line) => `M${path.points.join("L")}`));
  // The ruin has a north, a middle and a south way.
  expect(loot.paths).toHaveLength(3);
  for (const { points } of loot.paths)
    expect([...points[0], ...points.at(-1)]).toEqual([3, 20, 57, 20].map((axis) => expect.closeTo(axis, 0)));
  expect(await shapes("loot")).toEqual(loot.items.map(({ position: [x, , z] }: Placed) => `${x},${z}`));
  expect(await shapes("sight")).not.toEqual(sightBefore);
  expect(await shapes("loot")).not.toEqual(lootBefore);
  await studio.accessible();
  await studio.drag([57, 20], [57, 38]);
  await expect(studio.page.getByRole("alert")).toContainText("not on ground where a character");
  await studio.pick("Level", "plan.yaml");
  await expect(studio.page.locator("[data-loot]").first()).toBeVisible();
});

test("a world is flown over, raised and rearranged, and shows what was recomputed", async ({ studio }) => {
  const small = `size: [640, 640]  # small
terrain: {heights: 0..20}
places:
  town: {at: [250, 320], houses: 5}
  gate: {at: [630, 320]}
`;
  await studio.open(studio.write("w.yaml", small));
  const world = studio.canvas("World");
  const orange = () => studio.pixels(world, isOrange);
  const scene = () => studio.downloadJson();
  const first = await scene();
  const calm = (await orange()).count;
  const picture = await world.screenshot();
  await expect(studio.page.getByRole("status")).toContainText("5 houses");
  await world.press("w");
  await studio.settled();
  expect((await world.screenshot()).equals(picture)).toBe(false);
  await world.press("Home");

  await studio.press("Raise");
  await world.click({ position: { x: 400, y: 500 } });
  await expect(studio.region("Recomputed")).toContainText(/^Recomputed[1-9] tiles?, /);
  expect((await orange()).count).toBeGreaterThan(calm + 5000);
  const [hill] = (await studio.save("w.yaml")).sculpt;
  const raised: Placed[] = (await scene()).items;
  const heightBefore = new Map<string, number>(first.items.map((item: Placed) => [item.id, item.position[1]]));
  const fromHill = ({ position: [x, , z] }: Placed) => Math.hypot(x - hill.at[0], z - hill.at[1]);
  const lifts = (within: (metres: number) => boolean) =>
    raised
      .filter((item) => heightBefore.has(item.id) && within(fromHill(item)))
      .map((item) => item.position[1] - heightBefore.get(item.id)!);
  expect(Math.max(...lifts((metres) => metres < 50))).toBeGreaterThan(3);
  expect(new Set(lifts((metres) => metres > 250))).toEqual(new Set([0]));

  await studio.press("Fly");
  const label = (await studio.page.locator(".labels span", { hasText: "town" }).boundingBox())!;
  // The head of the pin is just under its label.
  const pin: [number, number] = [label.x + label.width / 2, label.y + label.height + 9];
  await studio.sweep(pin, [pin[0] - 40, pin[1] - 40]);
  await expect(studio.region("Recomputed")).toContainText(/[1-9] roads? and 5 houses/);
  const { at } = (await studio.save("w.yaml")).places.town;
  const moved = (await scene()).world;
  expect(at[1]).toBeLessThan(280);
  const reachesTown = ({ points }: Line) => points.some(([x, , z]) => Math.hypot(x! - at[0], z! - at[1]) < 1);
  expect(moved.roads.some(reachesTown)).toBe(true);
  expect(moved.houses).not.toEqual(first.world.houses);
  await studio.accessible();
  await studio.key("Control+z");
  await studio.key("Control+z");
  expect(await scene()).toEqual(first);
});

test("an empty project says what each view needs, and can start it", async ({ studio }) => {
  mkdirSync(studio.path("empty"));
  await studio.open("empty");
  for (const [view, says] of [
    ["Recipes", "no recipes"],
    ["Loot", "needs a level"],
    ["World", "no world"],
    ["Rooms", "no plan"],
  ]) {
    await studio.view(view!);
    await expect(studio.page.getByRole("main")).toContainText(says!);
    await studio.accessible();
  }
  await studio.press("New plan");
  await studio.press("Add a room");
  await studio.pick("Its purpose", "study");
  await studio.press("Add a window");
  await expect(studio.item("room-1/desk")).toBeAttached();
  expect((await studio.save("empty/plan.yaml")).rooms).toMatchObject([
    { purpose: "study", openings: [{ kind: "door" }, { kind: "window" }] },
  ]);
});

test("a kit's models may lie outside the project", async ({ studio }) => {
  renameSync(studio.path("models"), studio.path("../models"));
  await studio.open(studio.write("kit.yaml", studio.read("kit.yaml").replace("models: models", "models: ../models")));
  await expect(studio.page.locator("canvas[data-drawn]")).toHaveCount(4);
});

test("a folder of models is imported as the command line does it, and only from the project", async ({ studio }) => {
  cpSync(studio.path("models"), studio.path("../models"), { recursive: true });
  await studio.open("kit.yaml");
  await studio.fill("Folder of models", "../models");
  await studio.press("Import");
  await expect(studio.page.getByRole("alert")).toContainText("outside the project");
  // This name says nothing of what the model is.
  cpSync(studio.path("models/teapot.glb"), studio.path("models/zq7.glb"));
  await studio.fill("Folder of models", "models");
  await studio.press("Import");
  await expect(studio.region("Import models")).toContainText("Look at zq7");
  await expect(studio.field("Kit")).toHaveValue("models.yaml");
  await expect(studio.page.locator("canvas[data-drawn]").first()).toBeVisible();
  await studio.save("models.yaml");
  studio.run("kit", "import", "models", "--out", "theirs.yaml");
  expect(studio.read("models.yaml")).toBe(studio.read("theirs.yaml"));
});
