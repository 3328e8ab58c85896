// Writes next-prime.html: the built site as one file, which works from a disk with no network.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const site = process.argv[2] ?? "dist";

function fileNamed(pattern: RegExp): string {
  const name = readdirSync(site).find((candidate) => pattern.test(candidate));
  if (!name) throw new Error(`${site} has no file like ${pattern}`);
  return name;
}

function dataAddress(name: string, kind: string): string {
  return `data:${kind};base64,${readFileSync(join(site, name)).toString("base64")}`;
}

const inlined: [name: string, kind: string][] = [
  [fileNamed(/^page-.*\.js$/), "text/javascript"],
  [fileNamed(/^page-.*\.wasm$/), "application/wasm"],
  [fileNamed(/^icon-.*\.svg$/), "image/svg+xml"],
  ["worker.js", "text/javascript"],
  ["worker_bg.wasm", "application/wasm"],
  ["fonts/text.woff2", "font/woff2"],
  ["fonts/math.woff2", "font/woff2"],
];

let page = readFileSync(join(site, "index.html"), "utf8").replace(/<link[^>]*rel="?(module)?preload[^>]*>/g, "");
for (const [name, kind] of inlined) {
  const mention = new RegExp(`(["'\`]?)(?:\\./)?${name.replaceAll(".", "\\.")}\\1`);
  if (!mention.test(page)) throw new Error(`index.html does not mention ${name}`);
  page = page.replace(mention, () => `"${dataAddress(name, kind)}"`);
}
// The fonts' licence asks that it travel with them.
const licences = ["text", "math"].map((font) => readFileSync(join(site, `fonts/${font}-LICENSE.txt`), "utf8"));
writeFileSync(join(site, "next-prime.html"), `${page}\n<!--\n${licences.join("\n").replace(/-{2,}/g, "")}\n-->\n`);
