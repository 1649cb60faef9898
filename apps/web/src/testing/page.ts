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

/** The element's text on one line. */
export async function textOf(locator: Locator): Promise<string> {
  return (await locator.innerText()).replace(/\s+/g, " ");
}

export async function solve(page: Page): Promise<void> {
  await button(page, "Solve").click();
  await page.getByText("Solved in").waitFor();
}

export async function download(page: Page, choice: string): Promise<{ name: string; text: string }> {
  await button(page, "Download").click();
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: choice }).click()]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
}
