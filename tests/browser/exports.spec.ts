import { execFileSync } from "node:child_process";
import { expect, test, VIEWS } from "./app.ts";

for (const view of [...VIEWS.slice(0, -1), "residue?q=8", "sigma?to=50000"]) {
  test(`every figure of ${view} saves as SVG, PNG and CSV`, async ({ app, page }) => {
    await app.open(view);
    const figures = await page.locator("figure").all();
    expect(figures.length).toBeGreaterThan(0);
    for (const figure of figures) {
      const save = async (format: string) => {
        // Chromium ignores a burst of downloads.
        await page.waitForTimeout(120);
        return app.download(figure.getByRole("button", { name: `Save as ${format}` }));
      };
      const drawn = await page.evaluate(
        (svg) => {
          const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
          const texts = [...root.querySelectorAll("text")].map((text) => text.textContent?.trim());
          return { tag: root.tagName, width: root.getAttribute("width"), texts };
        },
        String(await save("SVG")),
      );
      expect(drawn).toMatchObject({ tag: "svg", width: "960" });
      expect(drawn.texts[0]).toBe(await figure.locator(".figure-title").textContent());
      expect(drawn.texts.length).toBeGreaterThan(8);
      const png = await save("PNG");
      expect([png.toString("ascii", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", 2880, 1800]);
      expect(png.length).toBeGreaterThan(30_000);
      const [header, ...rows] = String(await save("CSV"))
        .trim()
        .split("\n");
      expect(header).toMatch(/^(series,x,y|n,p_n,p_next,g_n,g_next,s_n,sigma_n)$/);
      expect(rows.length).toBeGreaterThan(5);
      expect(rows.filter((row) => !/^[^,]+(,-?[\d.]+(e-?\d+)?)+$/.test(row))).toEqual([]);
    }
  });
}

test("the curve's CSV holds the current point", async ({ app, page }) => {
  await app.open("converge?n=6&s=8");
  expect(String(await app.download(page.getByRole("button", { name: "Save as CSV" }).first()))).toContain(
    "current point,8,16.1253\n",
  );
});

/** A number of any size, as its first ten digits and its power of ten. */
function leading(text: string) {
  const [mantissa, power = "0"] = text.replace(" ", "").toLowerCase().split("e");
  const [digits, shift] = Number(mantissa).toExponential(9).split("e");
  return [digits, Number(power) + Number(shift)];
}

for (const address of [
  "converge?n=6&s=26",
  "converge?n=200&s=491.37",
  "converge?n=6&s=1000",
  "converge?n=100000&s=136985",
  "residue?n=27&s=10",
  "residue?n=6&s=1",
  "residue?n=100000&s=100000",
  "residue?n=30&s=7.5&q=60",
  "residue?n=9&s=1&q=7",
]) {
  test(`PARI/GP gives the numbers on screen at ${address}`, async ({ app, page }) => {
    await app.open(address);
    const input = (await page.locator(".snippet code").textContent()) ?? "";
    const printed = execFileSync("gp", ["-q", "-f"], { input, encoding: "utf8", stdio: "pipe" });
    const results = [...printed.matchAll(/^(\w+) = (.+)$/gm)];
    expect(results.length).toBe(address.includes("q=") ? 1 : 2);
    const shown = await app.outputs();
    for (const [, name = "", value = ""] of results) expect(leading(value), name).toEqual(leading(shown[name] ?? ""));
  });
}

test("a printed page is light, and has the plot but no sliders", async ({ app, page }) => {
  await app.open("converge?theme=dark");
  await page.emulateMedia({ media: "print" });
  await expect(app.slider("s")).toBeHidden();
  await expect(app.canvas("h")).toBeVisible();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("a long table prints only the rows in view", async ({ app, page }) => {
  await app.open("sigma?to=100000");
  const pages = String(await page.pdf()).match(/\/Type \/Page\b/g) ?? [];
  expect(pages.length).toBeGreaterThan(1);
  expect(pages.length).toBeLessThan(6);
});
