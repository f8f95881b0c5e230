import assert from "node:assert/strict";
import { test } from "node:test";
import { openExample, openProgram } from "./browser.js";

test("a counter closure keeps its own cell", async () => {
  const viewer = await openExample("counter");
  await viewer.stepTo("The new variable count holds 0.");
  assert.deepEqual(await viewer.rows("makeCounter"), ["count 0"]);
  await viewer.stepTo("captures count: the variable lives in cell#1");
  await viewer.stepTo("becomes the closure Fn#2");
  assert.equal(await viewer.arrowsTo("cell#1"), 2, "the call and the closure share it");
  await viewer.stepTo("The captured variable count is set to 2.");
  assert.deepEqual([await viewer.rows("cell#1"), await viewer.rows("cell#2")], [["2"], ["0"]]);
  assert.equal(await viewer.text("#source .now"), "count = count + 1");
  assert.equal(await viewer.text(".result"), "→ 2");
  assert.equal(await viewer.text("#output"), "1\n");
  await viewer.page.hover('[data-name="cell#1"]');
  assert.equal(await viewer.page.locator(".arrow:not(.faded)").count(), 2, "who shares it stands out");
  await viewer.press("End");
  assert.equal(await viewer.text("#output"), "1\n2\n1\n");
  await viewer.checkBothWays();
});

test("a super call starts above its own class", async () => {
  const viewer = await openExample("super");
  await viewer.stepTo("Puppy has no speak() of its own");
  assert.equal(await viewer.text("#search"), "Puppy ✗Dog ✓");
  await viewer.stepTo("finds speak() in Animal; this is still Puppy#1");
  assert.equal(await viewer.text(".card.found .title"), "class Animal");
  await viewer.stepTo("The field _name holds");
  assert.deepEqual(await viewer.rows("Animal.speak()"), ["this Puppy#1"]);
  assert.deepEqual(await viewer.rows("Puppy#1"), ['_name "Rex"']);
  await viewer.press("End");
  assert.equal(await viewer.text("#output"), "Rex speaks: woof\n");
  await viewer.checkBothWays();
});

test("a generator waits with its variables", async () => {
  const viewer = await openExample("generator");
  await viewer.stepTo("The new variable n holds 1.");
  assert.equal(await viewer.text(".waiting > .status"), "Waits at squares.call() for Fiber#2 to yield or end.");
  await viewer.stepTo("squares.call() comes to 4, which is what Fiber#2 passed.");
  assert.equal(await viewer.text(".suspended > .status"), "Waits at Fiber.yield(n * n) to be called again.");
  assert.deepEqual(await viewer.rows("Fiber#2"), ["n 2"]);
  await viewer.press("End");
  assert.equal(await viewer.text("#output"), "1\n4\n9\n");
  await viewer.checkBothWays();
});

test("over, out, the slider and a click on a line", async () => {
  const viewer = await openExample("super");
  const { page } = viewer;
  await viewer.stepTo("Puppy has no speak()");
  assert.match(await viewer.press("ArrowDown"), /speak\(\) comes to "Rex speaks: woof"/);
  assert.match(await viewer.press("Shift+ArrowLeft"), /^Puppy has no speak/);
  await page.click('.line[data-number="3"]');
  assert.match(await viewer.text("#sentence"), /^Animal.speak\(\) starts/);
  await page.click("#out");
  assert.equal(await viewer.text("#sentence"), 'super.speak() comes to "Rex speaks".');
  await page.click('.line[data-number="5"]');
  assert.equal(await viewer.text("#hint"), "Nothing runs there.");
  await page.fill("#slider", "2");
  assert.match(await viewer.text("#count"), /^Step 2 of/);
});

test("the tree and the source point at each other", async () => {
  const viewer = await openProgram({ "sum.wren": "var a = 1 + 2 * 3" });
  const { page } = viewer;
  await page.getByText("*", { exact: true }).hover();
  assert.equal(await viewer.text(".node.pointed"), "right: Binary *");
  await page.locator(".node", { hasText: "Binary +" }).hover();
  assert.equal(await viewer.text("#source .pointed"), "1 + 2 * 3");
  await page.locator(".node", { hasText: "Binary *" }).click();
  assert.equal(await viewer.text("#sentence"), "2 * 3 comes to 6.");
  assert.equal(await viewer.text(".node.now"), "right: Binary *");
});

test("the source follows the run into another module", async () => {
  const viewer = await openProgram({
    "main.wren": 'import "./lib" for Shared\nvar mine = Shared',
    "lib.wren": 'var Shared = ["é", 1]',
  });
  await viewer.stepTo("The literal is 1.");
  assert.equal(await viewer.text("#source .now"), "1");
  assert.match(await viewer.page.inputValue("#modules"), /lib\.wren$/);
  await viewer.stepTo("The new variable mine");
  assert.equal(await viewer.arrowsTo("List#1"), 3);
});

test("a program's text stays text", async () => {
  const markup = "</script><img src=x onerror=alert(1)><!--";
  const viewer = await openProgram({ "<b>.wren": `var a = {"${markup}": 1}\nFiber.abort(System.print("${markup}"))` });
  await viewer.press("End");
  assert.equal(await viewer.text("#output"), `${markup}\n`);
  assert.deepEqual(await viewer.rows("Map#1"), [`"${markup}" 1`]);
  assert.ok((await viewer.text("#error")).includes(markup));
  assert.equal(await viewer.page.locator("img, b").count(), 0);
});

test("a program that does not compile shows its source and its error", async () => {
  const viewer = await openProgram({ "broken.wren": "var a = 1 +" });
  assert.equal(await viewer.text("#source"), "var a = 1 +");
  assert.match(await viewer.text("#error"), /Expected expression/);
});

test("an endless loop leaves 100,000 steps, each drawn with a few elements", async () => {
  const code = "var i = 0\nwhile (true) System.print(i = i + 1)";
  const viewer = await openProgram({ "endless.wren": code }, "--max-events", "100000");
  assert.match(await viewer.press("End"), /The trace reached its limit of 100000 events/);
  assert.equal(await viewer.text("#count"), "Step 100000 of 100000");
  assert.match(await viewer.text("#output"), /\n9999\n$/);
  assert.ok((await viewer.page.locator("*").count()) < 300);
});
