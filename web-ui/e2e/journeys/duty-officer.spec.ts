import type { Route } from '@playwright/test';
import { expect, test } from '../rig';
import { accessibilityFindings } from '../rig/visualChecks';
import { enterPanel } from '../rig/panel';
import { agree, answer, ask, both, card } from '../rig/requests';

test.use({ opening: { at: '10:00', historyMinutes: 30 } });

const ZONE = 'birch:zone:МУ1';

test('another area leads back to the own station', async ({ rig }) => {
  const duty = await rig.logIn('duty');
  await duty.open('east/duty');
  await duty.page.locator('[data-own=birch]').click();
  await expect(duty.page.locator('[data-workstation=birch]')).toBeVisible();
});

test('a station that was asked for a period is asked back when the period is over', async ({ rig }) => {
  const { dispatcher, duty } = await both(rig);
  await ask(duty, 'AUTONOMOUS_CONTROL', '15');
  await expect(card(dispatcher, 'AUTONOMOUS_CONTROL')).toContainText('15');
  await answer(dispatcher, 'AUTONOMOUS_CONTROL');
  await duty.seesState('birch', 'AUTONOMOUS');
  await rig.hurry(() => expect(card(duty, 'DISPATCHER_CONTROL')).toBeVisible(), 200);
  await expect(duty.page.locator('[data-part=birch] [data-overdue=true]')).toBeVisible();
  await answer(duty, 'DISPATCHER_CONTROL');
  await dispatcher.seesState('birch', 'DISPATCHER');
});

test('local control is asked for, consented to and given back', async ({ rig }) => {
  const { dispatcher, duty } = await both(rig);
  await agree(duty, dispatcher, 'LOCAL_CONTROL');
  await rig.hurry(() => dispatcher.seesState(ZONE, 'LOCAL'));
  await agree(duty, dispatcher, 'CENTRAL_CONTROL');
  await dispatcher.seesState(ZONE, 'CENTRAL');
});

test('the duty officer works a delegated zone, and the dispatcher the rest', async ({ rig }) => {
  const { dispatcher, duty } = await both(rig);
  const zone = duty.page.locator(`[data-part="${ZONE}"]`);
  await agree(dispatcher, duty, 'DELEGATION');
  await expect(zone).toHaveAttribute('data-holder', 'DELEGATED');
  await dispatcher.seesObstacle('birch:point:13', 'POINT_MINUS', 'veto.delegated');
  await duty.seesObstacle('birch', 'POINT_CLEANING_ON', 'veto.dispatcher-control');
  await duty.command('birch:point:13', 'POINT_MINUS');
  await rig.hurry(() => duty.seesOutcome('EXECUTED'));
  await agree(dispatcher, duty, 'END_OF_DELEGATION');
  await expect(zone).toHaveAttribute('data-holder', 'DISPATCHER');
});

test('a duty officer works the station, with the centre and without it', async ({ rig, page: panel }) => {
  test.slow();
  const { url, passwords } = await rig.servePanel('birch');
  const duty = await rig.logIn('duty');
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = duty;

  await test.step('is offered the login of the reserve panel only when its script has started', async () => {
    const texts = new Promise<Route>((hold) => void panel.route('**/texts.json', hold, { times: 1 }));
    await panel.goto(url, { waitUntil: 'commit' });
    const held = await texts;
    await expect(panel.locator('#entry')).toBeAttached();
    await expect(panel.locator('#entry')).toBeHidden();
    await held.continue();
    await expect(panel.locator('#entry [name=login]')).toBeFocused();
    await enterPanel(panel, url, 'officer', passwords.officer);
  });

  await test.step('lands on their station, with its alarms and its register', async () => {
    await page.goto('/');
    await expect(page.locator('[data-workstation=birch] [data-station=birch]')).toBeVisible();
    await duty.seesLink('birch', 'LIVE');
    await rig.inject('feeder-loss', 'cedar');
    await rig.inject('feeder-loss', 'birch');
    await expect(page.locator('[data-alarms] [data-alarm-object=birch]', { hasText: 'Feeder' })).toBeVisible();
    await expect(page.locator('[data-alarm-object=cedar]')).toHaveCount(0);
    expect.soft(await accessibilityFindings(page), 'the workstation').toEqual([]);
    await page.locator('[data-open-register]').click();
    const row = page.locator('[data-register-page] [data-registered="6001"]');
    await expect(row.locator('[data-column=from]')).toHaveText('Ольховка');
    await expect(row.locator('[data-column=arrival]')).toHaveText(/^09:\d\d$/);
    await page.emulateMedia({ media: 'print' });
    await expect(page.locator('header')).toBeHidden();
    await expect(row).toBeVisible();
    await page.emulateMedia({ media: 'screen' });
  });

  await test.step('takes autonomous control when it is offered', async () => {
    await both(rig);
    await dispatcher.seesObstacle('birch', 'AUTONOMOUS_CONTROL', 'veto.needs-agreement');
    await ask(dispatcher, 'AUTONOMOUS_CONTROL');
    await expect(card(duty, 'AUTONOMOUS_CONTROL')).toBeVisible();
    await duty.seesState('birch', 'DISPATCHER');
    await page.keyboard.press('Alt+r');
    await page.keyboard.press('Enter');
    await dispatcher.seesState('birch', 'AUTONOMOUS');
    await dispatcher.seesObstacle('birch', 'POINT_HEATING_ON', 'veto.autonomous-control');
    await duty.command('birch', 'POINT_HEATING_ON');
    await duty.seesOutcome('EXECUTED');
  });

  await test.step('shunts a train from track 4 to track 3', async () => {
    await rig.act({ do: 'add-train', train: '3401', station: 'birch', track: '4', to: 'cedar', length: 60 });
    await rig.act({
      do: 'shunt',
      train: '3401',
      station: 'birch',
      moves: ['go М2', 'reverse', 'go 3П', 'reverse', 'depart'],
    });
    await rig.hurry(() => duty.seesState('birch:section:4П', 'OCCUPIED'));
    await duty.object('birch:signal:Н4').press('Shift+Enter');
    await duty.click('birch:section:ЧП');
    await rig.hurry(() => duty.seesState('birch:signal:Н4', 'WHITE'), 8);
    // The route locks this section, but does not use its rails toward track I.
    const rails = panel.locator('#mimic [data-object="birch:section:2-4СП"]');
    await expect(rails.locator('.SHUNTING_ROUTE').first()).toBeAttached();
    await expect(rails.locator('.rail:not(.unlaid, .SHUNTING_ROUTE)').first()).toBeAttached();
    await rig.hurry(() => duty.seesState('birch:section:ЧП', 'OCCUPIED'));
    await rig.hurry(() => duty.seesNoFlag('birch:point:2', 'LOCKED'));
    await duty.setRoute('birch:signal:М2', 'birch:section:3П');
    await rig.hurry(() => duty.seesState('birch:section:3П', 'OCCUPIED'));
    await rig.hurry(() => duty.seesNoFlag('birch:point:4', 'LOCKED'));
  });

  await test.step('asks for departure permission, which is refused and then given', async () => {
    const departure = page.locator('[data-departure]');
    for (const verdict of ['DECLINE', 'ACCEPT']) {
      await expect(departure).toHaveAttribute('data-permitted', 'false');
      await departure.locator('[name=train]').fill('3401');
      await departure.locator('[data-ask]').click();
      await expect(card(dispatcher, 'DEPARTURE')).toContainText('3401');
      await answer(dispatcher, 'DEPARTURE', verdict);
      await expect(card(duty, 'DEPARTURE', 'DECLINED')).toBeVisible();
    }
    await expect(departure).toHaveAttribute('data-permitted', 'true');
  });

  await test.step('gives the station back', async () => {
    await agree(duty, dispatcher, 'DISPATCHER_CONTROL');
    await duty.seesState('birch', 'DISPATCHER');
    await duty.seesObstacle('birch', 'POINT_HEATING_OFF', 'veto.dispatcher-control');
  });

  await test.step('takes reserve control while the centre is away, and sends the train off', async () => {
    const press = (within: string, name: string) =>
      panel.locator(within).getByRole('button', { name, exact: true }).click();
    await rig.stopServer();
    await expect(page.locator('[data-reserve-advice]')).toBeVisible();
    expect.soft(await accessibilityFindings(panel), 'the reserve panel').toEqual([]);
    await expect(panel.locator('#link')).toHaveText('No link to the centre');
    await press('#commands', 'Take reserve control');
    await expect(panel.locator('#mode')).toHaveText('Reserve control');
    await panel.reload();
    await press('#commands', 'Worker warning on');
    await expect(panel.locator('#message')).toHaveText('Worker warning on: carried out.');
    await press('#objects', 'Ч: Set for reception');
    await press('#commands', 'Change direction');
    await rig.hurry(() => expect(panel.locator('#details')).toContainText('Set for departure'), 8);
    await press('#objects', 'Н3');
    await panel.locator('#commands').getByRole('button', { name: /Н3-Ч$/ }).click();
    const sections = async () => (await rig.truth()).trains.flatMap((train) => train.sections);
    await rig.hurry(() => expect.poll(sections, { intervals: [100] }).not.toContain('birch:section:3П'));
    await expect(panel.locator('#given li').first()).toContainText('the route is set');
    await rig.startServer();
    await press('#objects', 'Берёзовка');
  });

  await test.step('hands back to the dispatcher, who sees what was done', async () => {
    await dispatcher.open('west/station/birch');
    await dispatcher.seesState('birch', 'RESERVE');
    await dispatcher.seesFlag('birch', 'WORKER_WARNING');
    await dispatcher.seesObstacle('birch', 'WORKER_WARNING_OFF', 'veto.reserve-control');
    await dispatcher.page.locator('[data-open-control]').click();
    await expect(dispatcher.page.locator('[data-panel-action=WORKER_WARNING_ON]')).toContainText('officer');
    await expect(dispatcher.page.locator('[data-panel-action=SET_ROUTE]')).toHaveAttribute(
      'data-effect',
      'TOOK_EFFECT',
    );
    await panel.getByRole('button', { name: 'Hand back to the dispatcher' }).click();
    await expect(dispatcher.page.locator('[data-part=birch]')).toHaveAttribute('data-holder', 'DISPATCHER');
  });
});
