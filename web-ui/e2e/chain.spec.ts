import { expect, type Person, test } from './rig';

// 6001 and 6002 have run. At 12:02 6003 leaves alder for track 3 at birch, where it stands until 12:12.
test.use({ opening: { at: '11:58', historyMinutes: 150 } });

const thread = ({ page }: Person, number: string) => page.locator(`[data-layer=actual] [data-train="${number}"]`);

test('a train runs in over a route set by two clicks, and is still there after a restart', async ({ rig }) => {
  await rig.speed(0.1);
  const dispatcher = await rig.logIn('dispatcher');
  await dispatcher.routeByHand('birch');
  const arrived = () => expect(dispatcher.train('6003')).toHaveAttribute('data-section', 'birch:section:3П');

  await test.step('the route locks and the signal clears', async () => {
    await dispatcher.seesState('birch:signal:Н', 'RED');
    await dispatcher.setRoute('birch:signal:Н', 'birch:section:3П');
    await rig.hurry(() => dispatcher.seesOutcome('EXECUTED'), 8);
    await dispatcher.seesState('birch:signal:Н', 'TWO_YELLOWS');
    await dispatcher.seesFlag('birch:section:НП', 'TRAIN_ROUTE');
    await dispatcher.seesFlag('birch:point:1/3', 'LOCKED');
    await dispatcher.seesState('birch:crossing:5км', 'CLOSED');
  });

  await test.step('a hostile route is refused, and the obstacle is named', async () => {
    await dispatcher.setRoute('birch:signal:Ч', 'birch:section:3П');
    await dispatcher.seesOutcome('REFUSED', 'veto.hostile-route');
    await expect(dispatcher.outcome).toContainText('Hostile route Н-3П');
    await dispatcher.seesState('birch:signal:Ч', 'RED');
  });

  await test.step('the train arrives under its number, and the route is released', async () => {
    await rig.hurry(() => dispatcher.seesState('alder:signal:НI', /YELLOW|GREEN/), 60);
    await rig.hurry(() => expect(dispatcher.train('6003')).toHaveAttribute('data-section', 'birch:section:Н1П'));
    await rig.hurry(() => expect(thread(dispatcher, '6003')).toHaveAttribute('data-calls', '2'));
    await arrived();
    await dispatcher.seesState('birch:section:3П', 'OCCUPIED');
    await dispatcher.seesState('birch:signal:Н', 'RED');
    await dispatcher.seesNoFlag('birch:section:НП', 'TRAIN_ROUTE');
    expect((await rig.truth()).trains).toContainEqual(
      expect.objectContaining({ number: '6003', sections: ['birch:section:3П'] }),
    );
  });

  await test.step('after a restart of everything, a newly loaded page has the number and the graph', async () => {
    await rig.restart();
    await dispatcher.page.reload();
    await arrived();
    await expect(dispatcher.train('6003')).not.toHaveAttribute('data-uncertain');
    await expect(dispatcher.page.locator('input[data-routing=birch]')).not.toBeChecked();
    await dispatcher.open('west/graph');
    await expect(thread(dispatcher, '6003')).toHaveAttribute('data-calls', '2');
    await expect(thread(dispatcher, '6001')).toHaveAttribute('data-calls', '5');
  });

  await test.step('the journal has the route and the refusal', async () => {
    await dispatcher.open('west/journal/birch');
    const commands = dispatcher.page.locator('[data-journal] [data-kind=COMMAND]', { hasText: 'dispatcher' });
    await expect(commands.filter({ hasText: /Н-3П: executed/i })).toHaveCount(1);
    await expect(commands.filter({ hasText: 'Hostile route Н-3П' })).toHaveCount(1);
  });
});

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

  silent = true;
  await expect(viewer.page.locator('[data-stream=lost]')).toBeVisible();
  await expect(viewer.page.locator('[data-object]:not([data-state=UNKNOWN])')).toHaveCount(0);
  await rig.inject('false-occupancy', 'dubki', '2П');

  silent = false;
  await viewer.seesStream('live');
  await viewer.seesState('dubki:section:2П', 'OCCUPIED');
});
