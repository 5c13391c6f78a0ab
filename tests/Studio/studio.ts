/**
 * Each test gets a new project and a server of its own.
 * It fails on any console error, and on any request that leaves that server.
 */
import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type ConsoleMessage, type Locator, type Page, type Request, test as base, expect } from "@playwright/test";
import axe from "axe-core";
import { parse } from "yaml";
import { decorum, repository, serve, settled } from "./launch.mjs";
import { type ColourTest, findPixels } from "./pixels";

export { expect };

export const bedroom = `# The guest wing.
rooms:
  - id: guest   # keep this name
    purpose: bedroom
    at: [10, 20]
    size: [5, 4.4]
    openings:
      # The way in.
      - {kind: door, from: [0, 3], to: [0, 3.9]}
      - {kind: window, from: [2, 0], to: [3.2, 0]}
`;

/** Milliseconds in which the page looks at the disk again. */
const lookAtDisk = 700;

export const near = (point: number[]) => point.map((axis) => expect.closeTo(axis, 1));

/** The ids of the items that differ between two drawings by more than the rounding of a scene's file. */
export function differing(a: Record<string, string>, b: Record<string, string>): string[] {
  const millimetre = 0.001;
  const isSame = (one = "", other = ""): boolean => {
    const [mine, theirs] = [one, other].map((item) => item.split(/ M|[,LZ]/)) as [string[], string[]];
    return mine.every(
      (part, i) => part === theirs[i] || Math.abs(Number(part) - Number(theirs[i] ?? NaN)) < millimetre,
    );
  };
  return Object.keys({ ...a, ...b }).filter((id) => !(id in a && id in b && isSame(a[id], b[id])));
}

/** A plan's text without the settings that a save adds at its end. */
export const withoutSettings = (plan: string) => plan.replace(/^furnish:[^]*/m, "");

/** A process that lives for seconds would spend more on compiling its hot code a second time than that saves. */
const shortLived = { DOTNET_TC_CallCountingDelayMs: "FFFFF", DOTNET_EnableWriteXorExecute: "0" };

const runIn = (cwd: string, ...args: string[]): string =>
  execFileSync("dotnet", [decorum, ...args], { cwd, env: { ...process.env, ...shortLived }, encoding: "utf8" });

export class Studio {
  readonly outside = mkdtempSync(join(tmpdir(), "decorum-"));
  readonly folder = join(this.outside, "project");
  url = "";
  stop = () => {};

  constructor(
    readonly page: Page,
    blank: string,
  ) {
    cpSync(blank, this.folder, { recursive: true });
  }

  run(...args: string[]) {
    return runIn(this.folder, ...args);
  }
  path(name: string) {
    return join(this.folder, name);
  }
  write(name: string, text: string | Buffer) {
    writeFileSync(this.path(name), text);
    return name;
  }
  example(name: string) {
    copyFileSync(join(repository, "examples", name), this.path(name));
    return name;
  }
  read(name: string) {
    return readFileSync(this.path(name), "utf8");
  }
  field(label: string) {
    return this.page.getByLabel(label, { exact: true }).and(this.page.locator("input, select"));
  }
  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }
  region(name: string) {
    return this.page.getByRole("region", { name, exact: true });
  }
  canvas(name = "3D view") {
    return this.page.getByRole("application", { name, exact: true });
  }
  item(id: string) {
    return this.page.locator(`[data-item="${id}"]`);
  }
  settled() {
    return settled(this.page);
  }
  async press(name: string) {
    await this.button(name).click();
    await this.settled();
  }
  async pick(label: string, value: string) {
    await this.field(label).selectOption(value);
    await this.settled();
  }
  async fill(label: string, value: string | number) {
    await this.field(label).fill(String(value));
    await this.field(label).press("Enter");
    await this.settled();
  }
  async key(key: string) {
    await this.page.keyboard.press(key);
    await this.settled();
  }
  async view(name: string) {
    await this.page.getByRole("link", { name, exact: true }).click();
    await this.settled();
  }

  async start(file: string | null, env: Record<string, string> = {}, ...more: string[]) {
    const { url, child } = await serve(file === null ? [] : [this.path(file), ...more], { ...shortLived, ...env });
    this.url = url;
    this.stop = () => child.kill();
  }

  async open(file: string | null, env: Record<string, string> = {}, ...more: string[]) {
    await this.start(file, env, ...more);
    await this.page.goto(this.url);
    await this.settled();
  }

  async save(name: string) {
    await this.key("Control+s");
    await expect(this.page.getByText("All saved")).toBeVisible();
    await this.page.waitForTimeout(lookAtDisk);
    await this.settled();
    return parse(this.read(name));
  }

  /** Every item of the plan view, by id, as its prop and its footprint. */
  drawn(): Promise<Record<string, string>> {
    return this.page
      .locator("[data-item]")
      .evaluateAll((all) =>
        Object.fromEntries(all.map((item) => [item.dataset.item, `${item.dataset.prop} ${item.getAttribute("d")}`])),
      );
  }

  /** The ids of the items that are no longer as they were drawn. */
  async changedSince(before: Record<string, string>) {
    return differing(before, await this.drawn());
  }

  /** The middle of a shape of the plan, in metres. */
  middle(shape: Locator): Promise<[number, number]> {
    return shape.evaluate((path: SVGGraphicsElement) => {
      const box = path.getBBox();
      return [box.x + box.width / 2, box.y + box.height / 2];
    });
  }

  onScreen([x, z]: number[]): Promise<[number, number]> {
    return this.page.locator("svg.map").evaluate(
      (svg: SVGSVGElement, at) => {
        const point = new DOMPoint(...at).matrixTransform(svg.getScreenCTM()!);
        return [point.x, point.y];
      },
      [x!, z!],
    );
  }

  async sweep(from: [number, number], to: [number, number]) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 3 });
    await this.page.mouse.up();
    await this.settled();
  }

  /** Drags between two points of the plan. */
  async drag(from: number[], to: number[]) {
    await this.sweep(await this.onScreen(from), await this.onScreen(to));
  }

  pixels(part: Locator, test: ColourTest) {
    return findPixels(this.page, part, test);
  }

  async download(format: string) {
    await this.field("Format").selectOption(format);
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.button("Download").click()]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  async downloadJson() {
    const { bytes } = await this.download("json");
    return JSON.parse(bytes.toString());
  }

  async accessible() {
    await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate(() => (window as unknown as { axe: typeof axe }).axe.run());
    const grave = violations.filter((found) => ["serious", "critical"].includes(found.impact!));
    expect(grave.map(({ id, nodes }) => `${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`)).toEqual([]);
  }
}

/** What the tests of one worker share. */
interface Shared {
  /** A new project, to copy. */
  blank: string;
  /** A window takes seconds to open. Each test has its own origin in it, and so shares no storage. */
  tab: Page;
}

export const test = base.extend<{ studio: Studio; allowed: RegExp | null }, Shared>({
  allowed: [null, { option: true }],
  blank: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), "decorum-"));
      runIn(folder, "init", "project");
      await use(join(folder, "project"));
      rmSync(folder, { recursive: true });
    },
    { scope: "worker" },
  ],
  tab: [
    async ({ browser }, use, { project }) => use(await browser.newPage({ viewport: project.use.viewport })),
    { scope: "worker" },
  ],
  studio: async ({ tab: page, blank, allowed, actionTimeout }, use) => {
    const studio = new Studio(page, blank);
    const errors: string[] = [];
    page.setDefaultTimeout(actionTimeout);
    const onMessage = (message: ConsoleMessage) => {
      if (message.type() === "error" && !allowed?.test(message.text())) errors.push(message.text());
    };
    const onError = (error: Error) => errors.push(String(error.stack));
    const onRequest = (request: Request) => {
      const isOwn = request.url().replace("blob:", "").startsWith(studio.url);
      if (!isOwn) errors.push(request.url());
    };
    page.on("console", onMessage).on("pageerror", onError).on("request", onRequest);
    await use(studio);
    await page.unrouteAll({ behavior: "ignoreErrors" });
    await page.goto("about:blank");
    page.off("console", onMessage).off("pageerror", onError).off("request", onRequest);
    studio.stop();
    rmSync(studio.outside, { recursive: true, maxRetries: 5 });
    expect(errors).toEqual([]);
  },
});
