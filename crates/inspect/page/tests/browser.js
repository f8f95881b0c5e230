// Has `wren` write a page, and opens it in headless Chromium.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const workspace = fileURLToPath(new URL("../../../..", import.meta.url));
const wren = process.env.WREN ?? join(workspace, "target/debug/wren");
const folder = mkdtempSync(join(tmpdir(), "wren-page-"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
});

/** @type {string[]} Script errors, and requests for anything but the page itself. */
const faults = [];

after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
  assert.deepEqual(faults, []);
});

/**
 * @param {string} name
 * @returns {Promise<Viewer>}
 */
export function openExample(name) {
  return open(join(workspace, "docs/examples", `${name}.wren`), []);
}

/**
 * @param {Record<string, string>} files The first is the program.
 * @param {string[]} options
 * @returns {Promise<Viewer>}
 */
export function openProgram(files, ...options) {
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
  return open(Object.keys(files)[0], options);
}

/**
 * @param {string} program
 * @param {string[]} options
 * @returns {Promise<Viewer>}
 */
async function open(program, options) {
  const out = join(folder, "page.html");
  rmSync(out, { force: true });
  assert.ifError(spawnSync(wren, ["trace", "--html", out, ...options, program], { cwd: folder }).error);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const address = pathToFileURL(out).href;
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url() === address || faults.push(request.url()));
  await page.goto(address);
  return new Viewer(page);
}

/** The page, as a student sees it. */
class Viewer {
  /** @param {import("playwright-core").Page} page */
  constructor(page) {
    this.page = page;
  }

  /**
   * @param {string} selector
   * @returns {Promise<string>} The text of all that matches.
   */
  async text(selector) {
    return (await this.page.locator(selector).allTextContents()).join("");
  }

  /**
   * @param {string} name
   * @returns {Promise<string[]>} The rows of a card or a fiber, each as `label value`.
   */
  rows(name) {
    const rows = this.page.locator(`[data-name="${name}"] .row`);
    return rows.evaluateAll((all) => all.map((row) => [...row.children].map((it) => it.textContent).join(" ").trim()));
  }

  /**
   * @param {string} name
   * @returns {Promise<number>}
   */
  arrowsTo(name) {
    return this.page.locator(`.arrow[data-to="${name}"]`).count();
  }

  /**
   * @param {string} key
   * @returns {Promise<string>} The sentence after it is pressed.
   */
  async press(key) {
    await this.page.keyboard.press(key);
    return this.text("#sentence");
  }

  /**
   * Steps forward until the page says `words`.
   * @param {string} words
   * @returns {Promise<void>}
   */
  async stepTo(words) {
    while (!(await this.press("ArrowRight")).includes(words)) {
      assert.equal(await this.page.getAttribute("#forward", "aria-disabled"), "false", `never said: ${words}`);
    }
  }

  /**
   * Goes through the whole run and back, which must show the same at each step.
   * @returns {Promise<void>}
   */
  async checkBothWays() {
    /** @type {() => Promise<string>} */
    const picture = () => this.text("#count, #story, #source .here, #source .now, #state, #console");
    await this.press("Home");
    const pictures = [await picture()];
    while ((await this.page.getAttribute("#forward", "aria-disabled")) === "false") {
      await this.press("ArrowRight");
      pictures.push(await picture());
    }
    assert.ok(pictures.length > 40);
    for (const expected of pictures.reverse()) {
      assert.equal(await picture(), expected);
      await this.press("ArrowLeft");
    }
  }
}
