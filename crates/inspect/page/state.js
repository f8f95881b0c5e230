// The state pane draws a scene as cards, with variables and fibers on the left and the heap on the
// right.

import { drawArrows } from "./arrows.js";
import { byId, make, prose, rem, reveal } from "./dom.js";
import { lineOf } from "./recording.js";

/**
 * @typedef {import("./recording.js").Card} Card
 * @typedef {import("./recording.js").Fiber} Fiber
 * @typedef {import("./recording.js").Scene} Scene
 * @typedef {import("./recording.js").Step} Step
 */

/** About how wide the stacks are, and a column of the heap. */
const STACKS_REMS = 19;
const COLUMN_REMS = 10;

/**
 * @param {Scene} scene
 * @param {Scene} before The scene of the step before, so that what changed can be marked.
 * @param {Step} step
 * @returns {void}
 */
export function drawState(scene, before, step) {
  const fibers = scene.fibers.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  byId("stacks").replaceChildren(
    ...scene.modules.map((card) => drawCard(card, namesake(card, before.modules))),
    ...fibers.map((fiber) => drawFiber(fiber, before.fibers.find(({ name }) => name === fiber.name))),
    ...more(scene.leftOut, "fibers"),
  );

  const calls = fibers.flatMap((fiber) => fiber.calls.map((call) => call.card));
  /** @type {(card: Card) => HTMLElement} */
  const draw = (card) => drawObject(card, namesake(card, before.objects), step);
  byId("heap").replaceChildren(...layOut([...scene.modules, ...calls], scene.objects, draw));
  drawArrows();

  const call = document.querySelector(".running > .card:last-of-type");
  if (call instanceof HTMLElement) reveal(byId("state-scroll"), call.offsetTop, call.offsetHeight / 2);
}

/**
 * Puts each object to the right of the first card that holds it, or on a new line if there is no room.
 * @param {Card[]} roots
 * @param {Card[]} objects
 * @param {(card: Card) => HTMLElement} draw
 * @returns {HTMLElement[]}
 */
function layOut(roots, objects, draw) {
  const room = byId("state-scroll").offsetWidth / rem() - STACKS_REMS;
  const columns = Math.max(Math.floor(room / COLUMN_REMS), 2);
  const unplaced = new Map(objects.map((card) => [card.title, card]));
  /** @type {(holder: Card) => Card[]} */
  const claimObjectsOf = (holder) =>
    holder.rows.flatMap(({ value, isObject }) => {
      const card = isObject && unplaced.get(value);
      return card && unplaced.delete(value) ? [card] : [];
    });
  /** @type {Card[]} The objects that are to start a line. */
  const heads = [];
  /** @type {(card: Card, column: number) => HTMLElement} */
  const family = (card, column) => {
    const children = claimObjectsOf(card);
    if (column === columns) heads.push(...children.splice(0));
    const beside = make("div", "children", ...children.map((child) => family(child, column + 1)));
    return make("div", "family", draw(card), beside);
  };

  /** @type {HTMLElement[]} */
  const lines = [];
  /** @type {(cards: Card[]) => void} */
  const addLines = (cards) => {
    heads.push(...cards);
    for (let head = heads.shift(); head; head = heads.shift()) lines.push(family(head, 1));
  };
  for (const root of roots) addLines(claimObjectsOf(root));
  // What is left is held by no variable, such as a value that has only just been made.
  const held = new Set([...unplaced.values()].flatMap((card) => card.rows.map((row) => row.value)));
  for (const name of [...unplaced.keys()].sort((a, b) => Number(held.has(a)) - Number(held.has(b)))) {
    const card = unplaced.get(name);
    if (card && unplaced.delete(name)) addLines([card]);
  }
  return lines;
}

/**
 * @param {Fiber} fiber
 * @param {Fiber | undefined} before
 * @returns {HTMLElement}
 */
function drawFiber(fiber, before) {
  const calls = fiber.calls.map(({ card, place }, index) => {
    const earlier = before?.calls[index]?.card;
    const note = place ? `line ${lineOf(place) + 1}` : "";
    return drawCard({ ...card, note }, earlier?.title === card.title ? earlier : undefined);
  });
  const deeper = fiber.isDeeper ? [make("div", "more", "… earlier calls")] : [];
  const status = make("p", "status", ...prose(fiber.status));
  const box = make("div", `fiber ${fiber.state}`, drawTitle(fiber.name, fiber.state), ...deeper, ...calls, status);
  box.dataset.name = fiber.name;
  return box;
}

/**
 * @param {Card} card
 * @param {Card | undefined} before
 * @param {Step} step
 * @returns {HTMLElement}
 */
function drawObject(card, before, step) {
  const box = drawCard(card, before);
  const tried = step.tried.findIndex((name) => card.title === `class ${name}`);
  box.classList.toggle("cell", card.title.startsWith("cell#"));
  box.classList.toggle("in-hand", card.title === step.value);
  box.classList.toggle("tried", tried >= 0);
  box.classList.toggle("found", step.kind === "lookup" && tried === step.tried.length - 1);
  return box;
}

/**
 * @param {Card} card
 * @param {Card | undefined} before
 * @returns {HTMLElement}
 */
function drawCard(card, before) {
  const rows = card.rows.map(({ label, value, isObject }, index) => {
    const shown = make("span", isObject ? "value object" : "value", value);
    const row = make("div", "row", make("span", "label", label), shown);
    row.classList.toggle("changed", before !== undefined && before.rows[index]?.value !== value);
    if (isObject) row.dataset.to = value;
    return row;
  });
  const box = make("div", "card", drawTitle(card.title, card.note), ...rows, ...more(card.leftOut, ""));
  box.dataset.name = card.title;
  return box;
}

/**
 * @param {string} title
 * @param {string} note
 * @returns {HTMLElement}
 */
function drawTitle(title, note) {
  return make("div", "title", make("span", "", title), make("span", "note", note));
}

/**
 * @param {number} count
 * @param {string} things
 * @returns {HTMLElement[]}
 */
function more(count, things) {
  return count > 0 ? [make("div", "more", `… ${count} more ${things}`)] : [];
}

/**
 * @param {Card} card
 * @param {Card[]} cards
 * @returns {Card | undefined}
 */
function namesake(card, cards) {
  return cards.find(({ title }) => title === card.title);
}
