import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "../../scripts/browsers.ts";

const port = process.env.PORT ?? "8137";
const baseURL = `http://127.0.0.1:${port}/some/sub-path/`;

export default defineConfig({
  outputDir: "../../test-results",
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  use: { baseURL, viewport: { width: 1366, height: 768 }, launchOptions: chromiumOptions() },
  webServer: { command: "tsx ../../scripts/serve.ts /some/sub-path/", env: { PORT: port }, url: baseURL },
});
