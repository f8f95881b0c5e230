// Opens pages in headless Chromium, and fails the tests if a page throws or asks for anything more.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, afterEach } from "node:test";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

export const workspace = fileURLToPath(new URL("../../../..", import.meta.url));

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
});

/** @type {string[]} Script errors, and requests for anything but the page itself. */
const faults = [];

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  assert.deepEqual(faults.splice(0), []);
});

after(() => browser.close());

/**
 * @param {string} address
 * @returns {Promise<Page>}
 */
export async function openPage(address) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const [file] = address.split("#");
  page.setDefaultTimeout(1000 * Number(process.env.PATIENCE_SECONDS ?? 180));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url().startsWith(file) || request.url().startsWith("blob:") || faults.push(request.url()));
  await page.goto(address);
  return page;
}

/**
 * @param {Page} page
 * @returns {Promise<void>} Once the page has answered a change of size.
 */
export async function settle(page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/**
 * Has axe-core look at the page as it is, in light and in dark.
 * @param {Page} page
 * @returns {Promise<void>}
 */
export async function checkAccessibility(page) {
  await page.evaluate(axe.source);
  for (const colorScheme of /** @type {const} */ (["dark", "light"])) {
    await page.emulateMedia({ colorScheme });
    /** @type {import("axe-core").AxeResults} */
    const { violations, passes } = await page.evaluate("axe.run({ iframes: false })");
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    assert.deepEqual(serious.flatMap(({ id, nodes }) => nodes.map((node) => `${colorScheme} ${id}: ${node.html}`)), []);
    assert.ok(passes.length > 10);
  }
}

/**
 * On a phone, and on a laptop with much larger type, all must be in view or within reach by scrolling a pane.
 * @param {Page} page
 * @returns {Promise<void>}
 */
export async function checkNothingIsClipped(page) {
  for (const [width, height, zoom] of [[360, 740, 1], [360, 740, 1.5], [1366, 768, 1.5], [1366, 768, 2.5]]) {
    await page.setViewportSize({ width, height });
    await page.evaluate((zoom) => document.documentElement.style.setProperty("--zoom", String(zoom)), zoom);
    await settle(page);
    const clipped = await page.evaluate(() =>
      [...document.querySelectorAll("html, .pane, .heading, .card, .problem, #story")]
        .filter((it) => it.scrollWidth > it.clientWidth + 1 || (!it.matches("html") && it.scrollHeight > it.clientHeight + 1))
        .map((it) => `${it.tagName}#${it.id}.${it.className}`),
    );
    assert.deepEqual(clipped, [], `at ${width}×${height}, zoomed ${zoom} times`);
  }
}
