import type { LineDrawing } from '../src/api/line';
import { expect, test } from './rig';
import { accessibilityFindings, crampedBars } from './rig/visualChecks';

test.use({ opening: { at: '09:44', historyMinutes: 20 } });

test('no tab shows an id, and axe finds nothing serious there, at the login or in a menu', async ({
  rig,
  page: outside,
}) => {
  await rig.speed(0.1);
  await outside.goto(rig.entrance.url);
  await expect(outside.locator('[data-login]')).toBeVisible();
  expect.soft(await accessibilityFindings(outside), 'login').toEqual([]);

  const senior = await rig.logIn('senior');
  const { page } = senior;
  const line = (await (await senior.api('GET', '/line')).json()) as LineDrawing;
  const anId = new RegExp(`\\b(${[...line.stations, ...line.areas].map(({ id }) => id).join('|')})\\b`);
  await senior.command('alder', 'POINT_HEATING_ON');
  for (const tab of await page.locator('[data-tab]').all()) {
    const screen = (await tab.getAttribute('data-tab')) ?? '';
    await senior.open(`west/${screen}`);
    await expect(page.locator('.mantine-Loader-root')).toHaveCount(0);
    await expect(page.locator('[data-broken], [data-failure]')).toHaveCount(0);
    if (screen === 'journal') await expect(page.locator('[data-journal]')).toContainText(/heating.*Ольховка/);
    expect.soft(await page.locator('body').innerText(), screen).not.toMatch(anId);
    expect.soft(await accessibilityFindings(page), screen).toEqual([]);
  }

  await senior.open('west/mimic');
  await page.locator('[data-theme-switch]').click();
  await expect(senior.card(await senior.request('alder:point:10', 'POINT_LOCK', 'Проверка'))).toBeVisible();
  await expect(await senior.menuItem('alder:point:12', 'POINT_MINUS')).toBeVisible();
  expect.soft(await accessibilityFindings(page), 'a menu and a card by night').toEqual([]);
  await page.keyboard.press('Escape');
});

test('every bar fits a small screen in every language', async ({ rig }) => {
  const senior = await rig.logIn('senior');
  const { page } = senior;
  await page.setViewportSize({ width: 1366, height: 768 });
  for (const language of ['Русский', 'Українська', 'English']) {
    await page.locator('[data-user]').click();
    await page.getByRole('menuitem', { name: language }).click();
    await page.keyboard.press('Escape');
    for (const screen of ['station/birch', 'reports', 'mimic']) {
      await senior.open(`west/${screen}`);
      expect.soft(await crampedBars(page), `${screen}, ${language}`).toEqual([]);
    }
  }
  const mimic = async () => (await page.locator('[data-mimic]').boundingBox()) ?? { width: 0, height: 0 };
  const { width, height } = await mimic();
  expect((width * height) / (1366 * 768), "the mimic's share of the window").toBeGreaterThan(0.5);
  await page.locator('[data-fold-side]').click();
  await expect.poll(async () => (await mimic()).width).toBeGreaterThan(1340);
  await page.locator('[data-fold-side]').click();
  await page.setViewportSize({ width: 1920, height: 1080 });
});

test("in a narrow window the tabs go into a menu, and the area's name is whole", async ({ rig }) => {
  const senior = await rig.logIn('senior');
  const { page } = senior;
  const name = page.locator('header > .area');
  const whole = (await name.boundingBox())?.width;
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.locator('[data-more-tabs]').click();
  await page.getByRole('menuitem', { name: 'Instructor' }).click();
  await expect(page.locator('[data-screen=instructor]')).toBeVisible();
  expect((await name.boundingBox())?.width).toBe(whole);
  expect(await crampedBars(page)).toEqual([]);
  await page.setViewportSize({ width: 1920, height: 1080 });
  await expect(page.locator('[data-more-tabs]')).toHaveCount(0);
  await senior.open('west/mimic');
});

test('a point is thrown and routes are set from the keyboard alone', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { keyboard } = dispatcher.page;
  await dispatcher.seesState('alder:signal:ЧД', 'RED');

  await dispatcher.object('alder:point:10').focus();
  await keyboard.press('Space');
  await expect(dispatcher.page.locator('[data-menu] [data-command=POINT_MINUS]')).toBeVisible();
  await expect(dispatcher.page.locator('[data-menu] :focus')).toContainText('Ольховка');
  await keyboard.press('ArrowDown');
  await keyboard.press('ArrowDown');
  await expect(dispatcher.page.locator('[data-command=POINT_MINUS]')).toBeFocused();
  await keyboard.press('Enter');
  await rig.hurry(() => dispatcher.seesState('alder:point:10', 'MINUS'), 8);

  await keyboard.press('F2');
  await keyboard.type('dub Ч-2П');
  await expect(dispatcher.page.locator('[data-order]')).toHaveCount(1);
  await keyboard.press('Enter');
  await rig.hurry(() => dispatcher.seesState('dubki:signal:Ч', 'TWO_YELLOWS'), 8);

  await dispatcher.object('alder:signal:Н3').focus();
  await keyboard.press('Enter');
  await keyboard.press('ArrowRight');
  await expect(dispatcher.object('alder:line_end:ЧД')).toBeFocused();
  await keyboard.press('Enter');
  await rig.hurry(() => dispatcher.seesState('alder:signal:Н3', /YELLOW|GREEN/), 8);
});
