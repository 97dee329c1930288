// The page as people use it: typing, mistakes, links, files, the keyboard and a phone.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import axe from "axe-core";
import { EXAMPLE, go, launch, moving, PLATE, passing, ready, text, visit } from "./browser.js";

/** @typedef {import("playwright-core").Page} Page */

const browser = await launch();
after(() => browser.close());

const APPROVAL = readFileSync(new URL("../../../docs/examples/approval.csv", import.meta.url), "utf8");

/** @param {Page} page */
const address = (page) =>
  page.evaluate(() => new Promise((done) => setTimeout(done)).then(() => location.hash.slice(1)));

/** @param {Page} page */
async function assertNoVerdict(page) {
  assert.match(await text(page, "#status"), /^No verdict/);
  assert.doesNotMatch(await text(page, "header, #heading, #summary, #details"), /passes|fails|utilisation/i);
}

/**
 * @param {Page} page
 * @param {string} key
 */
const offered = (page, key) => page.locator(`#${key} option:not([disabled])`).allTextContents();

/**
 * @param {Page} page
 * @param {string} content
 */
const openFile = (page, content) =>
  page.setInputFiles("#approval", { name: "rod.csv", mimeType: "text/csv", buffer: Buffer.from(content) });

test("the verdict, the drawing and the address follow each keystroke", () =>
  visit(browser, EXAMPLE.replace("&shear=4", ""), async (page) => {
    await page.locator("#tension").selectText();
    // By hand: the load over 9.732 kN.
    for (const [key, load, verdict] of [
      ["1", "1", "Passes, 0.103"],
      ["2", "12", "FAILS, 1.233"],
      ["Backspace", "1", "Passes, 0.103"],
      [".", "1.", "Passes, 0.103"],
      ["5", "1.5", "Passes, 0.154"],
    ]) {
      await page.keyboard.press(key);
      assert.ok((await text(page, "#status")).startsWith(verdict), verdict);
      assert.equal(await text(page, ".plan .label"), `N ${Number(load).toFixed(2)}`);
      assert.equal(new URLSearchParams(await address(page)).get("tension"), load);
    }
    await page.reload();
    await ready(page);
    assert.equal(await page.inputValue("#tension"), "1.5");
  }));

test("a bad input is explained at its field, and no verdict stands", () =>
  visit(browser, EXAMPLE, async (page) => {
    for (const [key, value, message] of [
      ["edge_right", "40", "40 mm is below cmin = 55 mm"],
      ["thickness", "", "required"],
      ["tension", "5 tons", "`5 tons` is not a number"],
      ["shear", "-4", "-4 kN"],
      ["plate", "240", "such as 240x190"],
      ["rows", "1.5", "not a whole number"],
    ]) {
      const before = await page.inputValue(`#${key}`);
      await page.fill(`#${key}`, value);
      assert.ok((await page.innerText(`#${key}-message`)).includes(message), message);
      assert.equal(await page.getAttribute(`#${key}`, "aria-invalid"), "true");
      await assertNoVerdict(page);
      await page.fill(`#${key}`, before);
      assert.match(await text(page, "#status"), /^Passes, 0\.698/);
      assert.equal(await page.locator("[aria-invalid]").count(), 0);
    }
  }));

test("an unknown key is an error until the user leaves it out", () =>
  visit(browser, `${EXAMPLE}&edge_lft=60`, async (page) => {
    assert.match(await text(page, ".faults"), /unknown key, `edge_lft`; did you mean `edge_left`\?/);
    await page.fill("#tension", "4");
    await assertNoVerdict(page);
    await moving(page, () => page.click("text=Leave it out"));
    assert.equal(await address(page), EXAMPLE.replace("tension=5", "tension=4"));
    assert.match(await text(page, "#status"), /^Passes/);
  }));

test("the menus offer only what the anchor allows, and change nothing else unasked", () =>
  visit(browser, EXAMPLE, async (page) => {
    assert.deepEqual(await offered(page, "seismic"), ["none: static", "C1", "C2"]);
    await page.selectOption("#variant", "HSA");
    assert.deepEqual(await offered(page, "anchor"), ["M6", "M8", "M10", "M12", "M16", "M20"]);
    assert.deepEqual(await offered(page, "hef"), ["50", "65", "100"]);
    assert.deepEqual(await offered(page, "cracked"), ["non-cracked"]);
    assert.deepEqual(await offered(page, "seismic"), ["none: static"]);
    assert.equal((await offered(page, "concrete"))[0], "C20/25");
    assert.match(await text(page, "#cracked-message"), /HSA M12 is for non-cracked concrete only/);
    await assertNoVerdict(page);
    await page.selectOption("#cracked", "no");
    assert.deepEqual([await page.inputValue("#cracked"), await page.inputValue("#hef")], ["no", "50"]);
    await page.selectOption("#variant", "HIT-V 8.8");
    assert.match(await text(page, "#temperature_range-message"), /needs a temperature range/);
    await page.selectOption("#temperature_range", "II");
    assert.equal(await page.inputValue("#temperature_range"), "II");
    await page.fill("#hef", "95");
    assert.match(await text(page, "#details"), /HIT-V 8\.8 M12.*hef = 95 mm/);
  }));

test("a suggestion or a listed anchor leads to a design that passes, and Back returns", () =>
  visit(browser, EXAMPLE, async (page) => {
    await page.fill("#tension", "11");
    await passing(page);
    assert.ok((await page.locator(".changes a").count()) > 0);
    for (const link of [".changes a >> nth=0", "#passing td a >> nth=2"]) {
      await moving(page, () => page.click(link));
      assert.match(await text(page, "#status"), /^Passes/);
      await moving(page, () => page.goBack());
      assert.match(await text(page, "#status"), /^FAILS/);
    }
  }));

test("a basic value opens its printed table, with the row marked", () =>
  visit(browser, EXAMPLE, async (page) => {
    await page.click("#details >> text=hst-2013:281");
    assert.match(await page.innerText("dialog[open] tr.marked"), /281.*8\.0/s);
    await page.keyboard.press("Escape");
    assert.equal(await page.evaluate(() => document.activeElement?.textContent), "hst-2013:281");
    assert.equal(await address(page), EXAMPLE);
  }));

test("an approval file's anchors join the menus, and its link opens without the file", () =>
  visit(browser, EXAMPLE, async (page) => {
    await openFile(page, APPROVAL.replace("67.4", "67400"));
    await page.waitForSelector("#approval-message:has-text('rod.csv is not opened')");
    assert.equal(await address(page), EXAMPLE);
    await moving(page, () => openFile(page, APPROVAL));
    assert.deepEqual(await offered(page, "anchor"), ["M12", "M16", "M20", "M30"]);
    await page.fill("#hef", "90");
    assert.ok((await passing(page)).includes("Example rod M12"));
    await visit(browser, await address(page), async (filed) => {
      const calculation = await text(filed, "#heading, #summary, #details, #credits");
      // By hand: 67.4 / 1.5 = 44.93 kN.
      assert.match(calculation, /Example rod M12.*EN 1992-4.*NRd,s = 44\.93 kN/s);
      assert.doesNotMatch(calculation, /Hilti/);
    });
  }));

test("text from an address or a file stays text", () =>
  visit(browser, EXAMPLE, async (page) => {
    const markup = '"><img src=x id=injected>';
    const encoded = encodeURIComponent(markup);
    for (const key of ["anchor", "concrete", "hef", "tension", "at", "filled_clearance", "approval", encoded]) {
      await go(page, `${key}=${encoded}`);
      await assertNoVerdict(page);
      assert.equal(await page.locator("#injected").count(), 0, key);
    }
    assert.ok((await text(page, ".faults")).includes(markup));
    await go(page, EXAMPLE);
    await moving(page, () => openFile(page, APPROVAL.replace("Example rod", "Rod <i id=injected>")));
    await passing(page);
    assert.match(await text(page, "h1"), /Rod <i id=injected> M12/);
    assert.equal(await page.locator("#injected").count(), 0);
  }));

test("a design can be entered with the keyboard alone", () =>
  visit(browser, "", async (page) => {
    for (const [key, typed] of [
      ["variant", "HST"],
      ["anchor", "M12"],
      ["concrete", "C30"],
      ["cracked", "c"],
      ["thickness", "200"],
      ["edge_right", "100"],
      ["tension", "5"],
      ["shear", "4"],
    ]) {
      for (let tabs = 0; (await page.evaluate(() => document.activeElement?.id)) !== key; tabs++) {
        assert.ok(tabs < 12, `Tab does not reach ${key}`);
        await page.keyboard.press("Tab");
      }
      await page.keyboard.type(typed);
    }
    assert.equal(await address(page), EXAMPLE);
  }));

for (const width of [340, 1366]) {
  test(`at a width of ${width} nothing runs off the side, and axe finds no barrier`, () =>
    visit(
      browser,
      "",
      async (page) => {
        await page.evaluate(axe.source);
        for (const design of [PLATE.replace("mx=5", "mx=14"), `${EXAMPLE}&edge_top=1`]) {
          await go(page, design);
          await passing(page);
          const overflows = (/** @type {Element[]} */ all) =>
            all.filter((one) => one.scrollWidth > one.clientWidth).length;
          assert.equal(await page.locator("html, header, form, main, #details").evaluateAll(overflows), 0);
          const run = "axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa'] })";
          const { violations } = /** @type {axe.AxeResults} */ (await page.evaluate(run));
          assert.deepEqual(
            violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
            [],
          );
        }
      },
      { width, height: 700 },
    ));
}
