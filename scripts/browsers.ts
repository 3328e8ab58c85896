// Finding the installed browsers, since Playwright's own downloads are not always reachable.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function locate(variable: string, names: string[]): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = process.env[variable] ?? names.flatMap((name) => folders.map((f) => join(f, name))).find(existsSync);
  if (!path) throw new Error(`No ${names[0]} on PATH; set ${variable} to its location`);
  return path;
}

export const chromiumOptions = () => ({
  executablePath: locate("CHROMIUM", ["chromium"]),
  args: ["--disable-gpu", "--disable-quic"],
});

export const firefoxPath = () => locate("FIREFOX", ["firefox-esr", "firefox"]);
