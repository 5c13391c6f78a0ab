import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Studio, bedroom, differing, expect, near, test } from "./studio";

const emptyRecipe = "empty: {place: []}\n";

const withoutPile = (ids: string[], id: string) => ids.filter((other) => !`${other}/`.startsWith(`${id}/`));

function fromCommandLine(studio: Studio, plan: string): string {
  studio.run("furnish", plan, "--format", "json", "--out", "../out");
  return readFileSync(join(studio.outside, "out/scene.json"), "utf8");
}

test("a house is drawn, rearranged by hand, saved and reloaded, and the command line gives the same", async ({
  studio,
}) => {
  const { page } = studio;
  studio.write("recipes.yaml", emptyRecipe);
  await studio.open(studio.write("house.yaml", "rooms: []\n"));
  await studio.press("Plan");
  await studio.fill("Seed", 7);
  for (const [from, to] of [
    [
      [0, 0],
      [5, 4],
    ],
    [
      [5.04, 0.03],
      [9, 4.05],
    ],
    [
      [0.03, 4.04],
      [5.05, 7.5],
    ],
  ]) {
    await studio.press("Room");
    await studio.drag(from!, to!);
  }
  const purposes = () =>
    studio
      .region("In this plan")
      .locator(".dim")
      .allTextContents()
      .then((all) => all.map((line) => line.split(",")[0]));
  await studio.key("Escape");
  const dealt = await purposes();
  const bare = await studio.drawn();

  // A new door leaves the rooms what they are, and the room that it is not in as it was.
  await studio.press("Door");
  await page.mouse.click(...(await studio.onScreen([0.05, 2])));
  await studio.settled();
  await studio.key("Escape");
  await studio.key("Escape");
  expect(await purposes()).toEqual(dealt);
  const drawn = await studio.drawn();
  expect(differing(bare, drawn).filter((id) => !id.startsWith("room-1/"))).toEqual([]);

  await studio.pick("Room", "room-2");
  await studio.pick("Its purpose", "empty");
  await studio.pick("Room", "");
  const before = await studio.drawn();
  await studio.press("Prop");
  await studio.fill("Search props", "bookcase");
  await studio.region("Palette").getByRole("group").getByRole("button").first().click();
  await page.mouse.move(...(await studio.onScreen(await studio.middle(studio.button("room-2 door 1")))));
  await expect(page.locator(".ghost")).toHaveAttribute("data-fits", "false");
  await page.mouse.move(...(await studio.onScreen([7, 0.3])));
  await expect(page.locator(".ghost")).toHaveAttribute("data-fits", "true");
  await page.mouse.click(...(await studio.onScreen([7, 0.3])));
  await studio.settled();
  await studio.press("Close");
  const [added, ...others] = await studio.changedSince(before);
  expect(others).toEqual([]);

  // It turns its back to another wall.
  await studio.drag(await studio.middle(studio.item(added!)), [8.7, 2]);
  await expect(studio.field("Facing")).toHaveValue(/^(-90|270)$/);
  await studio.press("Duplicate");
  expect(await studio.changedSince(before)).toHaveLength(2);
  const placed = await studio.drawn();

  await studio.pick("Room", "");
  const chosen = await purposes();
  await studio.press("Next seed");
  expect(await purposes()).toEqual(chosen);
  const rearranged = await studio.drawn();
  expect(differing(placed, rearranged)).not.toContain(added);
  expect(differing(placed, rearranged).length).toBeGreaterThan(20);
  await studio.key("Control+z");
  expect(await studio.changedSince(placed)).toEqual([]);
  await expect(studio.field("Seed")).toHaveValue("7");
  await studio.key("Control+y");

  const saved = await studio.save("house.yaml");
  expect(saved.furnish).toMatchObject({ seed: 8, purpose: "home", keep: "house.scene.json" });
  await page.reload();
  await studio.settled();
  await expect(page.getByText("All saved")).toBeVisible();
  expect(await studio.changedSince(rearranged)).toEqual([]);
  const made = fromCommandLine(studio, "house.yaml");
  expect(JSON.parse(made).items.length).toBeGreaterThanOrEqual(Object.keys(rearranged).length);
  expect(JSON.parse(made)).toEqual(await studio.downloadJson());
  expect(made).toBe(studio.read("house.scene.json"));
});

const twoRooms = `${bedroom}  - {id: spare, purpose: empty, at: [15, 20], size: [3, 4.4], openings: [{kind: door, from: [0, 3], to: [0, 3.9]}]}
`;

test("each edit touches one item and what rests on it", async ({ studio }) => {
  studio.write("recipes.yaml", emptyRecipe);
  await studio.open(studio.write("a.yaml", twoRooms));
  await studio.press("Plan");
  await expect(studio.page.getByText("This scene is not saved yet")).toBeVisible();
  const first = await studio.drawn();
  const id = "guest/bed/nightstand";
  await studio.pick("Room", "guest");
  await studio.pick("Item", id);
  await studio.press("Pin item");
  await expect(studio.item(id)).toHaveClass(/pinned/);
  expect(await studio.changedSince(first)).toEqual([]);

  for (const button of ["Re-roll item", "Delete item"]) {
    await studio.press(button);
    const changed = await studio.changedSince(first);
    expect(changed, button).toContain(id);
    expect(withoutPile(changed, id), button).toEqual([]);
    await studio.key("Control+z");
  }

  await studio.pick("Item", id);
  await studio.press("Swap");
  await studio.fill("Search props", "=stool");
  await studio.press("stool");
  await expect(studio.item(id)).toHaveAttribute("data-prop", /^stool/);
  await studio.key("Control+z");

  await studio.fill("X", 16.5);
  const moved = await studio.drawn();
  const [crossed, ...load] = Object.keys(moved)
    .filter((other) => other.startsWith("spare/"))
    .sort();
  expect((await studio.middle(studio.item(crossed!)))[0]).toBeCloseTo(16.5, 1);
  expect(load.length).toBeGreaterThan(0);
  expect(withoutPile(withoutPile(differing(first, moved), id), crossed!)).toEqual([]);
  await studio.fill("X", 40);
  await expect(studio.page.getByRole("alert")).toContainText("there is no room at");

  await studio.pick("Room", "spare");
  await studio.press("Marker");
  await studio.press("enemy-marker");
  await studio.page.mouse.click(...(await studio.onScreen([16, 21])));
  await studio.settled();
  await studio.press("Close");
  expect(await studio.middle(studio.item("spare/enemy-marker"))).toEqual(near([16, 21]));

  const at = await studio.middle(studio.item(crossed!));
  await studio.pick("Room", "spare");
  await studio.pick("Its purpose", "study");
  const study = await studio.drawn();
  await studio.press("Rearrange around my pins");
  const changed = await studio.changedSince(study);
  expect(changed.length).toBeGreaterThan(3);
  expect(changed.filter((other) => other.startsWith("guest/"))).toEqual([]);
  expect(await studio.middle(studio.item(crossed!))).toEqual(near(at));
  await studio.accessible();
});

test("loot shows in the scene, and its settings are saved for the command line", async ({ studio }) => {
  studio.write("recipes.yaml", emptyRecipe);
  await studio.open(
    studio.write(
      "a.yaml",
      twoRooms.replace("to: [0, 3.9]}]}", "to: [0, 3.9]}, {kind: door, from: [3, 1], to: [3, 1.9], tags: exit}]}"),
    ),
  );
  await studio.view("Loot");
  await studio.fill("Shared", 2);
  await studio.fill("Unique", 0);
  await studio.view("Rooms");
  expect((await studio.save("a.yaml")).furnish.loot).toEqual({ shared: 2, unique: 0, unseen: 1 });
  studio.run("loot", "a.yaml", "--out", "../out");
  const { items } = JSON.parse(readFileSync(join(studio.outside, "out/loot.json"), "utf8"));
  expect(items.length).toBeGreaterThan(1);
  await expect(studio.page.locator("[data-loot]")).toHaveCount(items.length);
  for (const { id, position } of items)
    expect(await studio.middle(studio.page.locator(`[data-loot="${id}"]`))).toEqual(near([position[0], position[2]]));
});

test("a damaged scene is reported, and is not overwritten", async ({ studio }) => {
  studio.write("a.scene.json", '{"format": "decorum-scene", "rooms": [');
  await studio.open(studio.write("a.yaml", `${bedroom}furnish: {keep: a.scene.json}\n`));
  await expect(studio.page.getByRole("alert")).toContainText("a.scene.json");
  await studio.press("Start a new scene");
  await expect(studio.item("guest/bed")).toBeAttached();
  const { keep } = (await studio.save("a.yaml")).furnish;
  expect(existsSync(studio.path(keep))).toBe(true);
  expect(studio.read("a.scene.json")).toBe('{"format": "decorum-scene", "rooms": [');
});
