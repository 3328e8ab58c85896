// What the landing page fetches, gzipped.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { SITE } from "../scripts/serve.ts";
import { figure, onPage, printTable, settled } from "./harness.ts";

export const size = () =>
  onPage("converge", async (page) => {
    // The page strokes its first line when it draws its first plot.
    await page.addInitScript(`{
      const stroke = CanvasRenderingContext2D.prototype.stroke;
      CanvasRenderingContext2D.prototype.stroke = function () { globalThis.firstPlot ??= performance.now(); stroke.call(this); };
    }`);
    await page.reload();
    await settled(page);
    const fetched = await page.evaluate(() =>
      performance.getEntriesByType("resource").map(({ name, startTime }) => ({
        file: new URL(name).pathname,
        isEarly: startTime < Reflect.get(globalThis, "firstPlot"),
      })),
    );
    const files = [{ file: "/index.html", isEarly: true }, ...fetched];
    const kilobytes = (some: typeof files) =>
      figure(
        [...new Set(some.map(({ file }) => file))].reduce(
          (sum, file) => sum + gzipSync(readFileSync(join(SITE, file))).length,
          0,
        ) / 1000,
      );
    printTable(
      "Size",
      ["fetched", "KB gzipped"],
      [
        ["before the first plot", kilobytes(files.filter(({ isEarly }) => isEarly))],
        ["in all, with the worker", kilobytes(files)],
      ],
    );
  });
