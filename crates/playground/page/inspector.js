// Follows the module in the editor as it is typed: colours it, marks its errors, and keeps the list
// of its tokens, its tree or its bindings up to date.

import { byId } from "../../inspect/page/dom.js";
import { RowList } from "../../inspect/page/rows.js";
import { indexesIn } from "./bytes.js";
import { Engine } from "./engine.js";
import { drawProblems } from "./report.js";
import { itemsOf } from "./stages.js";

/** @typedef {import("./stages.js").Item} Item */

/** Errors are listed only once the typing has paused, since a line that is half written always has one. */
const ERROR_PAUSE_MILLISECONDS = 400;

export class Inspector {
  engine = new Engine();
  /** @type {"tokens" | "tree" | "bindings" | null} The one that is in view. */
  stage = null;
  isBusy = false;
  isStale = false;
  errorTimer = 0;

  /** @param {import("./files.js").Files} files */
  constructor(files) {
    this.files = files;
    /** @type {RowList<Item>} */
    this.list = new RowList(byId("stage"), (item) => files.editor.select(item), (item) => this.mark(item, true));
  }

  /**
   * Looks at the module again. Changes that come while it is looking are taken together afterwards.
   * @returns {Promise<void>}
   */
  async refresh() {
    clearTimeout(this.errorTimer);
    this.isStale = true;
    if (this.isBusy) return;
    this.isBusy = true;
    while (this.isStale) {
      this.isStale = false;
      await this.inspect();
    }
    this.isBusy = false;
  }

  /** @returns {Promise<void>} */
  async inspect() {
    const [{ path, text }, { stage }] = [this.files.current, this];
    const request = { path, files: { [path]: text }, input: "" };
    const checked = await this.engine.ask({ ...request, task: "check" });
    if (this.isStale || !checked || checked.exitCode === null) return;
    this.showChecked(text, checked);
    const staged = stage && (await this.engine.ask({ ...request, task: stage }));
    if (this.isStale || !staged || staged.exitCode === null) return;
    this.list.show(itemsOf(stage, staged.output, text), null);
  }

  /**
   * @param {string} text
   * @param {import("./engine.js").Answer} answer
   * @returns {void}
   */
  showChecked(text, { output, problems }) {
    const index = indexesIn(text);
    /** @type {[start: number, end: number, style: string][]} */
    const pieces = JSON.parse(output);
    const marks = pieces.map(([start, end, style]) => ({ start: index(start), end: index(end), style }));
    const mistakes = problems.map((it) => ({ start: index(it.span.start.offset), end: index(it.span.end.offset), problem: it }));
    this.files.editor.showChecked(marks, mistakes);
    const list = () => byId("problems").replaceChildren(...drawProblems(problems, this.files));
    if (problems.length === 0) list();
    else this.errorTimer = window.setTimeout(list, ERROR_PAUSE_MILLISECONDS);
  }

  /**
   * Marks the item whose source is at an index of the editor's.
   * @param {number | null} at
   * @returns {void}
   */
  pointAt(at) {
    if (!this.stage) return;
    const item = this.list.point(at === null ? null : { start: at, end: at + 1 });
    // The editor may be in the middle of an update, during which it takes no others.
    queueMicrotask(() => this.mark(item, false));
  }

  /**
   * @param {Item | null} item
   * @param {boolean} scrolls
   * @returns {void}
   */
  mark(item, scrolls) {
    const related = (item?.related ?? []).map((it) => ({ ...it, style: "now" }));
    this.files.editor.point(item ? [{ ...item, style: "pointed" }, ...related] : [], scrolls);
  }
}
