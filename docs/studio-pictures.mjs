// Takes a picture of each view of Studio, over a fresh copy of the examples, into the folder that is named.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions, serve, settled } from "../tests/Studio/launch.mjs";

const data = mkdtempSync(join(tmpdir(), "decorum-")),
  { url, child } = await serve(["--kit", "starter", "--kit", join(data, "Decorum/examples/kit.yaml")], {
    XDG_DATA_HOME: data,
  }),
  browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
  page.on("pageerror", (error) => console.error(error));
  page.on("console", (message) => message.type() === "error" && console.error(message.text()));
  /** @param {string} name */
  const picture = async (name) => {
    await settled(page);
    await page.screenshot({ path: join(process.argv[2] ?? ".", `${name}.png`), timeout: 120_000 });
  };
  /** @param {string} label */
  const field = (label) => page.getByLabel(label, { exact: true });
  /** @param {string} name */
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  /** @param {string} name */
  const view = (name) =>
    page
      .getByRole("link", { name })
      .click()
      .then(() => settled(page));

  await page.goto(url);
  await settled(page);
  await field("Room").selectOption("bedroom");
  await settled(page);
  await field("Item").selectOption("bedroom/bed");
  await picture("rooms");
  await field("Item").selectOption("");
  for (const label of ["Only the chosen room", "Keep-clear areas", "Walkways", "Use points"])
    await field(label).check();
  await page.getByRole("region", { name: "Did not fit" }).getByRole("button").first().click();
  await picture("why");
  for (const label of ["Keep-clear areas", "Walkways", "Use points"]) await field(label).uncheck();
  await field("Claims").check();
  await picture("claims");
  await field("Claims").uncheck();
  await press("Nine seeds");
  await picture("seeds");
  await field("Only the chosen room").uncheck();

  await press("Plan");
  await field("Room").selectOption("living-room");
  await field("Room").scrollIntoViewIfNeeded();
  await picture("drawing");
  await press("Walk");
  await picture("walk");
  await press("Both");
  await field("Room").selectOption("living-room");
  await press("Prop");
  await field("Search props").fill("bookcase | plant");
  await press("palm");
  await page.locator('[data-room="living-room"]').hover({ position: { x: 55, y: 165 }, force: true });
  await picture("palette");
  await press("Close");

  await view("Recipes");
  await field("Preview").selectOption("plan.yaml");
  await settled(page);
  await field("Room").selectOption("snug");
  await page.getByText("at: wall").click();
  await page.keyboard.type("\nfa");
  await page.waitForTimeout(600);
  await picture("recipes");
  await press("Undo");

  await view("Nets");
  await field("Net").selectOption("half-eaten-meal");
  await picture("nets");
  await view("Kit");
  await field("Kit").selectOption("starter");
  await field("Tag query").fill("storage | seat");
  await picture("kit");
  await view("Loot");
  await field("Overlap").fill("0.35");
  await picture("loot");
  await view("World");
  await field("dunewell x").fill("2450");
  await field("dunewell x").press("Enter");
  await picture("world");
  await press("millbrook");
  await picture("village");
} finally {
  await browser.close();
  child.kill();
  rmSync(data, { recursive: true });
}
