// Drives the page that `just playground` has built, opened from the disk.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { checkAccessibility, checkNothingIsClipped, openPage, workspace } from "../../../inspect/page/tests/browser.js";

/** @typedef {import("playwright-core").Page} Page */

const file = join(workspace, "target/playground/index.html");
const address = pathToFileURL(file).href;

/**
 * @param {unknown} program
 * @returns {string}
 */
function linkTo(program) {
  return `${address}#wren=${deflateSync(JSON.stringify(program)).toString("base64url")}`;
}

/**
 * @param {string} text
 * @returns {Promise<Page>}
 */
function openWith(text) {
  return openPage(linkTo({ version: 1, files: [{ path: "main.wren", text }] }));
}

/**
 * Waits until a part of the page has some text.
 * @param {Page | import("playwright-core").FrameLocator} page
 * @param {string} selector
 * @param {string | RegExp} hasText
 * @returns {Promise<void>}
 */
function see(page, selector, hasText) {
  return page.locator(selector, { hasText }).first().waitFor();
}

/**
 * @param {Page} page
 * @param {string} name
 * @returns {Promise<void>}
 */
function press(page, name) {
  return page.getByRole("button", { name }).click();
}

/**
 * @param {Page} page
 * @param {string} selector
 * @returns {Promise<string>} The text of all that matches.
 */
async function textOf(page, selector) {
  return (await page.locator(selector).allTextContents()).join("");
}

/**
 * @param {Page} page
 * @param {string} text
 * @returns {Promise<void>}
 */
async function retype(page, text) {
  await page.getByRole("textbox", { name: "Program" }).press("Control+a");
  await page.keyboard.insertText(text);
}

test("it is one file under 4 MB, which opens on a program that has run", async () => {
  assert.ok(statSync(file).size < 4e6);
  const page = await openPage(address);
  await see(page, "#status", "Finished.");
  assert.equal(await textOf(page, "#output"), "10 20 30 40 50 60 70 ");
});

test("it works from a static host too", async (context) => {
  const server = createServer((_, response) => response.setHeader("Content-Type", "text/html").end(readFileSync(file)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.after(() => server.close().closeAllConnections());
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const page = await openPage(`http://127.0.0.1:${port}/`);
  await press(page, "Step through");
  await see(page.frameLocator("iframe"), "#count", "Step 1 of");
});

test("what is typed is indented, coloured and run", async () => {
  const page = await openWith("");
  await page.getByRole("textbox", { name: "Program" }).pressSequentially('for (i in 1..2) {\nSystem.print("é🐦%(i)") // note');
  await see(page, "#editor .comment", "// note");
  assert.deepEqual(await page.locator(".cm-line").allTextContents(), ["for (i in 1..2) {", '  System.print("é🐦%(i)") // note', "}"]);
  assert.equal(await textOf(page, "#editor .keyword"), "forin");
  assert.equal(await textOf(page, "#editor .string"), '"é🐦%()"');
  await page.keyboard.press("Control+Enter");
  await see(page, "#output", /^é🐦1\né🐦2\n$/);
});

test("a mistake is marked as it is typed, with its help", async () => {
  const page = await openWith("");
  await retype(page, 'var total = "é"\nSystem.print(totl)');
  await see(page, "#problems .help", "total");
  assert.equal(await textOf(page, ".cm-lintRange-error"), "totl");
  await page.hover(".cm-lintRange-error");
  await see(page, ".cm-tooltip .help", "total");
  await checkAccessibility(page);
  await retype(page, "System.print([1, 2].length)");
  await page.locator(".cm-lintRange-warning").first().waitFor();
  await see(page, "#problems .lint .help", "count");
  await retype(page, "var total = 1");
  await page.locator("#problems .problem").waitFor({ state: "detached" });
});

test("a runtime error has its help and its stack, which lead to the source", async () => {
  const page = await openWith('System.print("before")\nFn.new {\n  2.pwo(10)\n}.call()');
  await see(page, "#ending .help", "pow(_)");
  assert.equal(await textOf(page, "#output"), "before\n");
  await page.getByRole("button", { name: "main.wren:4" }).click();
  assert.equal(await page.evaluate(() => String(getSelection())), "call()");
  await checkAccessibility(page);
  await checkNothingIsClipped(page);
});

test("what a program writes to standard error is only output, and an exit is not an error", async () => {
  const page = await openWith('import "io" for Stderr\nimport "os" for Process\nStderr.print("{ not JSON }")\nProcess.exit(3)');
  await see(page, "#status", "It exited with code 3.");
  assert.equal(await textOf(page, "#output, #ending"), "{ not JSON }\n");
});

test("tokens, the tree and bindings each point at the source, and it at them", async () => {
  const page = await openWith('var name = "🐦"\nvar size = name.count + 42');
  for (const [view, item, source, pointedAt, answer] of [
    ["Tokens", "String", '"🐦"', ".number", "2Number42"],
    ["Tree", "Binary +", "name.count + 42", ".string", 'value: String "🐦"'],
    ["Bindings", "declared on line 1", "name", "", ""],
  ]) {
    await press(page, view);
    await page.locator(".item", { hasText: item }).hover();
    assert.equal(await textOf(page, "#editor .pointed"), source);
    if (!pointedAt) continue;
    await page.hover(`#editor ${pointedAt}`);
    await see(page, ".item.pointed", answer);
  }
  assert.equal(await textOf(page, "#editor .now"), "name", "its declaration is marked too");
  await checkAccessibility(page);

  await page.getByRole("textbox", { name: "Program" }).press("Control+Home");
  for (let column = 0; column < 5; column++) await page.keyboard.press("ArrowRight");
  await see(page, ".item.pointed", "declares a module variable");
  await page.locator("#stage").press("ArrowDown");
  assert.equal(await textOf(page, "#editor .pointed"), "size");
});

test("the stepper steps through the program, in the page's colours", async () => {
  const page = await openWith("var f = Fn.new {|n| n * 2 }\nSystem.print(1 + f.call(3))");
  await press(page, "Step through");
  const stepper = page.frameLocator("iframe");
  await see(stepper, "#count", "Step 1 of");
  await stepper.locator("#look").waitFor({ state: "hidden" });
  for (let step = 0; step < 3; step++) await page.keyboard.press("ArrowRight");
  await see(stepper, "#sentence", "f returns 3 * 2, which is 6.");
  await see(stepper, ".work", "System.print(1 + ▢)");
  await press(page, "Light or dark");
  await stepper.locator('html[style*="dark"]').waitFor();

  await press(page, "Edit");
  await retype(page, "1 +");
  await press(page, "Step through");
  await see(page, "#ending", "Expected expression");
});

test("modules, input and the view are in a link, and survive a reload", async () => {
  const page = await openWith("");
  await retype(page, 'import "io" for Stdin\nimport "./lib/greet" for Greet\nGreet.call(Stdin.readLine())');
  await press(page, "New module");
  await page.keyboard.type("lib/greet\n");
  await see(page, '#files [aria-pressed="true"]', "lib/greet.wren");
  await retype(page, 'var Greet = Fn.new {|name| System.print("Hello, %(name)") }');
  await page.getByText("Standard input").click();
  await press(page, "Light or dark");
  await page.fill("#input", "Ada");
  await page.reload();
  await see(page, "#output", "Hello, Ada");
  assert.match((await page.getAttribute("html", "style")) ?? "", /dark/);

  await press(page, "Tokens");
  await press(page, "Share");
  await page.locator("#notice").waitFor();
  const friend = await openPage(page.url());
  await see(friend, ".item", "Import");
  await press(friend, "Run");
  await see(friend, "#output", "Hello, Ada");
});

test("Back undoes choosing an example, and removing a module", async () => {
  const page = await openWith("// mine");
  await page.selectOption("#examples", { label: "guests" });
  await see(page, "#output", "Welcome, Edsger!");
  await press(page, "lib/queue.wren");
  await press(page, "Remove");
  await see(page, "#ending", "Could not load module");
  await page.goBack();
  await see(page, "#output", "Welcome, Edsger!");
  await page.goBack();
  await see(page, ".cm-content", "// mine");
});

test("the tour's programs are examples, and the budgets let its deepest one run", async () => {
  const page = await openPage(address);
  const programs = readdirSync(join(workspace, "docs/tour/programs")).filter((name) => name.endsWith(".wren"));
  assert.equal(await page.locator('optgroup[label="From the tour"] option').count(), programs.length);
  await retype(page, "var Depth = Fn.new {|n| n == 0 ? 0 : 1 + Depth.call(n - 1) }\nSystem.print(Depth.call(1000000))");
  await press(page, "Run");
  await see(page, "#output", "1000000");
});

test("a shared program is only text, and runs in the sandbox", async () => {
  const markup = "</script><img src=x onerror=alert(1)><!--";
  const text = `System.print("${markup}")\nimport "io" for File\nSystem.print(Fiber.new { File.read("notes.txt") }.try())\nFiber.abort("${markup}")`;
  const page = await openWith(text);
  await see(page, "#ending", markup);
  assert.match(await textOf(page, "#output"), /^<\/script>.*\nThe sandbox does not allow/);
  await press(page, "Step through");
  await page.frameLocator("iframe").locator("#last").click();
  await see(page.frameLocator("iframe"), "#error", markup);
  for (const frame of page.frames()) assert.equal(await frame.locator("img[src=x]").count(), 0);
});

test("a damaged link is reported, and left in the address", async () => {
  const whole = linkTo({ files: [{ path: "main.wren", text: "System.print(1)" }] });
  const huge = linkTo({ files: [{ path: "main.wren", text: " ".repeat(5e6) }] });
  for (const link of [whole.slice(0, -9), huge, linkTo({ files: [{ path: "<b>.wren", text: "" }] }), linkTo(null)]) {
    const page = await openPage(link);
    await see(page, "#notice", "damaged");
    assert.equal(page.url(), link);
  }
});

test("an endless loop is stopped, and the page works meanwhile and afterwards", async () => {
  // Each round takes long enough that the budget of steps cannot end the loop first.
  const page = await openWith('System.write("started")\nwhile (true) (1..1000).join().count');
  await see(page, "#output", "started");
  await retype(page, "System.print(6 * 7)");
  await see(page, "#editor .number", "7");
  assert.equal(await textOf(page, "#status"), "Running…");
  await press(page, "Stop");
  assert.equal(await textOf(page, "#status"), "Stopped.");
  await press(page, "Run");
  await see(page, "#output", "42");
});

test("a runaway allocation, recursion, output or trace ends with an error", async () => {
  const page = await openWith("");
  for (const [text, error] of [
    ["var all = []\nwhile (true) all.add([all.count])", /memory/],
    ['var text = "x"\nwhile (true) text = text + text', /memory/],
    ["var F = Fn.new { F.call() }\nF.call()", /Stack overflow|memory/],
    ['while (true) System.print("again")', /more than a megabyte/],
  ]) {
    await retype(page, String(text));
    await press(page, "Run");
    await see(page, "#ending", error);
  }
  await press(page, "Step through");
  await page.frameLocator("iframe").locator("#last").click();
  await see(page.frameLocator("iframe"), "#error", "limit of 20000 events");
});
