// Finds ways for arrows around the cards, so that none crosses any text. The picture is cut into
// small squares, and A* looks for the cheapest way through them. Turning costs extra, as does running
// close to a card or along an arrow that leads somewhere else.

/**
 * @typedef {{ left: number, top: number, right: number, bottom: number }} Rect
 * @typedef {Rect & { target: Rect, isBelow: boolean }} Goal The squares of the card that an arrow leads to.
 * @typedef {[x: number, y: number]} Point
 * @typedef {{ x: number, y: number, heading: number, cost: number, before: Trail | null, hasArrived?: boolean }} Trail
 */

/** East, south, west and north. A heading is an index into this. */
const HEADINGS = [[1, 0], [0, 1], [-1, 0], [0, -1]];
const COST = { turn: 4, nearCard: 1.5, crossing: 6, sharing: 8, offCentre: 5, fromBehind: 3, fromSide: 14, noRoomForHead: 6 };

/** A search gives up after this many squares. The row still names its object. */
const MAX_SQUARES = 30_000;

const [FREE, NEAR, BLOCKED] = [0, 1, 2];

export class Router {
  /** @type {Map<number, Rect>} Where the arrow on each square leads, across and down. */
  arrows = new Map();

  /**
   * @param {Rect[]} cards
   * @param {number} square The side of a square. Like all lengths here it is in pixels.
   */
  constructor(cards, square) {
    this.square = square;
    this.columns = this.indexOf(Math.max(0, ...cards.map((it) => it.right))) + 4;
    this.rows = this.indexOf(Math.max(0, ...cards.map((it) => it.bottom))) + 4;
    this.ground = new Uint8Array(this.columns * this.rows);
    for (const card of cards) this.cover(card, 1, NEAR);
    for (const card of cards) this.cover(card, 0, BLOCKED);
  }

  /**
   * @param {Rect} row The arrow leaves one of its ends.
   * @param {Rect} card The card that has the row.
   * @param {Rect} target
   * @param {boolean} isInHeap Such an arrow may leave on the left, and comes down onto a card below.
   * @returns {Point[]} The arrow's ends and corners; none if no way was found.
   */
  route(row, card, target, isInHeap) {
    const middle = (row.top + row.bottom) / 2;
    const [y, { left, right }] = [this.indexOf(middle), this.squaresOf(card)];
    const starts = [{ x: right + 1, y, heading: 0, cost: 0, before: null }];
    if (isInHeap) starts.push({ x: left - 1, y, heading: 2, cost: 1, before: null });
    const trail = [];
    for (let at = this.search(starts, { ...this.squaresOf(target), target, isBelow: isInHeap && target.top > card.bottom }); at; at = at.before) trail.unshift(at);
    if (trail.length === 0) return [];

    /** @type {Point[]} */
    const points = [[trail[0].heading === 0 ? row.right : row.left, middle]];
    /** @type {(heading: number, length: number) => void} Goes on until one coordinate is `length`. */
    const goTo = (heading, length) => {
      const [x, y] = points[points.length - 1];
      points.push(heading % 2 === 0 ? [length, y] : [x, length]);
    };
    for (const { x, y, heading, before } of trail) {
      this.arrows.set(this.laneOf(x, y, heading), target);
      if (before && before.heading !== heading) goTo(before.heading, ((heading % 2 ? before.x : before.y) + 0.5) * this.square);
    }
    const { heading } = trail[trail.length - 1];
    goTo(heading, [target.left, target.top, target.right, target.bottom][heading]);
    return points;
  }

  /**
   * @param {Trail[]} starts
   * @param {Goal} goal
   * @returns {Trail | null} The last square of the way, which is on the target.
   */
  search(starts, goal) {
    /** @type {Trail[][]} Trails to go on from, by their cost plus the distance left, in halves. */
    const queue = [];
    /** @type {(trail: Trail, least: number) => void} */
    const enqueue = (trail, least) => {
      const { x, y, cost } = trail;
      const distance = Math.max(goal.left - x, x - goal.right, 0) + Math.max(goal.top - y, y - goal.bottom, 0);
      (queue[Math.max(Math.round(2 * (cost + distance)), least)] ??= []).push(trail);
    };
    for (const start of starts) enqueue(start, 0);
    const seen = new Set();
    for (let rank = 0; rank < queue.length && seen.size < MAX_SQUARES; rank++) {
      for (let trail = queue[rank]?.pop(); trail; trail = queue[rank].pop()) {
        if (trail.hasArrived) return trail;
        const key = (trail.y * this.columns + trail.x) * 4 + trail.heading;
        if (seen.has(key)) continue;
        seen.add(key);
        for (const turn of [1, 3, 0]) {
          const next = this.advance(trail, (trail.heading + turn) % 4, goal);
          if (next) enqueue(next, rank);
        }
      }
    }
    return null;
  }

  /**
   * @param {Trail} before
   * @param {number} heading
   * @param {Goal} goal
   * @returns {Trail | null} The trail one square further on, if it may go there.
   */
  advance(before, heading, goal) {
    const [x, y] = [before.x + HEADINGS[heading][0], before.y + HEADINGS[heading][1]];
    const isTurn = heading !== before.heading;
    if (x < 0 || y < 0 || x >= this.columns || y >= this.rows) return null;
    if (x >= goal.left && x <= goal.right && y >= goal.top && y <= goal.bottom) {
      // An arrow should meet a side at the title, or the top or the bottom in the middle.
      const isCorner = heading % 2 ? x === goal.left || x === goal.right : y === goal.top || y === goal.bottom;
      const miss = heading % 2 ? Math.abs(x - (goal.left + goal.right) / 2) : Math.max(y - goal.top - 2, 0);
      const side = goal.isBelow && heading !== 1 ? COST.fromSide : heading > 1 ? COST.fromBehind : 0;
      const cramp = before.before?.heading === heading ? 0 : COST.noRoomForHead;
      const cost = before.cost + miss * COST.offCentre + side + cramp;
      return isCorner || isTurn ? null : { x, y, heading, cost, before, hasArrived: true };
    }
    const ground = this.ground[y * this.columns + x];
    if (ground === BLOCKED) return null;
    /** @type {(heading: number) => number} */
    const other = (heading) => Number((this.arrows.get(this.laneOf(x, y, heading)) ?? goal.target) !== goal.target);
    const extra = other(heading) * COST.sharing + other(heading + 1) * COST.crossing + Number(isTurn) * COST.turn;
    return { x, y, heading, cost: before.cost + 1 + extra + (ground === FREE ? 0 : COST.nearCard), before };
  }

  /**
   * @param {Rect} card
   * @param {number} margin In squares.
   * @param {number} ground
   * @returns {void}
   */
  cover(card, margin, ground) {
    const { left, top, right, bottom } = this.squaresOf(card);
    for (let y = Math.max(top - margin, 0); y <= bottom + margin; y++) {
      this.ground.fill(ground, y * this.columns + Math.max(left - margin, 0), y * this.columns + right + margin + 1);
    }
  }

  /**
   * @param {Rect} rect
   * @returns {Rect} The squares whose centres are on it or very near it.
   */
  squaresOf({ left, top, right, bottom }) {
    const inset = this.square / 4;
    [left, top, right, bottom] = [left + inset, top + inset, right - inset, bottom - inset].map((it) => this.indexOf(it));
    return { left, top, right, bottom };
  }

  /**
   * @param {number} length
   * @returns {number}
   */
  indexOf(length) {
    return Math.floor(length / this.square);
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} heading
   * @returns {number}
   */
  laneOf(x, y, heading) {
    return (y * this.columns + x) * 2 + (heading % 2);
  }
}
