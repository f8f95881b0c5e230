// The tree pane: one module's syntax tree. Only the rows in view exist, as it may have very many.

import { byId, make, rem, reveal } from "./dom.js";
import { modules } from "./recording.js";

/** @typedef {import("./recording.js").Place} Place */

const ROW_REMS = 1.25;
const INDENT_REMS = 0.7;
const MAX_INDENT = 40;

export class TreePane {
  pane = byId("tree");
  rows = byId("tree-rows");
  module = 0;
  /** The indexes of the step's node, and of the one whose source the pointer is over. */
  current = -1;
  pointed = -1;

  /**
   * @param {(place: Place) => void} onClick
   * @param {(place: Place | null) => void} onPoint Told which node the pointer is over.
   */
  constructor(onClick, onPoint) {
    this.pane.addEventListener("scroll", () => this.draw());
    new ResizeObserver(() => this.draw()).observe(this.pane);
    this.pane.addEventListener("click", (event) => {
      const place = this.placeUnder(event);
      if (place) onClick(place);
    });
    this.pane.addEventListener("mousemove", (event) => onPoint(this.placeUnder(event)));
    this.pane.addEventListener("mouseleave", () => onPoint(null));
  }

  /**
   * @param {number} module
   * @param {Place | null} place
   * @returns {void}
   */
  show(module, place) {
    this.module = module;
    this.current = this.nodeAround(place);
    this.pointed = -1;
    this.scrollTo(this.current);
  }

  /**
   * @param {Place | null} place
   * @returns {void}
   */
  point(place) {
    const pointed = this.nodeAround(place);
    if (pointed === this.pointed) return;
    this.pointed = pointed;
    this.scrollTo(pointed);
  }

  /**
   * @param {Place | null} place
   * @returns {number} The index of the innermost node that holds it, or -1.
   */
  nodeAround(place) {
    if (!place) return -1;
    const nodes = modules[this.module].nodes;
    return nodes.findLastIndex(([, , , , start, end]) => start <= place.start && place.end <= end);
  }

  /**
   * @param {MouseEvent} event
   * @returns {Place | null}
   */
  placeUnder({ target }) {
    const row = target instanceof Element && target.closest(".node");
    if (!row) return null;
    const [, , , , start, end] = modules[this.module].nodes[Number(row.getAttribute("data-index"))];
    return { module: this.module, start, end };
  }

  /** @returns {number} */
  get rowHeight() {
    return ROW_REMS * rem();
  }

  /**
   * @param {number} index
   * @returns {void}
   */
  scrollTo(index) {
    this.rows.style.height = `${modules[this.module].nodes.length * ROW_REMS}rem`;
    if (index >= 0) reveal(this.pane, index * this.rowHeight, this.rowHeight);
    this.draw();
  }

  /** @returns {void} */
  draw() {
    const first = Math.floor(this.pane.scrollTop / this.rowHeight);
    const count = Math.ceil(this.pane.clientHeight / this.rowHeight) + 1;
    const nodes = modules[this.module].nodes.slice(first, first + count);
    this.rows.replaceChildren(...nodes.map((node, offset) => this.row(node, first + offset)));
  }

  /**
   * @param {import("./recording.js").TreeNode} node
   * @param {number} index
   * @returns {HTMLElement}
   */
  row([depth, role, kind, text], index) {
    const label = [make("span", "role", role ? `${role}: ` : ""), make("span", "kind", kind)];
    const row = make("div", "node", ...label, ` ${text}`);
    row.classList.toggle("now", index === this.current);
    row.classList.toggle("pointed", index === this.pointed);
    row.dataset.index = String(index);
    row.style.top = `${index * ROW_REMS}rem`;
    row.style.paddingLeft = `${(Math.min(depth, MAX_INDENT) + 1) * INDENT_REMS}rem`;
    return row;
  }
}
