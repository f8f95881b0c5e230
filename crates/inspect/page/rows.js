// A list of rows, each about a stretch of the source: the nodes of a syntax tree, say, or tokens.
// Only the rows in view exist as elements, as there may be very many.

import { make, rem, reveal } from "./dom.js";

/**
 * @typedef {{ start: number, end: number }} Stretch
 * @typedef {Stretch & { indent: number, cells: [style: string, text: string][] }} Item
 */

const ROW_REMS = 1.4;
const INDENT_REMS = 0.8;
const MAX_INDENT = 40;

/**
 * @param {Stretch & { depth: number, role: string | null, kind: string, text: string }} node
 * @returns {Item} The row for a node of a syntax tree.
 */
export function nodeItem({ start, end, depth, role, kind, text }) {
  return { start, end, indent: depth, cells: [["role", role ? `${role}: ` : ""], ["kind", kind], ["", ` ${text}`]] };
}

/** @template {Item} T */
export class RowList {
  rows = make("div", "rows");
  /** @type {T[]} */
  items = [];
  /** The indexes of the chosen row, and of the one whose source is pointed at. */
  current = -1;
  pointed = -1;

  /**
   * @param {HTMLElement} pane
   * @param {(item: T) => void} onChoose Told of a click on a row, or of Enter.
   * @param {(item: T | null) => void} onPoint Told which row the pointer or the arrow keys are on.
   */
  constructor(pane, onChoose, onPoint) {
    this.pane = pane;
    pane.append(this.rows);
    pane.addEventListener("scroll", () => this.draw());
    new ResizeObserver(() => this.draw()).observe(pane);
    pane.addEventListener("mousemove", (event) => onPoint(this.itemUnder(event)));
    pane.addEventListener("mouseleave", () => onPoint(null));
    pane.addEventListener("blur", () => onPoint(null));
    pane.addEventListener("click", (event) => {
      const item = this.itemUnder(event);
      if (item) onChoose(item);
    });
    pane.addEventListener("keydown", (event) => {
      const from = this.pointed >= 0 ? this.pointed : this.current;
      const to = { ArrowUp: from - 1, ArrowDown: from + 1, Enter: from }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      if (!this.items[to]) return;
      this.pointed = to;
      this.scrollTo(to);
      (event.key === "Enter" ? onChoose : onPoint)(this.items[to]);
    });
  }

  /**
   * @param {T[]} items
   * @param {Stretch | null} chosen
   * @returns {void}
   */
  show(items, chosen) {
    this.items = items;
    this.rows.style.height = `${items.length * ROW_REMS}rem`;
    this.current = this.indexAround(chosen);
    this.pointed = -1;
    this.scrollTo(this.current);
  }

  /**
   * @param {Stretch | null} stretch
   * @returns {T | null} The item that is now marked.
   */
  point(stretch) {
    const pointed = this.indexAround(stretch);
    if (pointed !== this.pointed) {
      this.pointed = pointed;
      this.scrollTo(pointed);
    }
    return this.items[pointed] ?? null;
  }

  /**
   * @param {Stretch | null} stretch
   * @returns {number} The index of the innermost item that holds it, or -1.
   */
  indexAround(stretch) {
    if (!stretch) return -1;
    return this.items.findLastIndex(({ start, end }) => start <= stretch.start && stretch.end <= end);
  }

  /**
   * @param {MouseEvent} event
   * @returns {T | null}
   */
  itemUnder({ target }) {
    const row = target instanceof Element && target.closest(".item");
    return row ? this.items[Number(row.getAttribute("data-index"))] : null;
  }

  /**
   * @param {number} index
   * @returns {void}
   */
  scrollTo(index) {
    if (index >= 0) reveal(this.pane, index * ROW_REMS * rem(), ROW_REMS * rem());
    this.draw();
  }

  /** @returns {void} */
  draw() {
    const first = Math.floor(this.pane.scrollTop / (ROW_REMS * rem()));
    const count = Math.ceil(this.pane.clientHeight / (ROW_REMS * rem())) + 1;
    const items = this.items.slice(first, first + count);
    this.rows.replaceChildren(...items.map((item, offset) => this.row(item, first + offset)));
  }

  /**
   * @param {Item} item
   * @param {number} index
   * @returns {HTMLElement}
   */
  row({ indent, cells }, index) {
    const row = make("div", "item", ...cells.map(([style, text]) => make("span", style, text)));
    row.classList.toggle("now", index === this.current);
    row.classList.toggle("pointed", index === this.pointed);
    row.dataset.index = String(index);
    row.style.top = `${index * ROW_REMS}rem`;
    row.style.setProperty("--indent", `${Math.min(indent, MAX_INDENT) * INDENT_REMS}rem`);
    return row;
  }
}
