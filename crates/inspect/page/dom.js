// Helpers for making and finding elements. Strings only ever become text nodes, never markup.

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 * @returns {HTMLElement}
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

/**
 * @param {string} selector
 * @param {ParentNode} within
 * @returns {HTMLElement[]}
 */
export function findAll(selector, within = document) {
  return [...within.querySelectorAll(selector)].filter((it) => it instanceof HTMLElement);
}

/**
 * @param {string[]} parts Words and code by turns.
 * @returns {(Node | string)[]}
 */
export function prose(parts) {
  return parts.map((part, index) => (index % 2 ? make("code", "", part) : part));
}

/** @returns {number} The pixels in a rem. */
export function rem() {
  return parseFloat(getComputedStyle(document.documentElement).fontSize);
}

/**
 * Scrolls `pane`, and nothing around it, if the stretch from `top` is not well inside it.
 * @param {HTMLElement} pane
 * @param {number} top
 * @param {number} height
 * @returns {void}
 */
export function reveal(pane, top, height) {
  const isInside = top >= pane.scrollTop && top + height + rem() / 2 <= pane.scrollTop + pane.clientHeight;
  if (!isInside) pane.scrollTop = top - Math.max(pane.clientHeight - height, 0) / 2;
}
