import { expect, type Person, test } from './rig';
import { enterPanel } from './rig/panel';

const alarm = ({ page }: Person, kind: string) => page.locator(`[data-alarm="${kind}"]`);

test('an alarm sounds, shows its object, is acknowledged and shelved, and outlives a restart', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = dispatcher;
  const lost = alarm(dispatcher, 'DETECTION_LOST');
  await dispatcher.open('west/station/alder');
  await rig.inject('lost-detection', 'cedar', '1');
  await expect(lost).toContainText('Point 1 has no detection');
  await expect(page.locator('[data-sounding=HIGH]')).toBeAttached();

  await page.locator('[data-sound=on]').click();
  await expect(page.locator('[data-sounding]')).toHaveCount(0);
  await page.locator('[data-sound=muted]').click();

  await lost.locator('[data-show]').click();
  await expect(page.locator('[data-pointed="cedar:point:1"]')).toBeVisible();
  await expect(dispatcher.object('cedar:point:1')).toBeFocused();

  await page.keyboard.press('F8');
  await expect(lost).not.toHaveAttribute('data-unacknowledged');
  await expect(page.locator('[data-sounding]')).toHaveCount(0);

  await lost.locator('[data-action=shelve]').click();
  await page.locator('[data-shelving] [name=reason]').fill('<b>Fitter</b> called');
  await page.keyboard.press('Enter');
  await page.locator('[data-shelf] summary').click();
  await expect(lost).toContainText('dispatcher: <b>Fitter</b> called');

  await rig.startServer();
  await dispatcher.seesLink('cedar', 'LIVE');
  await page.locator('[data-shelf] summary').click();
  await lost.locator('[data-action=unshelve]').click();
  await expect(lost).toHaveAttribute('data-unacknowledged');
  await rig.repair('lost-detection', 'cedar', '1');
  await rig.hurry(() => expect(lost).toHaveAttribute('data-cleared'), 10);
  await lost.locator('[data-action=acknowledge]').click();
  await expect(lost).toHaveCount(0);

  await dispatcher.open('west/journal');
  await expect(page.locator('[data-journal]')).toContainText('Alarm over · Point 1 has no detection');
});

test('sinking insulation draws an alarm before the station fails, and its trend shows why', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = dispatcher;
  await dispatcher.open('west/mimic');
  await rig.inject('insulation-drift', 'cedar');
  await rig.hurry(() => expect(alarm(dispatcher, 'INSULATION')).toBeVisible(), 60);
  await expect(alarm(dispatcher, 'STATION_FAULT')).toHaveCount(0);

  await alarm(dispatcher, 'INSULATION').locator('[data-action=trend]').click();
  const chart = page.locator('[data-trend=INSULATION]');
  await expect(chart).toHaveAttribute('data-beyond');
  await expect(chart.locator('[data-limit=min]')).toContainText('20 MΩ');
  await expect(chart.locator('.course')).toHaveAttribute('d', /(V[^V]+){5}/);
  await page.keyboard.press('Escape');
});

test('a fault shows on the commissioning sheet as a bit and as its meaning', async ({ rig, page }) => {
  const { url, passwords } = await rig.servePanel('birch');
  await enterPanel(page, url, 'officer', passwords.officer);
  await page.locator('#commission').click();
  const point = page.locator('[data-entry="birch:point:1/3"]');
  await expect(point.locator('[data-function=plus] .raw')).toHaveText('1');
  await rig.inject('lost-detection', 'birch', '1/3');
  await expect(point.locator('[data-function=plus] .raw')).toHaveText('0');
  await expect(point.locator('[data-decoded]')).toHaveText('Neither position');
});

test('a page that the browser keeps silent says so until the first click', async ({ rig }) => {
  const { page } = await rig.logIn('dispatcher');
  // Playwright's own scripts count as a person's act, so the browser's answer is replaced.
  await page.addInitScript(() => {
    const activation = { hasBeenActive: false };
    Object.defineProperty(navigator, 'userActivation', { value: activation });
    addEventListener('pointerdown', () => (activation.hasBeenActive = true));
  });
  await page.reload();
  await expect(page.locator('[data-sound=blocked]')).toContainText('Alarms are silent');
  await page.locator('[data-clock]').click();
  await expect(page.locator('[data-sound=on]')).toBeVisible();
});
