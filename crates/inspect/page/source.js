// The source pane: one module's text, with the current span and its value marked on it.

import { byId, make, reveal } from "./dom.js";
import { lineOf, modules } from "./recording.js";

/** @typedef {import("./recording.js").Place} Place */

export class SourcePane {
  pane = byId("source");
  module = -1;
  /** @type {HTMLElement[]} */
  lines = [];
  /** @type {Map<string, Element[]>} The elements that have been given each class. */
  marked = new Map();
  result = make("span", "result");

  /**
   * @param {(line: number) => void} onClick
   * @param {(place: Place | null) => void} onPoint Told which token the pointer is over.
   */
  constructor(onClick, onPoint) {
    this.pane.addEventListener("click", ({ target }) => {
      const line = target instanceof Element && target.closest(".line");
      const isSelecting = getSelection()?.isCollapsed === false;
      if (line && !isSelecting) onClick(Number(line.getAttribute("data-number")) - 1);
    });
    this.pane.addEventListener("mousemove", ({ target }) => {
      const offset = target instanceof HTMLElement && target.dataset.offset;
      onPoint(offset ? { module: this.module, start: Number(offset), end: Number(offset) + 1 } : null);
    });
    this.pane.addEventListener("mouseleave", () => onPoint(null));
  }

  /**
   * @param {number} module
   * @returns {void}
   */
  open(module) {
    if (module === this.module) return;
    this.module = module;
    const text = document.createDocumentFragment();
    this.lines = modules[module].lines.map(([, pieces], index) => {
      const line = text.appendChild(make("div", "line"));
      line.dataset.number = String(index + 1);
      for (const [offset, style, words] of pieces) {
        line.appendChild(make("span", style, words)).dataset.offset = String(offset);
      }
      return line;
    });
    this.pane.replaceChildren(text);
  }

  /**
   * Marks a step, and the lines at which calls are waiting.
   * @param {import("./recording.js").Step} step
   * @param {Place[]} waiting
   * @returns {void}
   */
  show({ place, value, skipped }, waiting) {
    this.open(place.module);
    const line = this.lines[lineOf(place)];
    const waitingHere = waiting.filter((it) => it.module === this.module);
    this.mark("waiting", waitingHere.map((it) => this.lines[lineOf(it)]));
    this.mark("here", [line]);
    this.mark("now", this.piecesIn(place));
    this.mark("skipped", this.piecesIn(skipped));
    this.result.remove();
    if (value) line.appendChild(this.result).textContent = `→ ${value}`;
    this.scrollTo(place);
  }

  /**
   * @param {Place | null} place
   * @returns {void}
   */
  point(place) {
    this.mark("pointed", this.piecesIn(place));
  }

  /**
   * @param {Place} place
   * @returns {void}
   */
  scrollTo(place) {
    const line = this.lines[lineOf(place)];
    reveal(this.pane, line.offsetTop, line.offsetHeight);
  }

  /**
   * @param {Place | null} place
   * @returns {Element[]} The pieces of `place` on its first hundred lines, which is more than a
   * screen.
   */
  piecesIn(place) {
    if (!place) return [];
    const first = lineOf(place);
    const last = Math.min(lineOf({ ...place, start: place.end }), first + 100);
    const pieces = this.lines.slice(first, last + 1).flatMap((line) => [...line.children]);
    return pieces.filter((piece) => {
      const offset = Number(piece.getAttribute("data-offset") ?? -1);
      return offset >= place.start && offset < place.end;
    });
  }

  /**
   * Gives a class to `elements` and to no others.
   * @param {string} className
   * @param {Element[]} elements
   * @returns {void}
   */
  mark(className, elements) {
    for (const element of this.marked.get(className) ?? []) element.classList.remove(className);
    for (const element of elements) element.classList.add(className);
    this.marked.set(className, elements);
  }
}
