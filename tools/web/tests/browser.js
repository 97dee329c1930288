// The built page in Chromium, opened from disk, and the command to compare it with.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

export const PAGE = new URL("../dist/anchors.html", import.meta.url).href;
export const EXAMPLE = "anchor=HST+M12&concrete=C30/37&cracked=yes&thickness=200&edge_right=100&tension=5&shear=4";
export const PLATE =
  "anchor=HIT-V+8.8+M16&hef=160&temperature_range=I&concrete=C30/37&cracked=yes&thickness=300&edge_right=220" +
  "&columns=2&spacing_x=200&rows=2&spacing_y=160&plate=300x260&tension=-10&shear_x=8&mx=5&my=2";

const TARGET = process.env.CARGO_TARGET_DIR ?? fileURLToPath(new URL("../../../target", import.meta.url));

export function launch() {
  const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
  return chromium.launch({ executablePath });
}

/**
 * Runs `body` on a new page at `address`. A request or an error of the page's fails it.
 * @param {import("playwright-core").Browser} browser
 * @param {string} address
 * @param {(page: Page) => Promise<void>} body
 */
export async function visit(browser, address, body, viewport = { width: 1366, height: 900 }) {
  const page = await browser.newPage({ viewport });
  /** @type {string[]} */
  const faults = [];
  page.on("request", (request) => request.url().startsWith(PAGE) || faults.push(`requested ${request.url()}`));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  try {
    await page.goto(`${PAGE}#${address}`);
    await ready(page);
    await body(page);
    assert.deepEqual(faults, []);
  } finally {
    await page.close();
  }
}

/** @param {Page} page */
export function ready(page) {
  return page.waitForSelector("#status:not(:empty)");
}

/**
 * Does `action`, and waits until the page has taken up its new address.
 * @param {Page} page
 * @param {() => Promise<unknown>} action
 */
export async function moving(page, action) {
  const moved = await page.evaluateHandle(() => [new Promise((done) => addEventListener("hashchange", () => done(0)))]);
  await action();
  await moved.evaluate(([change]) => change);
}

/**
 * @param {Page} page
 * @param {string} address
 */
export function go(page, address) {
  return moving(page, () => page.evaluate((to) => location.assign(`#${to}`), address));
}

/**
 * The text of every element that `selector` finds.
 * @param {Page} page
 * @param {string} selector
 */
export async function text(page, selector) {
  return (await page.locator(selector).allTextContents()).join("");
}

/** @param {Page} page */
export async function passing(page) {
  await page.waitForSelector("#passing:not([aria-busy])", { state: "attached" });
  return page.locator("#passing td a").allTextContents();
}

/**
 * Runs the command with an address's keys as its options.
 * @param {string[]} words
 * @param {string} address
 */
export function command(words, address = "") {
  const options = [...new URLSearchParams(address)].flatMap(([key, value]) => {
    if (key === "anchor") return [value];
    if (key === "cracked") return [value === "yes" ? "--cracked" : "--uncracked"];
    const option = `--${key.replaceAll("_", "-")}`;
    return value === "yes"
      ? [option]
      : value.split(";").map((each) => `${option}=${each.replace(/^(-?\d+)\//, "$1,")}`);
  });
  const run = spawnSync(`${TARGET}/debug/anchors`, [...words, ...options], { encoding: "utf8" });
  assert.ifError(run.error);
  return run;
}
