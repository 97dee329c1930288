// The page gives what the command gives.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, test } from "node:test";
import { command, EXAMPLE, go, launch, PLATE, passing, text, visit } from "./browser.js";

const browser = await launch();
after(() => browser.close());

const CALCULATION = "#heading, #summary, #details, #credits";

const LAYOUTS = [
  "",
  "&edge_left=260&columns=2&spacing_x=240&angle=150",
  "&edge_right=250&edge_top=300&columns=2&spacing_x=250&rows=3&spacing_y=220&method=full&dense_reinforcement=yes",
  "&plate=400x360&columns=2&spacing_x=300&rows=2&spacing_y=260&edge_bottom=280&angle=-60&mx=4&my=-2&mz=0.5",
  "&plate=500x400&at=-200/-150;200/-120;0/160&angle=10&my=3&standard=en1992-4&gamma_c=1.45&sustained=0.5",
  "&stand_off=10&plate_thickness=15&rows=2&spacing_y=250&splitting_reinforcement=yes",
  "&seismic=C2&max_displacement=4&edge_top=200&filled_clearance=yes",
];

/** Every variant in turn, in layouts, classes and loads that go round at their own rates. */
function spread() {
  /** @type {{anchor: string}[]} */
  const anchors = JSON.parse(command(["list", "--format", "json"]).stdout);
  return anchors.map(({ anchor }, nth) => {
    const { settings } = JSON.parse(command(["show", anchor, "--format", "json"]).stdout);
    const concrete = `concrete=${["C20/25", "C30/37", "C50/60"][nth % 3]}&cracked=${nth % 4 ? "no" : "yes"}`;
    const depth = `hef=${settings[nth % settings.length].h_ef}&temperature_range=I`;
    const loads = `tension=${(nth % 11) * 3}&shear=${1 + (nth % 5) * 4}`;
    return `anchor=${encodeURIComponent(anchor)}&${concrete}&thickness=500&${depth}&${loads}${LAYOUTS[nth % 7]}`;
  });
}

test("the example's address shows its resistance on opening", () =>
  visit(browser, EXAMPLE, async (page) => {
    // By hand: 8.0 × √(37 / 25) = 9.73 kN.
    assert.match(await text(page, ".verdict"), /^Passes, utilisation 0\.698\. NRd = 9\.73 kN/);
  }));

test("a spread of designs has the command's calculation, or its refusal", () =>
  visit(browser, EXAMPLE, async (page) => {
    const counts = [0, 0, 0];
    for (const address of spread()) {
      await go(page, address);
      const { status, stdout, stderr } = command(["design", "--format", "html"], address);
      counts[status ?? 3]++;
      if (status === 2) {
        const letters = (/** @type {string} */ words) => words.toLowerCase().replace(/[^a-z0-9]/g, "");
        const cause = stderr.replace(/^error: | \([a-z]+ --.*\)\n$/g, "");
        assert.ok(letters(await text(page, ".faults")).includes(letters(cause)), `${address}: ${stderr}`);
      } else {
        const parse = (/** @type {string} */ html) =>
          new DOMParser().parseFromString(html, "text/html").body.textContent;
        assert.equal(await text(page, CALCULATION), (await page.evaluate(parse, stdout))?.trimEnd(), address);
      }
    }
    assert.ok(counts[0] >= 15 && counts[1] >= 15 && counts[2] >= 5, `passing, failing and refused: ${counts}`);
  }));

test("the anchors that pass are those of select", () =>
  visit(browser, "", async (page) => {
    for (const design of [EXAMPLE, PLATE]) {
      await go(page, design);
      const { anchors } = JSON.parse(
        command(["select", "--format", "json"], design.replace(/anchor=[^&]*|&hef=\d+/g, "")).stdout,
      );
      assert.ok(anchors.length > 5);
      assert.deepEqual(
        await passing(page),
        anchors.map((/** @type {{anchor: string}} */ row) => row.anchor),
      );
    }
  }));

test("it prints the calculation that the command writes, and nothing else", async () => {
  const failing = PLATE.replace("mx=5", "mx=14");
  const printed = async (/** @type {import("playwright-core").Page} */ page) =>
    execFileSync("pdftotext", ["-raw", "-", "-"], { input: await page.pdf({ format: "A4" }) })
      .toString()
      .replace(/\s+/g, "");
  await visit(browser, PLATE, async (page) => {
    await passing(page);
    // Printing must not depend on the pause after typing.
    await page.evaluate(() => void Object.assign(window, { setTimeout: () => 0 }));
    await page.fill("#mx", "14");
    // The real dialog would stay open, and bar the PDF.
    await page.evaluate(
      () => void Object.assign(window, { print: () => document.body.setAttribute("data-printed", "") }),
    );
    await page.click("#print");
    await page.waitForSelector("body[data-printed]");
    const report = await browser.newPage();
    await report.setContent(command(["design", "--format", "html"], failing).stdout);
    const expected = await printed(report);
    assert.match(expected, /FAILS.*Leastchanges.*Anchorforces.*Installation/);
    assert.equal(await printed(page), expected);
  });
});
