// Lets the reader resize and hide panes. The children of a `.split` share its room in proportion to
// their `flex-grow`, and a handle between two of them moves room from one to the other.

import { byId, findAll, make } from "./dom.js";

/** How far an arrow key moves a handle, and how near it may come to either end. */
const SMALL_SHARE = 0.08;

/** @type {Record<string, number>} */
const HANDLE_KEYS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/**
 * Adds the handles, and makes each `.toggle` button show or hide the pane that it controls.
 * @returns {void}
 */
export function connectPanes() {
  for (const split of findAll(".split")) {
    for (const pane of findAll(":scope > *", split).slice(1)) pane.before(makeHandle(pane));
    new ResizeObserver(updateHandles).observe(split);
  }
  for (const button of findAll(".toggle")) {
    const pane = byId(button.getAttribute("aria-controls") ?? "");
    button.addEventListener("click", () => {
      pane.hidden = !pane.hidden;
      button.ariaPressed = String(!pane.hidden);
      updateHandles();
    });
  }
  updateHandles();
}

/**
 * @param {HTMLElement} pane
 * @returns {HTMLElement} The handle that goes before it.
 */
function makeHandle(pane) {
  const handle = make("div", "handle");
  Object.assign(handle, { role: "separator", tabIndex: 0, ariaLabel: `Resize: ${pane.dataset.title}` });
  handle.addEventListener("pointerdown", (event) => handle.setPointerCapture(event.pointerId));
  handle.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    const earlier = shownBefore(pane);
    if (!earlier || !handle.hasPointerCapture(pointerId)) return;
    const [{ left, top }, { right, bottom }] = [earlier, pane].map((it) => it.getBoundingClientRect());
    const isUpright = handle.ariaOrientation === "vertical";
    divide(earlier, pane, isUpright ? (clientX - left) / (right - left) : (clientY - top) / (bottom - top));
  });
  handle.addEventListener("keydown", (event) => {
    const earlier = shownBefore(pane);
    if (!earlier || !(event.key in HANDLE_KEYS)) return;
    event.preventDefault();
    divide(earlier, pane, shareOf(earlier, pane) + HANDLE_KEYS[event.key] * SMALL_SHARE);
  });
  return handle;
}

/**
 * @param {HTMLElement} earlier
 * @param {HTMLElement} later
 * @param {number} share How much of their room goes to the earlier pane.
 * @returns {void}
 */
function divide(earlier, later, share) {
  const total = growth(earlier) + growth(later);
  const allowed = Math.min(Math.max(share, SMALL_SHARE), 1 - SMALL_SHARE);
  earlier.style.flexGrow = String(total * allowed);
  later.style.flexGrow = String(total * (1 - allowed));
  updateHandles();
}

/**
 * Hides the splits that have nothing to show, and the handles that have nothing to part.
 * @returns {void}
 */
function updateHandles() {
  for (const split of findAll(".split .split")) split.hidden = findAll(".pane", split).every((it) => it.hidden);
  for (const handle of findAll(".handle")) {
    const pane = /** @type {HTMLElement} */ (handle.nextElementSibling);
    const earlier = shownBefore(pane);
    const isRow = getComputedStyle(handle.parentElement ?? handle).flexDirection === "row";
    handle.hidden = pane.hidden || !earlier;
    handle.ariaOrientation = isRow ? "vertical" : "horizontal";
    if (earlier) handle.ariaValueNow = String(Math.round(100 * shareOf(earlier, pane)));
  }
}

/**
 * @param {HTMLElement} pane
 * @returns {HTMLElement | undefined}
 */
function shownBefore(pane) {
  const panes = findAll(":scope > :not(.handle)", pane.parentElement ?? pane);
  return panes.slice(0, panes.indexOf(pane)).findLast((it) => !it.hidden);
}

/**
 * @param {HTMLElement} earlier
 * @param {HTMLElement} later
 * @returns {number}
 */
function shareOf(earlier, later) {
  return growth(earlier) / (growth(earlier) + growth(later));
}

/**
 * @param {HTMLElement} pane
 * @returns {number}
 */
function growth(pane) {
  return Number(getComputedStyle(pane).flexGrow);
}
