import { expect } from '@playwright/test';
import { test } from './rig';

test('two areas are worked from one screen, over a restart, until they are split', async ({ rig }) => {
  const [west, east] = [await rig.logIn('dispatcher'), await rig.logIn('senior')];
  const joining = (stage: string) => west.page.locator(`[data-joining=east][data-stage=${stage}]`);
  await west.open('west/shift');
  await west.page.locator('[data-step=TAKE]').click();
  await east.api('POST', '/areas/east/shift', { step: 'TAKE' });
  await east.open('east/mimic');

  await west.page.locator('[data-ask-joining] [name=area]').selectOption('east');
  await west.page.locator('[data-join]').click();
  await expect(joining('ASKED')).toBeVisible();
  await east.page.locator('[data-joining-card] button').click();
  await east.page.locator('[data-joining-step=AGREE]').click();
  await expect(joining('JOINED')).toBeVisible();

  for (const station of ['cedar', 'elm']) await west.page.locator(`[data-order-form] [value=${station}]`).check();
  await west.page.locator('[data-order-form] [name=text]').fill('Туман');
  await west.page.locator('[data-give-order]').click();
  await expect(west.page.locator('[data-dispatcher-order]')).toHaveCount(2);

  await rig.startServer();
  await west.open('west/mimic');
  await west.seesLink('alder', 'LIVE');
  await west.command('elm:point:1', 'POINT_MINUS');
  await rig.hurry(() => west.seesState('elm:point:1', 'MINUS'));

  await rig.inject('lost-detection', 'elm', '1');
  const alarm = west.page.locator('[data-alarm-object="elm:point:1"]').first();
  await rig.hurry(() => expect(alarm).toHaveAttribute('data-unacknowledged'));
  await alarm.locator('[data-action=acknowledge]').click();
  await expect(alarm).not.toHaveAttribute('data-unacknowledged');

  await west.open('east/shift');
  await west.page.locator('[data-joining-step=OFFER]').click();
  await east.page.locator('[data-joining-step=TAKE]').click();
  await expect(joining('SPLIT')).toBeVisible();
  await expect(west.page).toHaveURL(/#\/west\/shift/);
  await expect(east.page.locator('[data-shift-holder]')).toHaveAttribute('data-shift-holder', 'senior');
});
