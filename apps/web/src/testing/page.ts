import { readFile } from "node:fs/promises";
import type { Locator, Page } from "playwright-core";

/** Objects become JSON. */
export function openFiles(page: Page, files: Record<string, object | string>): Promise<void> {
  const payloads = Object.entries(files).map(([name, content]) => {
    const text = typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2);
    return { name, mimeType: "application/octet-stream", buffer: Buffer.from(text) };
  });
  return page.locator("input[type=file]").setInputFiles(payloads);
}

export function button(page: Page, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}

export function region(page: Page, name: string): Locator {
  return page.getByRole("region", { name, exact: true });
}

export function tab(page: Page, name: string): Locator {
  return page.getByRole("tab", { name });
}

export function figure(page: Page, name: string): Promise<string> {
  return page.locator(".summary dl > div", { hasText: name }).locator("dd").innerText();
}

/** The element's text on one line. */
export async function textOf(locator: Locator): Promise<string> {
  return (await locator.innerText()).replace(/\s+/g, " ");
}

export async function solve(page: Page): Promise<void> {
  await button(page, "Solve").click();
  await page.getByText("Solved in").waitFor();
  await button(page, "Solve").waitFor();
}

interface Saved {
  readonly name: string;
  readonly bytes: Buffer;
  readonly text: string;
}

export async function saveDownload(page: Page, start: () => Promise<void>): Promise<Saved> {
  const [file] = await Promise.all([page.waitForEvent("download"), start()]);
  const bytes = await readFile(await file.path());
  return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
}

export async function download(page: Page, choice: string): Promise<Saved> {
  await button(page, "Download").click();
  return saveDownload(page, () => page.locator("#download").getByRole("button", { name: choice }).click());
}

/** From the middle of one element or box to that of another. */
export async function dragBetween(page: Page, ...ends): Promise<void> {
  const [from, to] = await Promise.all(ends.map((end) => end.boundingBox?.() ?? end));
  await page.mouse.move(from.x + from.width / 2, from.y + from.height / 2);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width / 2, to.y + to.height / 2, { steps: 4 });
  await page.mouse.up();
}
