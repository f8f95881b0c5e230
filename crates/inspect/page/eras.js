// Objects keep their places from step to step because the heap is laid out once for a whole stretch
// of the run, with room for all that will appear in it. Such a stretch is an era. Most short programs
// have only one: an era ends when too many of its objects are gone.

import { heapAt, readCard, stepCount, titleOfCard } from "./recording.js";

/**
 * @typedef {object} Life An object, over a whole era.
 * @property {string} name
 * @property {number} first The step at which it appears.
 * @property {number} last The last step that has it.
 * @property {Map<number, number>} cards For each card that it has had, the number of steps that it lasted.
 *
 * @typedef {{ end: number, lives: Life[] }} Era Its objects are oldest first.
 * @typedef {{ label: string, to: string }} Link
 */

const MAX_GONE = 24;

/** @type {Era[]} Those found so far. They are found in order, so that the way to a step does not matter. */
const eras = [];

/**
 * @param {number} index
 * @returns {Era}
 */
export function eraAt(index) {
  for (let end = eras.at(-1)?.end ?? 0; end <= index; end = eras[eras.length - 1].end) eras.push(eraFrom(end));
  return eras[eras.findIndex(({ end }) => index < end)];
}

/**
 * @param {number} start
 * @returns {Era}
 */
function eraFrom(start) {
  /** @type {Map<string, Life>} */
  const lives = new Map();
  let first = start;
  while (first < stepCount && lives.size - heapAt(first).length <= MAX_GONE) {
    const heap = heapAt(first);
    let end = first + 1;
    while (end < stepCount && heapAt(end) === heap) end++;
    for (const card of heap) {
      const name = titleOfCard(card);
      const life = lives.get(name) ?? { name, first, last: first, cards: new Map() };
      life.last = end - 1;
      life.cards.set(card, (life.cards.get(card) ?? 0) + end - first);
      lives.set(name, life);
    }
    first = end;
  }
  return { end: first, lives: [...lives.values()] };
}

/**
 * @param {Life} life
 * @returns {Link[]} For each of its rows in order, the object that the row held for longest.
 */
export function lastingLinks(life) {
  /** @type {Map<string, Map<string, number>>} */
  const rows = new Map();
  for (const [card, steps] of life.cards) {
    for (const { label, owner, value, kind } of readCard(card).rows) {
      const held = rows.get(owner + label) ?? new Map();
      if (kind === "object") held.set(value, (held.get(value) ?? 0) + steps);
      rows.set(owner + label, held);
    }
  }
  return [...rows].flatMap(([label, held]) => {
    const [longest] = [...held].sort((a, b) => b[1] - a[1]);
    return longest ? [{ label, to: longest[0] }] : [];
  });
}

/**
 * @param {Life} life
 * @returns {string[]} The labels that its links can have, in the order of its rows.
 */
export function rowKeys(life) {
  const [card] = life.cards.keys();
  return readCard(card).rows.map(({ label, owner }) => owner + label);
}
