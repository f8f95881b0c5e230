// Decides what a key does: press one of the page's buttons, or be left to the part that has the focus.

/** @type {Record<string, string>} Page Up and Page Down are what a presenter's remote sends. */
const KEYS = {
  ArrowRight: "forward",
  ArrowLeft: "back",
  PageDown: "forward",
  PageUp: "back",
  ArrowDown: "over",
  ArrowUp: "out",
  ShiftArrowRight: "over",
  ShiftArrowLeft: "back-over",
  Home: "first",
  End: "last",
  e: "pace",
  E: "pace",
  ShiftE: "pace",
};

/**
 * @param {KeyboardEvent} event
 * @returns {string | undefined} The name of a move, or "pace".
 */
export function commandFor(event) {
  const { key, target } = event;
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  if (target instanceof HTMLSelectElement || (target instanceof HTMLElement && scrolls(target, key))) return undefined;
  return KEYS[(event.shiftKey ? "Shift" : "") + key];
}

/**
 * @param {HTMLElement} focused
 * @param {string} key
 * @returns {boolean} Whether it is a pane with more to show in the key's direction or its opposite.
 */
function scrolls(focused, key) {
  if (!focused.matches(".body")) return false;
  if (key === "ArrowUp" || key === "ArrowDown") return focused.scrollHeight > focused.clientHeight;
  return (key === "ArrowLeft" || key === "ArrowRight") && focused.scrollWidth > focused.clientWidth;
}
