import type { Page } from '@playwright/test';

/** Logs in at a gateway's reserve panel. */
export async function enterPanel(page: Page, url: string, login: string, password: string): Promise<void> {
  await page.goto(url);
  await page.locator('#entry [name=login]').fill(login);
  await page.locator('#entry [name=password]').fill(password);
  await page.keyboard.press('Enter');
  await page.locator('#desk').waitFor();
}
