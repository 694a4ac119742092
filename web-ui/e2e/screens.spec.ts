import type { LineDrawing } from '../src/api/line';
import { expect, type Person, test } from './rig';
import { barriers, mimicLettering } from './rig/looks';

const SIZES = [
  { width: 1366, height: 768 },
  { width: 1920, height: 1080 },
];

async function seesNoOverlap({ page }: Person, where: string): Promise<void> {
  const { labels, overlaps } = await mimicLettering(page);
  expect(labels, where).toBeGreaterThan(5);
  expect.soft(overlaps, where).toEqual([]);
}

test.describe('on the demo line', () => {
  test.use({ opening: { line: 'examples/demo', at: '08:00' } });

  test('no labels overlap on the mimic of any area or station', async ({ rig }) => {
    await rig.speed(0);
    const viewer = await rig.logIn('viewer');
    const line = (await (await viewer.api('GET', '/line')).json()) as LineDrawing;
    for (const area of line.areas) {
      const stations = line.stations.filter((station) => station.area === area.id);
      for (const size of SIZES) {
        await viewer.page.setViewportSize(size);
        await viewer.open(`${area.id}/mimic`);
        for (const { id } of stations) await viewer.seesLink(id, 'LIVE');
        await seesNoOverlap(viewer, `${area.id} at ${size.width}`);
      }
      for (const { id } of stations) {
        await viewer.open(`${area.id}/alone/station/${id}`);
        await viewer.seesLink(id, 'LIVE');
        await seesNoOverlap(viewer, id);
      }
    }
  });
});

test.describe('on the test line', () => {
  test.use({ opening: { at: '09:44', historyMinutes: 20 } });

  test('axe finds nothing serious at the login, on any tab, in a menu or on a card', async ({ rig, page: outside }) => {
    await rig.speed(0.1);
    await outside.goto(rig.entrance.url);
    await expect(outside.locator('[data-login]')).toBeVisible();
    expect.soft(await barriers(outside), 'login').toEqual([]);

    const senior = await rig.logIn('senior');
    const { page } = senior;
    for (const tab of await page.locator('[data-tab]').all()) {
      const screen = (await tab.getAttribute('data-tab')) ?? '';
      await senior.open(`west/${screen}`);
      await expect(page.locator('.mantine-Loader-root')).toHaveCount(0);
      await expect(page.locator('[data-broken], [data-failure]')).toHaveCount(0);
      expect.soft(await barriers(page), screen).toEqual([]);
    }

    await senior.open('west/mimic');
    await page.locator('[data-theme-switch]').click();
    await expect(senior.card(await senior.request('alder:point:10', 'POINT_LOCK', 'Проверка'))).toBeVisible();
    await expect(await senior.menuItem('alder:point:12', 'POINT_MINUS')).toBeVisible();
    expect.soft(await barriers(page), 'a menu and a card by night').toEqual([]);
    await page.keyboard.press('Escape');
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
});
