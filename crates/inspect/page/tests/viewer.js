// Has `wren` write a page, and reads that page as a student does.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { openPage, workspace } from "./browser.js";

const wren = process.env.WREN ?? join(workspace, "target/debug/wren");
const folder = mkdtempSync(join(tmpdir(), "wren-page-"));

after(() => rmSync(folder, { recursive: true }));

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
  return new Viewer(await openPage(pathToFileURL(out).href));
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
    const isSaid = await this.page.evaluate((words) => {
      const [forward, sentence] = ["forward", "sentence"].map((id) => document.getElementById(id));
      while (forward?.ariaDisabled === "false") {
        forward.click();
        if (sentence?.textContent?.includes(words)) return true;
      }
      return false;
    }, words);
    assert.ok(isSaid, `never said: ${words}`);
  }

  /** @returns {Promise<string[]>} What each call has left to do, outermost first. */
  work() {
    const lines = this.page.locator(".work");
    return lines.evaluateAll((all) => all.map((line) => [...line.children].map((it) => it.textContent).join("  ")));
  }

  /** @returns {Promise<Record<string, { x: number, y: number }>>} The middle of the top of each object's card. */
  async places() {
    const places = await this.page.locator("#heap > .card").evaluateAll((/** @type {HTMLElement[]} */ all) =>
      all.map((it) => [it.dataset.name, { x: it.offsetLeft + it.offsetWidth / 2, y: it.offsetTop }]),
    );
    return Object.fromEntries(places);
  }

  /** @returns {Promise<string[]>} The cards that overlap another, or that an arrow runs across. */
  tangles() {
    return this.page.evaluate(() => {
      const origin = document.querySelector("#arrows")?.getBoundingClientRect() ?? new DOMRect();
      const along = [...document.querySelectorAll("path")].flatMap((arrow) =>
        Array.from({ length: arrow.getTotalLength() / 3 }, (_, at) => arrow.getPointAtLength(3 * at)),
      );
      const marks = along.map(({ x, y }) => new DOMRect(origin.x + x, origin.y + y, 0, 0));
      const cards = new Map([...document.querySelectorAll(".card")].map((card) => [card, card.getBoundingClientRect()]));
      /** @type {(a: DOMRect, b: DOMRect) => boolean} */
      const meet = (a, b) => a.left + 4 < b.right && b.left + 4 < a.right && a.top + 4 < b.bottom && b.top + 4 < a.bottom;
      const tangled = [...cards].filter(([, rect]) => [...marks, ...cards.values()].some((it) => it !== rect && meet(rect, it)));
      return tangled.map(([card]) => card.getAttribute("data-name") ?? "");
    });
  }

  /**
   * Goes through the whole run and back, which must show the same at each step.
   * @returns {Promise<void>}
   */
  async checkBothWays() {
    const [forward, back] = await this.page.evaluate(() => {
      const parts = () => [...document.querySelectorAll("#count, #story, .here, .now, .changed, #state, #console, #heap > *, path")];
      const picture = () => parts().map((it) => [it.textContent, it.getAttribute("style"), it.getAttribute("d")]).join("\n");
      document.getElementById("first")?.click();
      return ["forward", "back"].map((id) => {
        const pictures = [picture()];
        for (const button = document.getElementById(id); button?.ariaDisabled === "false"; pictures.push(picture())) button.click();
        return pictures;
      });
    });
    assert.ok(forward.length > 10);
    assert.deepEqual(back.reverse(), forward);
  }
}
