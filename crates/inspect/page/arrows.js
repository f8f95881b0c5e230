// Draws an arrow from each row that holds an object to that object's card.

import { byId, findAll, rem } from "./dom.js";
import { Router } from "./router.js";

/**
 * @typedef {import("./router.js").Point} Point
 * @typedef {import("./router.js").Rect} Rect
 */

/** More arrows than this could not be told apart. The rows still name their objects. */
const MAX_ARROWS = 100;

/** @type {{ row: Element, card: Element, arrow: Element }[]} */
let links = [];

/** Where the heap was when they were drawn. */
let heapTop = 0;

/** @returns {void} */
export function drawArrows() {
  const canvas = byId("arrows");
  heapTop = byId("heap").offsetTop;
  const origin = canvas.getBoundingClientRect();
  /** @type {(element: Element) => Rect} */
  const rectOf = (element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return { left: left - origin.left, top: top - origin.top, right: right - origin.left, bottom: bottom - origin.top };
  };
  const rects = new Map(findAll("#heap > *, #stacks > *").map((card) => [card, rectOf(card)]));
  const targets = new Map(findAll("#heap > .card, .fiber").map((card) => [card.dataset.name, card]));
  const router = new Router([...rects.values()], rem() * 0.4);
  // The heap's own arrows go first, so that they keep their ways while calls come and go.
  const rows = [...findAll("#heap .row[data-to]"), ...findAll("#stacks .row[data-to]").reverse()];
  links = rows.slice(0, MAX_ARROWS).flatMap((row) => {
    const [card, holder] = [targets.get(row.dataset.to), row.closest("#heap > *, #stacks > *")];
    const target = card && rects.get(card);
    if (!card || !target || !holder || (card.matches(".class") && !holder.matches(".class"))) return [];
    const isInHeap = holder.matches("#heap > *");
    const points = router.route(rectOf(row), rectOf(holder), target, isInHeap);
    if (points.length === 0) return [];
    const arrow = document.createElementNS(canvas.namespaceURI, "path");
    arrow.setAttribute("d", pathThrough(points, rem() * 0.4));
    arrow.setAttribute("class", `arrow ${card.matches(".cell") ? "to-cell" : isInHeap ? "in-heap" : ""}`);
    arrow.setAttribute("data-to", card.dataset.name ?? "");
    return [{ row, card, arrow }];
  });
  canvas.replaceChildren(...links.map((link) => link.arrow));
  emphasize(null);
}

/**
 * Pointing at a row or a card brings out its arrows, and a click on a row follows its arrow.
 * @returns {void}
 */
export function connectArrows() {
  const state = byId("state");
  // Scrolling moves the stacks past the heap.
  byId("state-scroll").addEventListener("scroll", () => byId("heap").offsetTop !== heapTop && drawArrows());
  state.addEventListener("mouseover", ({ target }) =>
    emphasize(target instanceof Element ? target.closest(".row[data-to], .card") : null),
  );
  state.addEventListener("mouseleave", () => emphasize(null));
  state.addEventListener("click", ({ target }) => {
    const link = links.find(({ row }) => target instanceof Node && row.contains(target));
    link?.card.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "smooth" });
  });
}

/**
 * Fades the arrows that do not touch `pointed`. With nothing pointed at, it fades those of the calls
 * that are waiting for another in their fiber.
 * @param {Element | null} pointed
 * @returns {void}
 */
function emphasize(pointed) {
  for (const { row, card, arrow } of links) {
    const isFaded = pointed ? pointed !== card && !pointed.contains(row) : row.matches(".fiber > .card:has(+ .card) *");
    arrow.classList.toggle("faded", isFaded);
  }
}

/**
 * @param {Point[]} points
 * @param {number} size Of the head, and of the rounding at each corner.
 * @returns {string} An SVG path.
 */
function pathThrough(points, size) {
  /** @type {(from: Point, to: Point, most: number) => Point} At most that far, and at most half way. */
  const towards = ([x, y], [toX, toY], most) => {
    const share = Math.min(most / (Math.hypot(toX - x, toY - y) || 1), 0.5);
    return [x + (toX - x) * share, y + (toY - y) * share];
  };
  const corners = points.slice(1, -1).map((at, index) => `L${towards(at, points[index], size)} Q${at} ${towards(at, points[index + 2], size)}`);
  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const [backX, backY] = [Math.sign(fromX - x) * size, Math.sign(fromY - y) * size];
  const [sideX, sideY] = [backY * 0.6, backX * 0.6];
  const head = `M${x + backX + sideX},${y + backY + sideY} L${x},${y} L${x + backX - sideX},${y + backY - sideY}`;
  return `M${points[0]} ${corners.join(" ")} L${x},${y} ${head}`;
}
