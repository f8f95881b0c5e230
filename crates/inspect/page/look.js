// The buttons for the size of the type, and for light or dark.

import { byId } from "./dom.js";

/** @typedef {{ zoom: number, scheme: string }} Look An empty scheme follows the system. */

/** @type {Look} */
export const look = { zoom: 1, scheme: "" };

/**
 * @param {Look} wanted
 * @returns {void}
 */
export function setLook({ zoom, scheme }) {
  look.zoom = Math.min(Math.max(Number(zoom) || 1, 0.6), 2.5);
  look.scheme = ["light", "dark"].includes(scheme) ? scheme : "";
  document.documentElement.style.setProperty("--zoom", String(look.zoom));
  document.documentElement.style.colorScheme = look.scheme;
}

/**
 * @param {() => void} onChange
 * @returns {void}
 */
export function connectLook(onChange) {
  const isDark = () => (look.scheme ? look.scheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches);
  /** @type {Record<string, () => Partial<Look>>} */
  const changes = {
    larger: () => ({ zoom: look.zoom * 1.125 }),
    smaller: () => ({ zoom: look.zoom / 1.125 }),
    theme: () => ({ scheme: isDark() ? "light" : "dark" }),
  };
  for (const [id, change] of Object.entries(changes)) {
    byId(id).addEventListener("click", () => {
      setLook({ ...look, ...change() });
      onChange();
    });
  }
}
