import { defineConfig } from '@playwright/test';
import usual from '../playwright.config';

export default defineConfig(usual, {
  outputDir: '../../target/week',
  testMatch: 'week.ts',
  timeout: 30 * 60_000,
});
