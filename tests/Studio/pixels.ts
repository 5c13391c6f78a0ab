/** Finds colours in what the page shows. */
import type { Locator, Page } from "@playwright/test";

export type ColourTest = (r: number, g: number, b: number) => boolean;

/** Runs in the page, which can decode a PNG. Bytes go both ways as Base64, since an array of them is slow to pass. */
async function decode(png: string): Promise<{ width: number; rgba: string }> {
  const file = Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0));
  const image = await createImageBitmap(new Blob([file]));
  const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const letters = Array.from(data, (byte) => String.fromCharCode(byte));
  return { width: image.width, rgba: btoa(letters.join("")) };
}

/** The pixels of a part of the page that pass a test: how many, and the middle one on the screen. */
export async function findPixels(
  page: Page,
  part: Locator,
  test: ColourTest,
): Promise<{ count: number; at: [number, number] }> {
  const png = await part.screenshot();
  const box = (await part.boundingBox())!;
  const { width, rgba } = await page.evaluate(decode, png.toString("base64"));
  const bytes = Buffer.from(rgba, "base64");
  let count = 0;
  let sumX = 0;
  let sumY = 0;
  for (let pixel = 0; pixel < bytes.length / 4; pixel++) {
    if (!test(bytes[4 * pixel]!, bytes[4 * pixel + 1]!, bytes[4 * pixel + 2]!)) continue;
    count++;
    sumX += pixel % width;
    sumY += Math.floor(pixel / width);
  }
  return { count, at: [box.x + sumX / count, box.y + sumY / count] };
}

/** Anything but the paper that the 3D view is drawn on. */
export const isInk: ColourTest = (r, g, b) => Math.abs(r - 244) + Math.abs(g - 241) + Math.abs(b - 236) > 40;
export const isRed: ColourTest = (r, g, b) => r > 150 && g < 40 && b < 40;
export const isMagenta: ColourTest = (r, g, b) => r > 150 && g < 70 && b > 150;
export const isPurple: ColourTest = (r, g, b) => r > 130 && r < 180 && g < 100 && b > 200;
export const isOrange: ColourTest = (r, g, b) => r > g + 10 && r > 170 && b < 130;
export const isWarm: ColourTest = (r, g, b) => r > b + 60 && g > b;
