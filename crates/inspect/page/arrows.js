// Draws an arrow from each row that holds an object to that object's card.

import { byId } from "./dom.js";

/** @returns {void} */
export function drawArrows() {
  const canvas = byId("arrows");
  const origin = canvas.getBoundingClientRect();
  const cards = [...byId("state").querySelectorAll("#heap .card, .fiber")];
  const cardsByName = new Map(cards.map((card) => [card.getAttribute("data-name"), card]));
  const arrows = [...byId("state").querySelectorAll(".row[data-to]")].flatMap((row) => {
    const card = cardsByName.get(row.getAttribute("data-to"));
    if (!card?.firstElementChild) return [];
    const arrow = document.createElementNS(canvas.namespaceURI, "path");
    const ends = [row, card.firstElementChild].map((end) => end.getBoundingClientRect());
    arrow.setAttribute("d", curve(ends[0], ends[1], origin));
    arrow.setAttribute("class", card.classList.contains("cell") ? "arrow to-cell" : "arrow");
    arrow.setAttribute("data-to", card.getAttribute("data-name") ?? "");
    return [arrow];
  });
  canvas.replaceChildren(...arrows);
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
