import { expect, test } from './rig';

test('a station whose gateway stops is unknown within 5 s, and its neighbours stay live', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  await dispatcher.open('west/mimic');
  await dispatcher.seesLink('cedar', 'LIVE');
  const known = dispatcher.page.locator('[data-object^="cedar:"]:not([data-state=UNKNOWN])');

  const stopped = Date.now();
  const [seen] = await Promise.all([
    dispatcher.page.waitForFunction(
      () => document.querySelector('[data-object="cedar:section:IП"][data-state=UNKNOWN]') && Date.now(),
    ),
    rig.stopGateway('cedar'),
  ]);
  const took = Number(await seen.jsonValue()) - stopped;
  console.log(`The station turned unknown after ${took} ms.`);
  expect(took).toBeLessThan(5000);
  await expect(known).toHaveCount(0);
  await dispatcher.seesLink('cedar', 'SILENT');
  await dispatcher.seesLink('dubki', 'LIVE');
  await expect(await dispatcher.menuItem('cedar:point:3', 'POINT_MINUS')).toContainText('No link to the station');
  await dispatcher.page.keyboard.press('Escape');
  await expect(dispatcher.page.locator('[data-unheard]')).toContainText('Not heard: Кедровка');
  await expect(dispatcher.page.locator('[data-outlook]')).not.toContainText('No conflicts in');

  await rig.startGateways();
  await dispatcher.seesLink('cedar', 'LIVE');
  await dispatcher.seesState('cedar:section:IП', 'CLEAR');
});

test('a screen whose stream falls silent says so, and recovers with what it missed', async ({ rig }) => {
  const viewer = await rig.logIn('viewer');
  let silent = false;
  await viewer.page.routeWebSocket(/\/stream/, (screen) => {
    screen.connectToServer().onMessage((message) => {
      if (!silent) screen.send(message);
    });
  });
  await viewer.page.reload();
  await viewer.seesState('dubki:section:2П', 'CLEAR');
  await expect(viewer.page.locator('[data-forecast]').first()).toBeAttached();

  silent = true;
  await expect(viewer.page.locator('[data-stream=lost]')).toBeVisible();
  await expect(viewer.page.locator('[data-object]:not([data-state=UNKNOWN])')).toHaveCount(0);
  for (const pane of ['alarms', 'outlook', 'routing', 'through', 'commands', 'stack', 'reminders'])
    await expect(viewer.page.locator(`[data-pane=${pane}] > .screen`)).toHaveText('Unknown: no connection', {
      useInnerText: true,
    });
  await expect(viewer.page.locator('[data-alarm-count=unknown]')).toBeVisible();
  await expect(viewer.page.locator('[data-clock]')).not.toHaveText(/\d/);
  await expect(viewer.page.locator('[data-pane=graph] [data-stale]')).toBeVisible();
  await expect(viewer.page.locator('[data-forecast]')).toHaveCount(0);
  await viewer.click('birch:signal:Н', 'right');
  await expect(viewer.page.locator('[data-menu] [data-unknown]')).toBeVisible();
  await expect(viewer.page.locator('[data-menu] [data-obstacle]')).toHaveCount(0);
  await viewer.page.keyboard.press('Escape');
  await viewer.page.locator('[data-tab=station]').click();
  await expect(viewer.page.locator('main [data-routing-unknown]')).toBeVisible();
  await expect(viewer.page.locator('input[data-routing]')).toHaveCount(0);
  await viewer.page.locator('[data-tab=mimic]').click();
  await rig.inject('false-occupancy', 'dubki', '2П');

  silent = false;
  await viewer.seesStream('live');
  await viewer.seesState('dubki:section:2П', 'OCCUPIED');
  await expect(viewer.page.locator('[data-unknown], [data-stale]')).toHaveCount(0);
});
