// Draws the heap's cards, each in the place that it has for the whole era.

import { drawCard } from "./cards.js";
import { byId, rem } from "./dom.js";
import { eraAt } from "./eras.js";
import { layOut } from "./layout.js";
import { readCard } from "./recording.js";

/**
 * @typedef {import("./recording.js").Card} Card
 * @typedef {import("./eras.js").Life} Life
 * @typedef {import("./layout.js").Size} Size
 */

/** About how much of the window the controls, the sentence and the margins take. */
const ABOVE_HEAP_REMS = 12;

/** The latest layout, and what it was made for. */
let laidOut = { key: "", places: /** @type {Map<string, import("./layout.js").Box>} */ (new Map()) };

/**
 * @param {number} index The step.
 * @param {HTMLElement[]} cards
 * @returns {void}
 */
export function drawHeap(index, cards) {
  const [heap, pane, unit] = [byId("heap"), byId("state-scroll"), rem()];
  const era = eraAt(index);
  // These lengths do not change as scroll bars come and go, or as the sentence above the panes grows.
  const room = { width: (pane.offsetWidth - heap.offsetLeft) / unit - 2, height: innerHeight / unit - ABOVE_HEAP_REMS };
  const key = `${era.end} ${room.width} ${room.height} ${unit}`;
  if (key !== laidOut.key) laidOut = { key, places: layOut(era.lives, measure(era.lives), room) };

  const extent = { width: 0, height: 0 };
  for (const card of cards) {
    const box = laidOut.places.get(card.dataset.name ?? "");
    if (!box) continue;
    Object.assign(card.style, { left: `${box.x}rem`, top: `${box.y}rem`, width: `${box.width}rem` });
    extent.width = Math.max(extent.width, box.x + box.width);
    extent.height = Math.max(extent.height, box.y + box.height);
  }
  Object.assign(heap.style, { width: `${extent.width}rem`, height: `${extent.height}rem` });
  heap.replaceChildren(...cards);
}

/**
 * Draws each object at its widest and at its tallest, to see how much room it needs.
 * @param {Life[]} lives
 * @returns {Map<string, Size>}
 */
function measure(lives) {
  /** @type {(card: Card) => number[]} */
  const lengths = (card) => card.rows.map(({ label, value }) => label.length + value.length);
  /** @type {(card: Card) => number} */
  const width = (card) => Math.max(0, ...lengths(card));
  /** @type {(card: Card) => number} */
  const height = (card) => lengths(card).reduce((sum, length) => sum + 1 + length / 100, card.leftOut && 1);
  const samples = lives.map((life) => {
    const cards = [...life.cards.keys()].map(readCard);
    const largest = [width, height].map((size) => cards.reduce((a, b) => (size(b) > size(a) ? b : a)));
    return largest.map((card) => drawCard(card, undefined, []));
  });
  byId("heap").replaceChildren(...samples.flat());
  const unit = rem();
  /** @type {(cards: HTMLElement[]) => Size} */
  const sizeOf = (cards) => ({
    width: (Math.max(...cards.map((it) => it.offsetWidth)) + 1) / unit,
    height: Math.max(...cards.map((it) => it.offsetHeight)) / unit,
  });
  return new Map(lives.map((life, at) => [life.name, sizeOf(samples[at])]));
}
