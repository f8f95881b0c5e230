// The stepper's controls and panes.

import assert from "node:assert/strict";
import { test } from "node:test";
import { checkAccessibility, checkNothingIsClipped, settle } from "./browser.js";
import { openExample, openProgram } from "./viewer.js";

test("steps go by statement, and E changes to expressions and back", async () => {
  const viewer = await openProgram({ "sum.wren": "var a = 4\nvar b = a * 2\nSystem.print(b)" });
  assert.equal(await viewer.press("ArrowRight"), "The new variable a holds 4.");
  await viewer.press("e");
  assert.equal(await viewer.press("ArrowRight"), "The module variable a holds 4.");
  assert.deepEqual(await viewer.work(), ["var b = 4 * 2"]);
  assert.equal(await viewer.press("e"), "The new variable b holds 8.");
  assert.equal(await viewer.press("ArrowRight"), 'System.print(b) prints "8".');
  assert.equal(await viewer.text("#count"), "Step 4 of 5");
  for (const [hash, sentence] of [["#2", "The literal is 4."], ["#s2", "The new variable a holds 4."]]) {
    await viewer.page.evaluate((hash) => (location.hash = hash), hash);
    await viewer.page.locator("#sentence", { hasText: sentence }).waitFor();
  }
});

test("over, out, the slider and a click on a line", async () => {
  const viewer = await openExample("super");
  const { page } = viewer;
  await viewer.stepTo("The class Puppy is defined.");
  assert.match(await viewer.press("ArrowDown"), /prints "Rex speaks: woof"/);
  assert.equal(await viewer.press("Shift+ArrowLeft"), "The class Puppy is defined.");
  await page.click('.line[data-number="3"]');
  assert.match(await viewer.text("#sentence"), /Animal.speak\(\) starts/);
  await page.click("#out");
  assert.match(await viewer.text("#sentence"), /^Dog.speak\(\) returns "Rex speaks" \+ ": woof"/);
  await page.click('.line[data-number="5"]');
  assert.equal(await viewer.text("#hint"), "Nothing runs there.");
  await page.fill("#slider", "2");
  assert.match(await viewer.text("#count"), /^Step 2 of/);
});

test("the tree and the source point at each other", async () => {
  const viewer = await openProgram({ "sum.wren": "var a = 1 + 2 * 3" });
  const { page } = viewer;
  await page.getByRole("button", { name: "Syntax" }).click();
  await page.locator("#source").getByText("*", { exact: true }).hover();
  assert.equal(await viewer.text(".item.pointed"), "right: Binary *");
  await page.locator(".item", { hasText: "Binary +" }).hover();
  assert.equal(await viewer.text("#source .pointed"), "1 + 2 * 3");
  await page.locator(".item", { hasText: "Binary *" }).click();
  assert.equal(await viewer.text("#sentence"), "2 * 3 comes to 6.");
  assert.equal(await viewer.text(".item.now"), "right: Binary *");
  await viewer.press("ArrowDown");
  assert.equal(await viewer.press("Enter"), "The literal is 2.");
});

test("panes are resized and hidden, by pointer and by keyboard", async () => {
  const { page } = await openExample("counter");
  const width = async () => (await page.locator("#state-pane").boundingBox())?.width ?? 0;
  const handle = page.getByRole("separator", { name: "state" });
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(866, 400);
  await page.mouse.up();
  assert.ok(Math.abs((await width()) - 490) < 10);
  await handle.press("ArrowLeft");
  assert.ok((await width()) > 580);
  for (const name of ["Source", "Output"]) await page.getByRole("button", { name }).press("Enter");
  assert.ok((await width()) > 1340);
  assert.equal(await page.getByRole("separator").count(), 0);
});

test("arrow keys scroll the pane that has the focus", async () => {
  const viewer = await openProgram({ "long.wren": "System.print(1)\n".repeat(100) });
  await viewer.page.focus("#source");
  await viewer.press("ArrowDown");
  await viewer.page.waitForFunction(() => document.getElementById("source")?.scrollTop);
  assert.match(await viewer.text("#count"), /^Step 1 of/);
  await viewer.press("ArrowRight");
  assert.match(await viewer.text("#count"), /^Step 2 of/, "it has nothing to scroll to sideways");
});

test("an error's help is whole, and its fiber is aborted", async () => {
  const viewer = await openProgram({ "wrong.wren": "Fiber.new { Fiber.abort(1) }.try()\nSystem.print(2.pwo(10))" });
  await viewer.stepTo("Fiber#2 is aborted");
  assert.equal(await viewer.text(".aborted > .title"), "Fiber#2aborted");
  await viewer.press("End");
  assert.equal(await viewer.text(".fiber > .title"), "Fiber#1aborted");
  assert.match(await viewer.text("#error .help"), /pow\(_\)/);
  await checkAccessibility(viewer.page);
  await checkNothingIsClipped(viewer.page);
});

test("the page is accessible, and fits a phone and large type", async () => {
  const viewer = await openExample("search_tree");
  await viewer.page.getByRole("button", { name: "Syntax" }).click();
  await viewer.stepTo("_right is set to Node#5");
  await settle(viewer.page);
  await checkAccessibility(viewer.page);
  await viewer.page.getByRole("button", { name: "What the marks mean" }).press("Enter");
  await viewer.page.getByText("What a call has left to do.").waitFor();
  await checkAccessibility(viewer.page);
  await checkNothingIsClipped(viewer.page);
  assert.deepEqual(await viewer.tangles(), []);
});

test("the source follows the run into another module", async () => {
  const viewer = await openProgram({
    "main.wren": 'import "./lib" for Shared\nvar mine = Shared',
    "lib.wren": 'var Shared = ["é", 1]',
  });
  await viewer.press("e");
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
  assert.equal(await viewer.text("#modules"), "<b>.wren");
  assert.equal(await viewer.page.locator("img").count(), 0);
});

test("an exit is not an error", async () => {
  const viewer = await openProgram({ "exit.wren": 'import "os" for Process\nProcess.exit(3)' });
  assert.equal(await viewer.press("End"), "The program exits with code 3.");
  assert.equal(await viewer.text("#error"), "");
});

test("a program that does not compile shows its source and its error", async () => {
  const viewer = await openProgram({ "broken.wren": "var a = 1 +" });
  assert.equal(await viewer.text("#source"), "var a = 1 +");
  assert.match(await viewer.text("#error"), /Expected expression/);
});

test("an endless loop leaves 100,000 steps, each drawn with a few elements", async () => {
  const code = "var i = 0\nwhile (true) System.print(i = i + 1)";
  const viewer = await openProgram({ "endless.wren": code }, "--max-events", "100000");
  await viewer.press("e");
  await viewer.press("End");
  assert.match(await viewer.text("#error"), /The trace reached its limit of 100000 events/);
  assert.equal(await viewer.text("#count"), "Step 100000 of 100000");
  assert.match(await viewer.text("#output"), /\n9999\n$/);
  assert.ok((await viewer.page.locator("*").count()) < 300);
});
