// The ways of moving through a run. A route is the steps that one stops at: every step when going by
// expression, and only some when going by statement. A position is an index into a route.

import { depthAt, isStopAt, lineOf, placeAt, stepAt, stepCount } from "./recording.js";

/** @typedef {number[]} Route */

export const byExpression = Array.from({ length: stepCount }, (_, index) => index);
export const byStatement = byExpression.filter(isStopAt);

/** @type {Record<string, (route: Route, from: number) => number>} By the id of the button. */
export const moves = {
  first: () => 0,
  last: (route) => route.length - 1,
  back: (_, from) => Math.max(from - 1, 0),
  forward: (route, from) => Math.min(from + 1, route.length - 1),
  over: (route, from) => nearestWithin(route, from, 1, depthAt(route[from])),
  "back-over": (route, from) => nearestWithin(route, from, -1, depthAt(route[from])),
  out: (route, from) => nearestWithin(route, from, 1, depthAt(route[from]) - 1),
};

/**
 * @param {Route} route
 * @param {number} from
 * @param {number} module
 * @param {number} line
 * @returns {number | undefined} The next time that the run comes to a line, or else the first.
 */
export function toLine(route, from, module, line) {
  /** @type {(at: number) => boolean} */
  const isOnLine = (at) => placeAt(route[at]).module === module && lineOf(placeAt(route[at])) === line;
  return nextTime(route, from, (at) => isOnLine(at) && (at === 0 || !isOnLine(at - 1)));
}

/**
 * @param {number} from The index of a step.
 * @param {import("./recording.js").Place} node
 * @returns {number | undefined} The next step that gives a node its value, or else runs any of it.
 */
export function toNode(from, { module, start, end }) {
  /** @type {(index: number) => boolean} */
  const isInside = (index) => {
    const place = placeAt(index);
    return place.module === module && place.start >= start && place.end <= end;
  };
  /** @type {(index: number) => boolean} */
  const isWhole = (index) => {
    const { kind, place } = stepAt(index);
    return kind === "value" && place.start === start && place.end === end;
  };
  const whole = nextTime(byExpression, from, (index) => isInside(index) && isWhole(index));
  return whole ?? nextTime(byExpression, from, isInside);
}

/**
 * @param {Route} route
 * @param {number} from
 * @param {1 | -1} direction
 * @param {number} depth
 * @returns {number} The nearest position that is no deeper than that, or else the end of the route.
 */
function nearestWithin(route, from, direction, depth) {
  let at = from;
  while (at + direction >= 0 && at + direction < route.length) {
    at += direction;
    if (depthAt(route[at]) <= depth) break;
  }
  return at;
}

/**
 * @param {Route} route
 * @param {number} from
 * @param {(at: number) => boolean} isWanted
 * @returns {number | undefined} The next wanted position, going round to the start if need be.
 */
function nextTime(route, from, isWanted) {
  for (let distance = 1; distance <= route.length; distance++) {
    const at = (from + distance) % route.length;
    if (isWanted(at)) return at;
  }
  return undefined;
}
