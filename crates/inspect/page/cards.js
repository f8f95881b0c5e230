// Draws a card: the box for a module's variables, a call or an object.

import { make } from "./dom.js";

/**
 * @typedef {import("./recording.js").Card} Card
 * @typedef {import("./recording.js").Row} Row
 * @typedef {import("./recording.js").Work} Work
 */

/** Stands in a statement for the value that it is waiting for. */
const HOLE = "▢";

/**
 * @param {Card} card
 * @param {Card | undefined} before The same card at the last stop, so that changes can be marked.
 * @param {string[][]} used The card, the owner and the label of each row that has just been used.
 * @returns {HTMLElement}
 */
export function drawCard(card, before, used) {
  const box = make("div", "card", drawTitle(card.title, card.note));
  const methods = make("div", "methods");
  const hasOwners = card.rows.some(({ owner }) => owner && !card.title.startsWith(`${owner}#`));
  card.rows.forEach((row, index) => {
    // A class's own card says as much.
    if (row.value === `class ${row.label}`) return;
    if (hasOwners && row.owner !== card.rows[index - 1]?.owner) box.append(make("div", "owner", `${row.owner}’s fields`));
    const element = row.kind === "method" ? methods.appendChild(make("span", "method", row.value)) : box.appendChild(drawRow(row));
    const isUsed = used.some(([title, owner, label]) => title === card.title && owner === row.owner && label === row.label);
    element.classList.toggle("used", isUsed);
    element.classList.toggle("changed", before?.rows.some((it) => it.label === row.label && it.owner === row.owner && it.value === row.value) === false);
  });
  if (methods.hasChildNodes()) box.append(methods);
  box.append(...drawMore(card.leftOut, ""));
  box.classList.toggle("cell", card.title.startsWith("cell#"));
  box.classList.toggle("class", card.title.startsWith("class "));
  box.dataset.name = card.title;
  return box;
}

/**
 * @param {Row} row
 * @returns {HTMLElement}
 */
function drawRow({ label, value, kind }) {
  const style = value === "null" ? "null" : kind;
  const row = make("div", "row", make("span", "label", label), make("span", `value ${style}`, value));
  if (kind === "object") row.dataset.to = value;
  return row;
}

/**
 * A call's statement with the values that are known put in, as in `return 2 + ▢`.
 * @param {Work} work
 * @returns {HTMLElement}
 */
export function drawWork({ statement, awaited, result }) {
  /** @type {(parts: string[]) => (Node | string)[]} */
  const filled = (parts) => parts.map((part, at) => (at % 2 === 0 ? part : make("b", part === HOLE ? "hole" : "", part)));
  const box = make("div", "work");
  if (statement.join("") !== HOLE) box.append(make("span", "", ...filled(statement)));
  if (awaited.length > 0) box.append(make("span", "awaited", make("i", "", "awaits "), ...filled(awaited)));
  if (result) box.append(make("span", "result", `→ ${result}`));
  return box;
}

/**
 * @param {string} title
 * @param {string} note
 * @returns {HTMLElement}
 */
export function drawTitle(title, note) {
  return make("div", "title", make("span", "", title), ...(note ? [make("span", "note", note)] : []));
}

/**
 * @param {number} count
 * @param {string} things
 * @returns {HTMLElement[]}
 */
export function drawMore(count, things) {
  return count > 0 ? [make("div", "more", `… ${count} more ${things}`)] : [];
}
