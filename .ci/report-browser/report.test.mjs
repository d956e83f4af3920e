import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { BULK_FAILURES, HEBREW_PART, MARKUP_NAME, MARKUP_OBJECT, REVERSING_NAME, SCENE_COUNT, makeArrayReport, makeReport, shell } from "./suite.mjs";

const folder = mkdtempSync(join(tmpdir(), "report-check-"));
let browser;
let address;

before(async () => {
  address = pathToFileURL(makeReport(folder)).href;
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    chromiumSandbox: process.getuid?.() !== 0,
    args: ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
  });
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** A test on a fresh page, which also fails on any script error or request beyond the report. */
function pageTest(title, { name, ...options }, body) {
  test(title, async () => {
    const context = await browser.newContext({ viewport: { width: 1400, height: 860 }, offline: true, ...options });
    context.setDefaultTimeout(120_000);
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("requestfailed", (request) => faults.push(`failed: ${request.url()}`));
    page.on("request", (request) => request.url().startsWith(new URL(".", address).href) || faults.push(request.url()));
    await page.goto(address + (name ? `#${new URLSearchParams({ name })}` : ""));
    await body(page);
    assert.deepEqual(faults, []);
    await context.close();
  });
}

const listed = (page) => page.locator("#list li:not([hidden]) .name").allTextContents();
const text = (page, selector) => page.locator(selector).textContent();
const loaded = (page) => page.waitForFunction(() =>
  viewer.pictures.rasters && viewer.pictures.kinds.every((kind) => viewer.pictures.images[kind]));

async function screenshot(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

/** Returns where on the screen the first pane shows a point of the picture. */
const placeOf = (page, x, y) => page.evaluate(([x, y]) => {
  const box = viewer.canvas.getBoundingClientRect();
  const [left, top] = viewer.painter.screenArea(viewer.panes()[0], [x, y, 1, 1]);
  return { x: box.left + left / devicePixelRatio, y: box.top + top / devicePixelRatio };
}, [x, y]);

/** Returns the colour on the screen at a point of the picture, read back from a screenshot. */
async function colorAt(page, x, y) {
  const place = await placeOf(page, x, y);
  const png = await page.screenshot({ clip: { x: Math.floor(place.x), y: Math.floor(place.y), width: 1, height: 1 } });
  return page.evaluate(async (base64) => {
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context.drawImage(await createImageBitmap(new Blob([bytesOf(base64)])), 0, 0);
    return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  }, png.toString("base64"));
}

async function probeAt(page, x, y) {
  const place = await placeOf(page, x + 0.5, y + 0.5);
  await page.mouse.move(place.x, place.y);
  return page.locator("#probe > span").allTextContents();
}

const GOLDEN_RED = [255, 0, 0];
const ACTUAL_RED = [240, 16, 32];

pageTest("lists a thousand scenes, failures first, without loading their pictures", {}, async (page) => {
  const outcomes = await page.locator("#list li").evaluateAll((rows) => rows.map((row) => row.dataset.outcome));
  assert.equal(outcomes.length, SCENE_COUNT + 1);
  const runs = outcomes.filter((outcome, index) => outcome !== outcomes[index - 1]);
  assert.deepEqual(runs, ["error", "changed", "sizeChanged", "missing", "warnings", "orphaned", "passed"]);
  assert.equal(await text(page, "#name"), "broken.json");
  assert.match(await text(page, "#reasons"), /broken\.json:1:\d+: .*<b>bold<\/b>/);
  const fetched = await page.locator("#list img").evaluateAll((images) => images.filter((image) => image.naturalWidth).length);
  assert.ok(fetched < BULK_FAILURES / 2, `${fetched} thumbnails were loaded`);
  await screenshot(page, "error");
});

pageTest("filters by name, by object and by outcome", {}, async (page) => {
  await page.keyboard.press("/");
  await page.keyboard.type("BULK/12 j");
  assert.equal((await listed(page)).length, 10);
  assert.equal(await text(page, "#name"), "bulk/120.json");
  await page.fill("#filter", "ball");
  assert.deepEqual(await listed(page), ["still-life.json"]);
  await page.fill("#filter", "no such scene");
  assert.equal(await text(page, "#nothing"), "No result to show.");
  await page.keyboard.press("Escape");
  assert.equal(await text(page, "#listed"), "1,001 of 1,001 results");
  await page.click("#outcomes [data-outcome=missing]");
  await page.click("#outcomes [data-outcome=orphaned]");
  assert.deepEqual(await listed(page), ["new.json", "gone.png"]);
});

pageTest("moves through the list by keyboard", {}, async (page) => {
  const names = await listed(page);
  for (const [key, index] of [["j", 1], ["ArrowDown", 2], ["k", 1], ["PageDown", 11], ["End", SCENE_COUNT], ["j", SCENE_COUNT], ["Home", 0]]) {
    await page.keyboard.press(key);
    assert.equal(await text(page, "#name"), names[index], key);
    assert.equal(await text(page, "[aria-selected] .name"), names[index], key);
  }
  await page.keyboard.press("?");
  assert.ok(await page.isVisible("#help"));
  await screenshot(page, "keys");
});

pageTest("swipes from the golden on the left to the actual picture on the right", { name: "square.json" }, async (page) => {
  await loaded(page);
  await page.keyboard.press("2");
  const middle = await placeOf(page, 36, 40);
  await page.mouse.click(middle.x, middle.y);
  assert.deepEqual(await colorAt(page, 33.5, 20.5), GOLDEN_RED);
  assert.deepEqual(await colorAt(page, 38.5, 20.5), ACTUAL_RED);
  for (let i = 0; i < 3; i++) await page.keyboard.press("ArrowRight");
  assert.deepEqual(await colorAt(page, 38.5, 20.5), GOLDEN_RED);
});

pageTest("blinks by itself, and holds on either picture", { name: "square.json" }, async (page) => {
  await loaded(page);
  await page.click("[data-mode=blink]");
  for (const kind of ["actual", "golden"]) await page.waitForFunction((kind) => viewer.blinkKind === kind, kind);
  await page.keyboard.press("ArrowRight");
  assert.deepEqual(await colorAt(page, 35.5, 20.5), ACTUAL_RED);
  await page.keyboard.press("ArrowLeft");
  assert.deepEqual(await colorAt(page, 35.5, 20.5), GOLDEN_RED);
});

pageTest("lights only the changed pixels in the heat map", { name: "square.json" }, async (page) => {
  await loaded(page);
  await page.keyboard.press("4");
  assert.deepEqual(await colorAt(page, 35.5, 20.5), [255, 250, 170]);
  assert.ok(Math.max(...(await colorAt(page, 10.5, 20.5))) < 30);
  assert.equal(await text(page, "#legend"), "1 to 32 levels");
});

for (const deviceScaleFactor of [1, 2]) {
  pageTest(`zooms without blur and reads pixels at ${deviceScaleFactor}x`, { name: "square.json", deviceScaleFactor }, async (page) => {
    await loaded(page);
    assert.deepEqual(await probeAt(page, 32, 16), ["32,16", "golden 255 0 0 255", "actual 240 16 32 255", "\u0394 -15 +16 +32 0"]);
    assert.deepEqual(await probeAt(page, 31, 16), ["31,16", "golden 32 64 96 255", "actual 32 64 96 255", "\u0394 0 0 0 0"]);
    await page.keyboard.press("w");
    await page.waitForFunction((zoom) => byId("zoom").textContent === zoom, `${6400 * deviceScaleFactor}%`);
    assert.deepEqual(await colorAt(page, 32.08, 17.08), GOLDEN_RED);
    assert.deepEqual(await colorAt(page, 31.92, 17.08), [32, 64, 96]);
    await page.keyboard.press("Shift+ArrowUp");
    assert.match(await text(page, "#probe"), /^32,15golden 32 64 96 255/);
  });
}

pageTest("keeps the pixel under the pointer while the wheel zooms, and pans by dragging", { name: "square.json" }, async (page) => {
  await loaded(page);
  await probeAt(page, 39, 23);
  const from = await placeOf(page, 39.5, 23.5);
  const zoom = await text(page, "#zoom");
  await page.mouse.wheel(0, -120);
  await page.waitForFunction((zoom) => byId("zoom").textContent !== zoom, zoom);
  await page.mouse.down();
  await page.mouse.move(from.x - 40, from.y + 30);
  await page.mouse.up();
  const to = await placeOf(page, 39.5, 23.5);
  assert.ok(Math.hypot(to.x - (from.x - 40), to.y - (from.y + 30)) <= 3, JSON.stringify({ from, to }));
  await page.keyboard.press("0");
  assert.equal(await text(page, "#zoom"), zoom);
});

pageTest("gives the exact values of nearly transparent pixels", { name: "translucent.json" }, async (page) => {
  await loaded(page);
  assert.deepEqual(await probeAt(page, 5, 5), ["5,5", "golden 200 100 50 3", "actual 200 100 50 5", "\u0394 0 0 0 +2"]);
});

pageTest("offers only the views that a result has pictures for", { name: "wider.json" }, async (page) => {
  const offered = () => page.locator("#modes button:enabled").allTextContents();
  await loaded(page);
  assert.deepEqual(await offered(), ["Side by side", "Swipe", "Blink"]);
  assert.match(await text(page, "#figures"), /64\u00d748 \u2192 80\u00d748/);
  await screenshot(page, "size-changed");
  await page.keyboard.press("j");
  await loaded(page);
  assert.deepEqual(await offered(), ["Side by side"]);
});

pageTest("shows markup in names as text, and its command accepts that scene alone", { name: MARKUP_NAME }, async (page) => {
  await loaded(page);
  assert.equal(await text(page, "#name"), MARKUP_NAME);
  assert.equal(await text(page, "#objects b"), MARKUP_OBJECT);
  assert.equal(await page.evaluate(() => window.hacked), undefined);
  await page.keyboard.press("c");
  await page.waitForFunction(() => byId("copy").textContent === "Copied");
  await page.focus("#filter");
  await page.keyboard.press("ControlOrMeta+v");
  const written = shell(folder, await page.inputValue("#filter"), 0).split("\n").filter((line) => line.includes("wrote"));
  assert.deepEqual(written, [`  wrote goldens/${MARKUP_NAME.replace(".json", ".png")}`]);
});

pageTest("counts warnings, and shows them for a scene that passed", { name: "warned.json" }, async (page) => {
  assert.match(await text(page, "#summary"), /1 failed on warnings, .*, 3 warnings$/);
  assert.equal(await text(page, "#outcome"), "passed");
  assert.equal(await text(page, "#reasons"), "Warning: <b>skin.png</b>: no such file");
  assert.equal(await text(page, "[aria-selected] .gist"), "passed \u00b7 1 warning");
  await page.click("#outcomes [data-outcome=warned]");
  assert.deepEqual(await listed(page), ["strict.json", "warned.json"]);
  await page.keyboard.press("k");
  assert.equal(await text(page, "#outcome"), "failed on warnings");
  assert.ok(await page.isHidden("#accept"));
  await screenshot(page, "warnings");
});

pageTest("names the parts that changed, finds a scene by one, and zooms to it", { name: "car.json" }, async (page) => {
  await loaded(page);
  assert.deepEqual(await page.locator("#parts button").allTextContents(), ["wheel 48", `${HEBREW_PART} 16`]);
  const [name, button] = await Promise.all(["#parts b", "#parts button"].map((each) => page.locator(each).last().boundingBox()));
  assert.ok(name.x - button.x < 12, "a right-to-left name stays before its figure");
  const zoom = await text(page, "#zoom");
  await page.click("#parts button >> nth=1");
  await page.waitForFunction((zoom) => byId("zoom").textContent !== zoom, zoom);
  await screenshot(page, "parts");
  await page.fill("#filter", "wheel");
  assert.deepEqual(await listed(page), ["car.json"]);
});

pageTest("spells out the controls in a name, and its command works as shown", { name: REVERSING_NAME }, async (page) => {
  await loaded(page);
  assert.equal(await text(page, "#name"), String.raw`a\u202eb\u200f\udb40\udc41.json`);
  assert.equal(await text(page, "#objects button"), String.raw`c\u202ed\u2067 64`);
  const shown = await page.evaluate(() => byId("app").textContent + [...document.querySelectorAll("[title]")].map((node) => node.title));
  assert.doesNotMatch(shown, /\p{Cf}/u);
  await screenshot(page, "controls");
  assert.match(shell(folder, await text(page, "#command"), 0), /1 changed, 1 written/);
});

pageTest("shows a change that has no figures", {}, async (page) => {
  await page.goto(pathToFileURL(makeArrayReport(folder)).href);
  await loaded(page);
  assert.equal(await text(page, "#list .gist"), "changed");
  assert.match(await text(page, "#reasons"), /dtype/);
});

pageTest("lists the failures when scripts are off", { javaScriptEnabled: false }, async (page) => {
  const headings = await page.locator("#plain h2").allTextContents();
  assert.ok(headings.includes(`changed: ${MARKUP_NAME}`));
  assert.ok(headings.includes("failed on warnings: strict.json") && headings.includes("passed: warned.json"));
  assert.ok(await page.isVisible("#plain img >> nth=0"));
});

for (const [colorScheme, viewport] of [["light", { width: 1400, height: 860 }], ["dark", { width: 1400, height: 860 }], ["light", { width: 420, height: 900 }]]) {
  pageTest(`fits a ${colorScheme} window ${viewport.width} wide`, { name: "still-life.json", colorScheme, viewport }, async (page) => {
    await loaded(page);
    assert.match(await text(page, "#objects"), /ball.*floor|floor.*ball/);
    for (const key of ["1", "2", "4", "5", "1", "w"]) {
      await page.keyboard.press(key);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      await screenshot(page, `${colorScheme}-${viewport.width}-${key}`);
    }
  });
}
