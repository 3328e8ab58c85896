import { expect, test } from "./app.ts";

const BAD: [name: string, text: string, cause: RegExp][] = [
  ["n", "0", /n must be .* 1 to 10,000,000.*too small/],
  ["n", "2.5", /n must be .*not whole/],
  ["n", "", /n is empty/],
  ["s", "1", /s must be a number above 1.*too small/],
  ["s", "NaN", /s must be .*not a number/],
  ["s", "1e999", /s must be .*too large/],
  ["s", "", /s is empty/],
  ["s", "1,223", /could mean 1223 or 1\.223/],
  ["n", "<img src=x onerror=alert(1)>", /“<img src=x onerror=alert\(1\)>” is not a number/],
];

test("a bad field gets a message beside it, and the last good state stays", async ({ app, page }) => {
  await app.open("converge?n=25&s=60");
  const before = await app.outputs();
  for (const [name, text, cause] of BAD) {
    await app.type(name, text);
    await expect(page.locator(`[data-param=${name}] [role=alert]`)).toHaveText(cause);
    expect(await app.outputs()).toEqual(before);
  }
  await app.type("n", "26");
  await expect(app.alert).toHaveCount(0);
});

test("a bad address gets a message, and the last good state stays", async ({ app, page }) => {
  await app.open("converge?n=25&s=60");
  const before = await app.outputs();
  for (const [name, text, cause] of BAD) {
    await app.editAddress(`converge?${name}=${encodeURIComponent(text)}`);
    await expect(app.alert).toHaveText(cause);
    expect(await app.outputs()).toEqual(before);
  }
  await expect(page.locator("img")).toHaveCount(0);
  await app.editAddress(`converge?n=${"7".repeat(1 << 20)}`);
  await expect(app.alert).toContainText("too long");
  await app.editAddress("converge?n=7&colour=red");
  await expect(app.alert).toHaveCount(0);
  await app.expectOutputs({ p_next: "19" });
});

for (const [address, cause] of [
  ["sigma?from=500&to=100", /to must be .*“from”, which is 500/],
  ["sigma?bins=0", /bins must be .* 1 to 2000/],
  ["sigma?to=10000001", /to must be .*10,000,000/],
  ["residue?q=2", /q must be .* 3 to 60/],
  ["recurrence?count=1001", /count must be .* 1 to 1000/],
  ["recurrence?method=sieve", /method must be one of zeta, chi4, gandhi/],
  ["<b>nowhere</b>", /view must be one of/],
] as const) {
  test(`${address} opens with a message and the defaults`, async ({ app }) => {
    await app.open(address);
    await expect(app.alert).toHaveText(cause);
    expect(Object.values(await app.outputs()).filter(Boolean).length).toBeGreaterThan(0);
  });
}
