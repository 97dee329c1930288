// How long a keystroke keeps the page busy: its script, and the styles and layout that follow.

import { EXAMPLE, launch, PLATE, passing, visit } from "./browser.js";

const NINE = PLATE.replace("columns=2", "columns=3").replace("rows=2", "rows=3").replace("300x260", "500x420");
const EDGES = "edge_left=300&edge_top=250&edge_bottom=400";
const CASES = [
  ["One anchor", EXAMPLE],
  ["A plate that passes", PLATE],
  ["A plate that fails", PLATE.replace("mx=5", "mx=14")],
  ["Nine anchors and four edges, failing EN 1992-4", `${NINE.replace("mx=5", "mx=40")}&${EDGES}&standard=en1992-4`],
];
const KEYS = Array.from({ length: 100 }, (_, nth) => (nth % 2 ? "Backspace" : `${1 + (nth % 9)}`));

/** Runs in the page. It puts off the search for other anchors, as steady typing does. */
function watch() {
  /** @type {number[]} */
  const times = [];
  let start = 0;
  const begin = () => {
    start = performance.now();
  };
  const end = () => {
    // Asking for a size makes the browser lay the page out now.
    for (const pane of document.querySelectorAll("form, main")) pane.lastElementChild?.getBoundingClientRect();
    times.push(performance.now() - start);
  };
  addEventListener("input", begin, { capture: true });
  addEventListener("input", end);
  const later = window.setTimeout;
  Object.assign(window, { setTimeout: (/** @type {() => void} */ job, delay = 0) => delay || later(job) });
  return times;
}

/** @param {number[]} times */
function spread(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const [median, high] = [0.5, 0.95].map((share) => sorted[Math.floor(share * sorted.length)].toFixed(1));
  return `median ${median} ms, 95th percentile ${high} ms`;
}

const browser = await launch();
for (const [name, address] of CASES) {
  await visit(browser, address, async (page) => {
    await passing(page);
    await page.focus("#tension");
    await page.keyboard.press("End");
    await page.keyboard.type(".");
    const [clock, tools] = [await page.evaluateHandle(watch), await page.context().newCDPSession(page)];
    await tools.send("Performance.enable", { timeDomain: "threadTicks" });
    const spent = async () => {
      const { metrics } = await tools.send("Performance.getMetrics");
      return 1000 * (metrics.find((metric) => metric.name === "TaskDuration")?.value ?? Number.NaN);
    };
    const processor = [];
    for (const key of KEYS) {
      const before = await spent();
      await page.keyboard.press(key);
      await page.evaluate(() => new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted))));
      processor.push((await spent()) - before);
    }
    console.log(`${name}\n  input to layout: ${spread(await clock.jsonValue())}`);
    console.log(`  the main thread's processor time, painting included: ${spread(processor)}`);
  });
}
await browser.close();
