// From a mouse move to the paint that shows it, while dragging.
import assert from "node:assert";
import type { Page } from "@playwright/test";
import { figure, onPage, printTable, quantile, taskLength, timeAddress } from "./harness.ts";

/** At full speed; a slowed run makes fewer. */
const MOVES = 120;
const slider = (name: string) => `input[aria-label="${name} slider"]`;
const DRAGS: [address: string, target: string][] = [
  ...["converge", "residue", "precision"].flatMap((view) =>
    [6, 200, 100000].flatMap((n) => ["n", "s"].map((name): [string, string] => [`${view}?n=${n}`, slider(name)])),
  ),
  ["precision?n=200", slider("digits")],
  ["residue?n=200", slider("q")],
  ["coefficient?to=1000000", slider("c")],
  ["sigma?to=1000000&figure=histogram", slider("bins")],
  ["sigma?to=1000000&zoom=50000,950000,0.02,0.47", "[data-figure=scatter] canvas"],
];

interface Timings {
  fromInput: number[];
  longestTask: number;
}

async function drag(page: Page, selector: string, moves: number): Promise<Timings> {
  const target = page.locator(selector);
  const box = await target.boundingBox();
  assert(box);
  const share = await target.evaluate((element) =>
    element instanceof HTMLInputElement ? Number(element.value) / 1000 : 0.5,
  );
  const [x, y] = [box.x + 8 + share * (box.width - 16), box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  const record = await page.evaluateHandle(() => {
    const record: Timings = { fromInput: [], longestTask: 0 };
    new PerformanceObserver((list) => {
      record.longestTask = Math.max(record.longestTask, ...list.getEntries().map((task) => task.duration));
    }).observe({ type: "longtask" });
    const afterPaint = (start: number) => {
      // An urgent task posted from the frame's callback runs as soon as that frame is painted and committed.
      const note = () => record.fromInput.push(performance.now() - start);
      requestAnimationFrame(() => Reflect.get(window, "scheduler").postTask(note, { priority: "user-blocking" }));
    };
    const listener = () => afterPaint(performance.now());
    addEventListener("pointermove", listener, true);
    addEventListener("pointerup", () => removeEventListener("pointermove", listener, true), { once: true });
    return record;
  });
  const addresses = new Set<string>();
  for (let move = 1; move <= moves; move++) {
    await page.mouse.move(x + 24 * Math.sin(move / 4), y);
    addresses.add(page.url());
  }
  await page.mouse.up();
  assert(addresses.size > 1, `dragging ${selector} changed nothing`);
  return record.jsonValue();
}

export const latency = () =>
  onPage("converge", async (page) => {
    const [session, rows] = [await page.context().newCDPSession(page), [] as string[][]];
    for (const [address, selector] of DRAGS) {
      const row = [`\`${address}\``, /"(\w+) slider/.exec(selector)?.[1] ?? "pan"];
      for (const rate of [1, 4]) {
        await timeAddress(page, address);
        await session.send("Emulation.setCPUThrottlingRate", { rate });
        const { fromInput, longestTask } = await drag(page, selector, MOVES / rate);
        await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
        row.push(figure(quantile(fromInput, 0.95)), taskLength(longestTask));
      }
      rows.push(row);
    }
    printTable(
      "Input to paint",
      ["address", "drag", "95%, ms", "longest task", "95% at ¼ speed, ms", "longest task"],
      rows,
    );
  });
