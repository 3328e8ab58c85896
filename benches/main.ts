// Runs the named parts of the benchmark, or all of them, and prints Markdown tables.
import { cpus } from "node:os";
import { formula } from "./formula.ts";
import { gp, onPage } from "./harness.ts";
import { latency } from "./latency.ts";
import { size } from "./size.ts";
import { recurrence, thresholds } from "./thresholds.ts";

const PARTS = { size, formula, thresholds, latency, recurrence };
const named = process.argv.slice(2);
if (named.some((name) => !(name in PARTS))) {
  console.error(`The parts are: ${Object.keys(PARTS).join(", ")}`);
  process.exit(2);
}

const chromium = await onPage("converge", async (_, browser) => browser.version());
console.log(
  `${cpus().length} × ${cpus()[0]?.model}; Chromium ${chromium}; PARI/GP ${gp('print(strjoin(version(), "."))')}`,
);
for (const [name, part] of Object.entries(PARTS)) {
  if (named.length === 0 || named.includes(name)) await part();
}
