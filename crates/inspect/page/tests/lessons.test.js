// What the stepper shows of the programs that it is most often asked to explain.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openExample, openProgram } from "./viewer.js";

test("each waiting call of a recursion shows what it has left to do", async () => {
  const viewer = await openExample("fibonacci");
  await viewer.stepTo("n < 2 is 5 < 2, which is false, so the if skips its body.");
  assert.equal(await viewer.text(".skipped"), "return n");
  await viewer.stepTo("Math.fib(4) returns 2 + 1, which is 3.");
  await viewer.stepTo("Math.fib(2) returns 1 + 0, which is 1.");
  assert.deepEqual(await viewer.work(), [
    "System.print(▢)  awaits Math.fib(5)",
    "return 3 + ▢  awaits fib(3)",
    "return ▢ + fib(n - 2)  awaits fib(2)",
    "return 1 + 0  → 1",
  ]);
  assert.match(await viewer.text("#count"), /of 49$/, "three for each of 15 calls, and four more");
  await viewer.checkBothWays();
});

test("two fields of one name each show their class, and the one that is read is marked", async () => {
  const viewer = await openExample("fields");
  await viewer.stepTo("Bird’s field _legs is set to 2.");
  await viewer.stepTo("Bird has no method legs of its own, so Bird#1 inherits it from Animal. Animal.legs starts");
  assert.equal(await viewer.text("#search"), "Bird ✗Animal ✓");
  assert.equal(await viewer.text(".card.found .method.used"), "legs");
  assert.equal(await viewer.text('[data-name="Bird#1"]'), "Bird#1Animal’s fields_legs4Bird’s fields_legs2");
  await viewer.stepTo("Animal.legs returns 4.");
  assert.equal(await viewer.text(".row.used"), "_legs4");
  await viewer.stepTo("Bird.birdLegs returns 2.");
  assert.equal(await viewer.text(".row.used"), "_legs2");
  assert.deepEqual(await viewer.page.locator('[data-name="class Bird"] .method').allTextContents(), ["construct new()", "birdLegs"]);
});

test("a search tree is drawn as a tree, and its nodes stay where they are", async () => {
  const viewer = await openExample("search_tree");
  await viewer.stepTo("_right is set to Node#3");
  const early = await viewer.places();
  await viewer.stepTo("_right is set to Node#7");
  const places = await viewer.places();
  assert.deepEqual({ ...places, ...early }, places);
  // The nodes were made for 40, 20, 60, 10, 30, 50 and 70.
  const nodes = [4, 2, 5, 1, 6, 3, 7].map((number) => places[`Node#${number}`]);
  assert.deepEqual(nodes, nodes.toSorted((a, b) => a.x - b.x));
  const levels = [...new Set(nodes.map(({ y }) => y))].sort((a, b) => a - b);
  assert.deepEqual(nodes.map(({ y }) => levels.indexOf(y)), [2, 1, 2, 0, 2, 1, 2]);
  assert.equal(await viewer.page.locator('.arrow.in-heap[data-to^="Node"]').count(), 6);
  assert.deepEqual(await viewer.tangles(), []);
  assert.ok(await viewer.page.$eval("#state-scroll", (pane) => pane.scrollWidth === pane.clientWidth));
});

test("the heap stays in view beside a deep stack", async () => {
  const viewer = await openProgram({ "deep.wren": "var Down = Fn.new {|list, n| n == 0 ? list.add(n) : Down.call(list, n - 1) }\nDown.call([], 20)" });
  await viewer.stepTo("n = 0.");
  for (const card of [".card.current", '[data-name="List#1"]']) {
    const { y, height } = (await viewer.page.locator(card).boundingBox()) ?? { y: NaN, height: NaN };
    assert.ok(y > 130 && y + height < 768, card);
  }
  assert.deepEqual(await viewer.tangles(), []);
});

test("a linked list is drawn as a chain, also with links back", async () => {
  const viewer = await openProgram({
    "chain.wren": `class Link {
      construct new(before) { _before = before }
      grow() { _after = Link.new(this) }
    }
    var first = Link.new(null)
    first.grow().grow()`,
  });
  await viewer.press("End");
  const { "Link#1": first, "Link#2": second, "Link#3": third } = await viewer.places();
  assert.ok(first.x < second.x && second.x < third.x && first.y === second.y && second.y === third.y);
  assert.equal(await viewer.page.locator(".arrow.in-heap").count(), 4);
  assert.deepEqual(await viewer.tangles(), []);
});

test("no arrow crosses a card in a heap of cycles, maps and closures", async () => {
  const viewer = await openProgram({
    "tangle.wren": `var all = []
    for (i in 0...4) all.add({"all": all, "f": Fn.new { i }})
    for (i in 0...4) all[i]["next"] = all[(i + 1) % 4]
    all.add(all)`,
  });
  await viewer.press("End");
  assert.equal(await viewer.page.locator(".arrow").count(), 22);
  assert.deepEqual(await viewer.tangles(), []);
});

test("a producer waits with its loop's sequence and iterator", async () => {
  const viewer = await openExample("producer");
  await viewer.stepTo("The loop moves its iterator to 2, and takes the element there: i is 2.");
  assert.equal(await viewer.text(".waiting > .status"), "Waits at producer.call() for Fiber#2 to yield or end.");
  await viewer.stepTo("Fiber#1 resumes at producer.call(), which comes to the 20 that Fiber#2 passed.");
  assert.equal(await viewer.text(".suspended > .status"), "Waits at Fiber.yield(i * 10) to be called again.");
  assert.deepEqual(await viewer.rows("Fiber#2"), ["i 2", "for i: sequence 1..3", "for i: iterator 2"]);
  await viewer.stepTo("The sequence has no more elements, so the loop ends.");
  assert.equal(await viewer.text("#state .changed"), "", "a row is not changed by the loss of one above it");
  await viewer.checkBothWays();
});

test("a counter closure keeps its own cell", async () => {
  const viewer = await openExample("counter");
  await viewer.press("e");
  await viewer.stepTo("The new variable count holds 0.");
  assert.deepEqual(await viewer.rows("makeCounter"), ["count 0"]);
  await viewer.stepTo("captures count: the variable lives in cell#1");
  await viewer.stepTo("becomes the closure Fn#2");
  assert.equal(await viewer.arrowsTo("cell#1"), 2, "the call and the closure share it");
  await viewer.stepTo("The captured variable count is set to 2.");
  assert.deepEqual([await viewer.rows("cell#1"), await viewer.rows("cell#2")], [["2"], ["0"]]);
  assert.equal(await viewer.text("#source .now"), "count = count + 1");
  assert.equal(await viewer.text("#source .result"), "→ 2");
  assert.equal(await viewer.text("#output"), "1\n");
  await viewer.page.hover('[data-name="cell#1"]');
  assert.equal(await viewer.page.locator(".arrow:not(.faded)").count(), 2, "who shares it stands out");
  await viewer.press("End");
  assert.equal(await viewer.text("#output"), "1\n2\n1\n");
  await viewer.checkBothWays();
});

test("a super call starts above its own class", async () => {
  const viewer = await openExample("super");
  await viewer.stepTo("Puppy has no method speak() of its own");
  assert.equal(await viewer.text("#search"), "Puppy ✗Dog ✓");
  await viewer.stepTo("finds speak() in Animal; this is still Puppy#1");
  assert.equal(await viewer.text(".card.found .title"), "class Animal");
  assert.deepEqual(await viewer.rows("Animal.speak()"), ["this Puppy#1"]);
  assert.deepEqual(await viewer.rows("Puppy#1"), ['_name "Rex"']);
  await viewer.press("End");
  assert.equal(await viewer.text("#output"), "Rex speaks: woof\n");
  await viewer.checkBothWays();
});
