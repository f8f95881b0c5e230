// The ways of moving through a run. Each takes the index of a step, and returns another.

import { anchorAt, depthAt, lineOf, stepAt, stepCount } from "./recording.js";

/** @type {Record<string, (from: number) => number>} By the id of the button. */
export const moves = {
  first: () => 0,
  last: () => stepCount - 1,
  back: (from) => Math.max(from - 1, 0),
  forward: (from) => Math.min(from + 1, stepCount - 1),
  over: (from) => nearest(from, 1, (index) => depthAt(index) <= depthAt(from)),
  "back-over": (from) => nearest(from, -1, (index) => depthAt(index) <= depthAt(from)),
  out: (from) => nearest(from, 1, (index) => depthAt(index) < depthAt(from)),
};

/**
 * @param {number} from
 * @param {number} module
 * @param {number} line
 * @returns {number | undefined} The next time that the run comes to a line, or else the first.
 */
export function toLine(from, module, line) {
  /** @type {(index: number) => boolean} */
  const isOnLine = (index) => anchorAt(index).module === module && lineOf(anchorAt(index)) === line;
  return nextTime(from, (index) => isOnLine(index) && (index === 0 || !isOnLine(index - 1)));
}

/**
 * @param {number} from
 * @param {import("./recording.js").Place} node
 * @returns {number | undefined} The next time that a node has a value, or else that any of it runs.
 */
export function toNode(from, { module, start, end }) {
  /** @type {(index: number) => boolean} */
  const isInside = (index) => {
    const place = anchorAt(index);
    return place.module === module && place.start >= start && place.end <= end;
  };
  /** @type {(index: number) => boolean} */
  const isWhole = (index) => {
    const { kind, place } = stepAt(index);
    return kind === "value" && place.start === start && place.end === end;
  };
  return nextTime(from, (index) => isInside(index) && isWhole(index)) ?? nextTime(from, isInside);
}

/**
 * @param {number} from
 * @param {1 | -1} direction
 * @param {(index: number) => boolean} isWanted
 * @returns {number} The nearest wanted step, or else the end of the run.
 */
function nearest(from, direction, isWanted) {
  let index = from;
  while (index + direction >= 0 && index + direction < stepCount) {
    index += direction;
    if (isWanted(index)) break;
  }
  return index;
}

/**
 * @param {number} from
 * @param {(index: number) => boolean} isWanted
 * @returns {number | undefined} The next wanted step, going round to the start if need be.
 */
function nextTime(from, isWanted) {
  for (let distance = 1; distance <= stepCount; distance++) {
    const index = (from + distance) % stepCount;
    if (isWanted(index)) return index;
  }
  return undefined;
}
