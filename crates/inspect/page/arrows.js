// Draws an arrow from each row that holds an object to that object's card.

import { byId } from "./dom.js";

/** With more arrows than this, only those that matter now are drawn in full. */
const CROWD = 14;

/** @type {{ row: Element, card: Element, arrow: Element }[]} */
let links = [];

/** @returns {void} */
export function drawArrows() {
  const canvas = byId("arrows");
  const origin = canvas.getBoundingClientRect();
  const cards = [...byId("state").querySelectorAll("#heap .card, .fiber")];
  const cardsByName = new Map(cards.map((card) => [card.getAttribute("data-name"), card]));
  links = [...byId("state").querySelectorAll(".row[data-to]")].flatMap((row) => {
    const card = cardsByName.get(row.getAttribute("data-to"));
    if (!card?.firstElementChild) return [];
    const arrow = document.createElementNS(canvas.namespaceURI, "path");
    const [from, title, whole] = [row, card.firstElementChild, card].map((it) => it.getBoundingClientRect());
    const isBehind = whole.right < from.left && whole.top < from.bottom && from.top < whole.bottom + from.height;
    arrow.setAttribute("d", isBehind ? loop(from, whole, origin) : curve(from, title, origin));
    arrow.setAttribute("class", card.classList.contains("cell") ? "arrow to-cell" : "arrow");
    arrow.setAttribute("data-to", card.getAttribute("data-name") ?? "");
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
  new ResizeObserver(drawArrows).observe(state);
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
 * Fades the arrows that do not touch `pointed`. If nothing is pointed at and there are many arrows,
 * it fades those that touch neither the running call nor the step's value.
 * @param {Element | null} pointed
 * @returns {void}
 */
function emphasize(pointed) {
  const ofStep = document.querySelectorAll(".running > .card:last-of-type, .in-hand");
  const foci = pointed ? [pointed] : [...ofStep];
  const isFading = pointed !== null || links.length > CROWD;
  for (const { row, card, arrow } of links) {
    const touches = foci.some((focus) => focus === card || focus.contains(row));
    arrow.classList.toggle("faded", isFading && !touches);
  }
}

/**
 * An arrow leaves the right of its row. It meets the left of a title that lies further right, and
 * bends back to the right of any other.
 * @param {DOMRect} row
 * @param {DOMRect} title
 * @param {DOMRect} origin
 * @returns {string} An SVG path.
 */
function curve(row, title, origin) {
  const isOnward = title.left > row.right;
  const fromX = row.right - origin.left;
  const fromY = row.top + row.height / 2 - origin.top;
  const toX = (isOnward ? title.left - 2 : title.right + 2) - origin.left;
  const toY = title.top + title.height / 2 - origin.top;
  const bend = isOnward ? Math.min((toX - fromX) * 0.6, 4 * title.height) : 1.5 * title.height;
  const lastBendX = isOnward ? toX - bend : Math.max(fromX, toX) + bend;
  const barb = (isOnward ? -0.3 : 0.3) * title.height;
  const shaft = `M${fromX},${fromY} C${fromX + bend},${fromY} ${lastBendX},${toY} ${toX},${toY}`;
  return `${shaft} m${barb},${barb * 0.6} L${toX},${toY} l${barb},${-barb * 0.6}`;
}

/**
 * An arrow to a card on the left, as in a cycle, passes under its own card to keep clear of the text.
 * @param {DOMRect} row
 * @param {DOMRect} card
 * @param {DOMRect} origin
 * @returns {string} An SVG path.
 */
function loop(row, card, origin) {
  const size = row.height;
  const [fromX, fromY] = [row.right - origin.left, row.top + size / 2 - origin.top];
  const [toX, toY] = [card.right - size - origin.left, card.bottom + 2 - origin.top];
  const low = Math.max(fromY + size / 2, toY) + size * 0.6;
  const turn = `M${fromX},${fromY} C${fromX + size},${fromY} ${fromX + size},${low} ${fromX},${low}`;
  const shaft = `${turn} H${toX + size} Q${toX},${low} ${toX},${toY}`;
  return `${shaft} m${-size * 0.15},${size * 0.3} L${toX},${toY} l${size * 0.25},${size * 0.2}`;
}
