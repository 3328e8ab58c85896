// From a mouse move to the paint that shows it, while dragging.
import assert from "node:assert";
import type { Page } from "@playwright/test";
import { cpuAndWall, onPage, printTable, quantiles, timeAddress } from "./harness.ts";
import { longestTask, ofMainThread, onBothClocks, type Span, type Times, traced } from "./trace.ts";

const MOVES = 120;
const BLANK = "about:blank";
const slider = (name: string) => `input[aria-label="${name} slider"]`;
const DRAGS: [address: string, target: string][] = [
  ...["converge", "residue", "precision"].flatMap((view) =>
    [6, 200, 100000].flatMap((n) => ["n", "s"].map((name): [string, string] => [`${view}?n=${n}`, slider(name)])),
  ),
  ["idea?n=3&step=4", slider("n")],
  ["idea?n=3&step=4", slider("s")],
  ["proofs?theorem=nagura&n=200", slider("n")],
  ["far?start=1e12", slider("start")],
  ["far?start=1e12", slider("count")],
  ["precision?n=200", slider("digits")],
  ["residue?n=200", slider("q")],
  ["coefficient?to=1000000", slider("c")],
  ["sigma?to=1000000&figure=histogram", slider("bins")],
  ["sigma?to=1000000&zoom=50000,950000,0.02,0.47", "[data-figure=scatter] canvas"],
];

/** From the start of each move's first handler to the end of the next frame's commit. */
function inputToPaint(spans: Span[]): Times[] {
  const times: Times[] = [];
  let moves: Span[] = [];
  for (const span of spans) {
    if (span.type === "pointermove") moves.push(span);
    if (span.name !== "Commit") continue;
    for (const move of moves) {
      times.push(onBothClocks((clock) => span.start[clock] + span.length[clock] - move.start[clock]));
    }
    moves = [];
  }
  return times;
}

async function drag(page: Page, selector: string) {
  const target = page.locator(selector);
  const box = await target.boundingBox();
  assert(box);
  const share = await target.evaluate((element) =>
    element instanceof HTMLInputElement ? Number(element.value) / 1000 : 0.5,
  );
  const [x, y] = [box.x + 8 + share * (box.width - 16), box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  const addresses = new Set([page.url()]);
  const trace = await traced(page, async () => {
    for (let move = 1; move <= MOVES; move++) {
      await page.mouse.move(x + 24 * Math.sin(move / 4), y);
      addresses.add(page.url());
    }
  });
  await page.mouse.up();
  assert(addresses.size > 1 || page.url() === BLANK, `dragging ${selector} changed nothing`);
  const spans = ofMainThread(trace);
  const times = inputToPaint(spans);
  assert(times.length > MOVES / 2, `only ${times.length} of ${MOVES} moves were painted`);
  const tasks = spans.filter(({ name }) => name === "RunTask");
  const busy = onBothClocks((clock) => tasks.reduce((sum, { length }) => sum + length[clock], 0) / MOVES);
  return { most: quantiles(times, 0.95), longest: longestTask(spans), busy };
}

/** What the machine takes for a slider that does nothing, alone on a page. */
async function openBareSlider(page: Page) {
  await page.goto(BLANK);
  await page.setContent('<input type="range" max="1000" aria-label="bare slider" style="width:310px">');
}

export const latency = () =>
  onPage("converge", async (page) => {
    const row = async (name: string, selector: string, open: () => Promise<unknown>) => {
      const cells = [name, /"(\w+) slider/.exec(selector)?.[1] ?? "pan"];
      for (const rate of [1, 4]) {
        await open();
        const session = await page.context().newCDPSession(page);
        await session.send("Emulation.setCPUThrottlingRate", { rate });
        const { most, longest, busy } = await drag(page, selector);
        await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
        await session.detach();
        cells.push(...[most, longest, busy].map(cpuAndWall));
      }
      return cells;
    };
    const rows: string[][] = [];
    for (const [address, selector] of DRAGS) {
      rows.push(await row(`\`${address}\``, selector, () => timeAddress(page, address)));
    }
    rows.push(await row("an empty page", slider("bare"), () => openBareSlider(page)));
    const columns = (speed: string) => [`95% at ${speed} speed`, "longest task", "all work per move"];
    printTable(
      "Input to paint, in ms of CPU time (and of wall time)",
      ["address", "drag", ...columns("full"), ...columns("¼")],
      rows,
    );
  });
