import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { expect, test } from '../rig';

// The reporting day in which 6002 ran ended at 18:00.
test.use({ opening: { at: '18:05', historyMinutes: 520 } });

/** Presses Enter on something that saves a file. */
async function saved(control: Locator): Promise<{ name: string; text: string }> {
  const [download] = await Promise.all([control.page().waitForEvent('download'), control.press('Enter')]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

test('a reviewer finds why a train was late yesterday, replays it, prints the graph and exports the report', async ({
  rig,
}) => {
  const senior = await rig.logIn('senior');
  const run = '2026-03-02/6002';
  const correction = { run, visit: 0, arrival: '2026-03-02T10:04:00+03:00', reason: 'by radio' };
  await expect(await senior.api('POST', '/stations/alder/corrections', correction)).toBeOK();
  const subject = { kind: 'delay', run, number: '6002', cause: 'LOCOMOTIVE', minutes: 6 };
  const mark = {
    subject,
    place: { station: 'alder', toward: 'birch' },
    from: '2026-03-02T09:56:00+03:00',
    text: '=1+1 <b>',
  };
  await expect(await senior.api('PUT', `/annotations/${crypto.randomUUID()}`, mark)).toBeOK();

  const viewer = await rig.logIn('viewer');
  const { page } = viewer;
  await page.locator('[data-tab=reports]').click();
  await expect(page.locator('[data-table=late] [data-empty]')).toBeVisible();
  await page.getByRole('button', { name: /earlier|previous/i }).click();
  const late = page.locator(`[data-table=late] [data-run="${run}"]`);
  await expect(late.locator('[data-column=worst]')).toHaveText('9');
  await expect(late.locator('[data-column=lostMostAt]')).toHaveText('Берёзовка — Ольховка');

  await expect(late).toContainText('Locomotive');
  expect((await saved(page.locator('[data-export=xlsx]'))).text).toMatch(/^PK.*xl\/worksheets/s);

  await page.locator('[data-report-tab=delays]').press('Enter');
  await expect(page.locator('[data-table=causesEntered] [data-column=text]')).toHaveText(mark.text);
  const table = await saved(page.locator('[data-table=causesEntered] [data-export=csv]'));
  expect(table.name).toBe('causesEntered_west_20260301-1800_20260302-1800.csv');
  expect(table.text).toContain(",6,'=1+1 <b>,senior");

  await late.locator('[data-lead=graph]').press('Enter');
  await expect(page.locator('[data-graph] [data-selected-train="6002"]')).toBeAttached();
  await page.locator('[data-graph-export]').press('Enter');
  expect((await saved(page.locator('[data-export=a4]'))).text).toMatch(/^%PDF/);

  await page.goBack();
  await late.locator('[data-lead=replay]').press('Enter');
  await expect(page).toHaveURL(/west\/replay\/2026-03-02T06%3A5/);
  await expect(page.locator('[data-screen=replay]')).toBeVisible();
  await viewer.seesTrain('6002', /^(birch|alder):/);
});
