import { defineConfig } from '@playwright/test';
import { launchOptions } from './rig/chromium';

export default defineConfig({
  outputDir: '../target/e2e',
  // There is one railway, with one clock.
  workers: 1,
  retries: 0,
  timeout: 240_000,
  expect: { timeout: 45_000 },
  forbidOnly: true,
  reporter: 'list',
  reportSlowTests: null,
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 1920, height: 1080 },
    locale: 'en-GB',
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 45_000,
  },
});
