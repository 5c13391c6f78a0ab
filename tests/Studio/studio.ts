/** Each test gets a new project and a server of its own. It fails on any console error, and on any request that leaves that server. */
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Locator, type Page, test as base, expect } from "@playwright/test";
import axe from "axe-core";
import { parse } from "yaml";
import { decorum, repository, serve, settled } from "./launch.mjs";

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

export class Studio {
  readonly outside = mkdtempSync(join(tmpdir(), "decorum-"));
  readonly folder = join(this.outside, "project");
  url = "";
  stop = () => {};

  constructor(readonly page: Page) {
    this.run("init", this.folder);
  }

  run(...args: string[]) {
    return execFileSync("dotnet", [decorum, ...args], {
      cwd: args[0] === "init" ? this.outside : this.folder,
      encoding: "utf8",
    });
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
    const { url, child } = await serve(file === null ? [] : [this.path(file), ...more], env);
    [this.url, this.stop] = [url, () => child.kill()];
  }

  async open(file: string | null, env: Record<string, string> = {}, ...more: string[]) {
    await this.start(file, env, ...more);
    await this.page.goto(this.url);
    await this.settled();
  }

  async save(name: string) {
    await this.key("Control+s");
    await expect(this.page.getByText("All saved")).toBeVisible();
    await this.page.waitForTimeout(700);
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

  /** The pixels of a part of the page that pass a test: how many, and the middle one on the screen. */
  async pixels(
    part: Locator,
    test: (r: number, g: number, b: number) => boolean,
  ): Promise<{ count: number; at: [number, number] }> {
    const png = (await part.screenshot()).toString("base64"),
      box = (await part.boundingBox())!;
    const { width, data } = await this.page.evaluate(async (base64) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))])),
        context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
      context.drawImage(image, 0, 0);
      return {
        width: image.width,
        data: btoa(
          Array.from(context.getImageData(0, 0, image.width, image.height).data, (byte) =>
            String.fromCharCode(byte),
          ).join(""),
        ),
      };
    }, png);
    const bytes = Buffer.from(data, "base64"),
      found = Array.from({ length: bytes.length / 4 }, (_, i) => i).filter((i) =>
        test(bytes[4 * i]!, bytes[4 * i + 1]!, bytes[4 * i + 2]!),
      );
    const mean = (of: (i: number) => number) => found.reduce((sum, i) => sum + of(i), 0) / found.length;
    return { count: found.length, at: [box.x + mean((i) => i % width), box.y + mean((i) => Math.floor(i / width))] };
  }

  async download(format: string) {
    await this.field("Format").selectOption(format);
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.button("Download").click()]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  async accessible() {
    await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate(() => (window as unknown as { axe: typeof axe }).axe.run());
    expect(
      violations
        .filter((found) => ["serious", "critical"].includes(found.impact!))
        .map((found) => `${found.id}: ${found.nodes[0]?.html} ${found.nodes[0]?.failureSummary}`),
    ).toEqual([]);
  }
}

export const test = base.extend<{ studio: Studio; allowed: RegExp | null }>({
  allowed: [null, { option: true }],
  studio: async ({ page, allowed }, use) => {
    const studio = new Studio(page),
      errors: string[] = [];
    page.on(
      "console",
      (message) => message.type() === "error" && !allowed?.test(message.text()) && errors.push(message.text()),
    );
    page.on("pageerror", (error) => errors.push(String(error.stack)));
    page.on(
      "request",
      (request) => request.url().replace("blob:", "").startsWith(studio.url) || errors.push(request.url()),
    );
    await use(studio);
    await page.close();
    studio.stop();
    rmSync(studio.outside, { recursive: true, maxRetries: 5 });
    expect(errors).toEqual([]);
  },
});
