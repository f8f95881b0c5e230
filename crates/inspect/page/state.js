// The state pane: a scene as cards. Variables and fibers are on the left, the heap on the right.

import { drawArrows } from "./arrows.js";
import { drawCard, drawMore, drawTitle, drawWork } from "./cards.js";
import { byId, findAll, make, prose, reveal } from "./dom.js";
import { drawHeap } from "./heap.js";
import { lineOf, sceneAt } from "./recording.js";

/**
 * @typedef {import("./recording.js").Card} Card
 * @typedef {import("./recording.js").Fiber} Fiber
 * @typedef {import("./recording.js").Step} Step
 */

/**
 * @param {number} index The step to show.
 * @param {number} earlier The last stop, so that what has changed since can be marked.
 * @param {Step[]} steps Those since the last stop, ending with the one to show.
 * @param {Step | undefined} lookup
 * @returns {void}
 */
export function drawState(index, earlier, steps, lookup) {
  if (byId("state-pane").hidden) return;
  const [scene, before, step] = [sceneAt(index), sceneAt(earlier), steps[steps.length - 1]];
  const { scrollLeft, scrollTop } = byId("state-scroll");
  const fibers = scene.fibers.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  const variables = scene.modules.map((card) => drawCard({ ...card, title: "Variables", note: `of ${card.title}` }, namesake(card, before.modules), []));
  byId("stacks").replaceChildren(
    ...variables.filter((card) => card.childElementCount > 1),
    ...fibers.map((fiber) => drawFiber(fiber, before.fibers.find(({ name }) => name === fiber.name), step)),
    ...drawMore(scene.leftOut, "fibers"),
  );

  const used = steps.map((it) => it.used).filter((it) => it.length > 0);
  const objects = scene.objects.map((card) => {
    const box = drawCard(card, namesake(card, before.objects), used);
    const tried = lookup?.tried.findIndex((name) => card.title === `class ${name.replace(/ metaclass$/, "")}`) ?? -1;
    box.classList.toggle("in-hand", card.title === step.value);
    box.classList.toggle("tried", tried >= 0);
    box.classList.toggle("found", step.kind !== "failed-lookup" && tried + 1 === lookup?.tried.length);
    return box;
  });
  drawHeap(index, objects);
  byId("state-scroll").scrollTo(scrollLeft, scrollTop);
  for (const call of findAll(".card.current")) reveal(byId("state-scroll"), call.offsetTop, call.offsetHeight);
  drawArrows();
}

/**
 * @param {Fiber} fiber
 * @param {Fiber | undefined} before
 * @param {Step} step
 * @returns {HTMLElement}
 */
function drawFiber(fiber, before, step) {
  const calls = fiber.calls.map(({ card, place, work }, index) => {
    const earlier = before?.calls[index]?.card;
    const note = `${place ? "waits at line" : "line"} ${lineOf(place ?? step.place) + 1}`;
    const box = drawCard({ ...card, note }, earlier?.title === card.title ? earlier : undefined, []);
    const shownWork = place ? work : step.work;
    if (shownWork) box.append(drawWork(shownWork));
    box.classList.toggle("current", !place);
    return box;
  });
  const deeper = fiber.isDeeper ? [make("div", "more", "… earlier calls")] : [];
  const status = make("p", "status", ...prose(fiber.status));
  const box = make("div", `fiber ${fiber.state}`, drawTitle(fiber.name, fiber.state), ...deeper, ...calls, status);
  box.dataset.name = fiber.name;
  return box;
}

/**
 * @param {Card} card
 * @param {Card[]} cards
 * @returns {Card | undefined}
 */
function namesake(card, cards) {
  return cards.find(({ title }) => title === card.title);
}
