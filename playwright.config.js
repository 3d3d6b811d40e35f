import { defineConfig } from "@playwright/test";
import { CHROMIUM, KARAKA } from "./tests/browser/tools.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: { baseURL: "http://127.0.0.1:8971/", launchOptions: CHROMIUM, serviceWorkers: "block", actionTimeout: 20_000 },
  webServer: { command: `"${KARAKA}" serve --port 8971`, url: "http://127.0.0.1:8971/" },
});
