import { expect, type Person, type Rig, test } from './rig';

const ZONE = 'birch:zone:МУ1';

test.use({ opening: { at: '10:00', historyMinutes: 30 } });

async function both(rig: Rig) {
  const dispatcher = await rig.logIn('dispatcher');
  const duty = await rig.logIn('duty');
  await dispatcher.open('west/station/birch');
  await duty.open('west/duty');
  return { dispatcher, duty };
}

/** The duty officer has the buttons on the page, and the dispatcher in a dialog. */
async function ask({ page, login }: Person, change: string, minutes = ''): Promise<void> {
  if (login !== 'duty') await page.locator('[data-open-control]').click();
  const button = page.locator(`[data-control] [data-ask=${change}]`);
  if (minutes)
    await page
      .locator('[data-part]', { has: page.locator(`[data-ask=${change}]`) })
      .locator('[data-period]')
      .selectOption(minutes);
  await button.click();
}

const card = ({ page }: Person, change: string, state = 'OPEN') =>
  page.locator(`[data-request][data-change=${change}][data-state=${state}]`).last();

const answer = (person: Person, change: string, verdict = 'ACCEPT') =>
  card(person, change).locator(`[data-verdict=${verdict}]`).click();

async function agree(asker: Person, other: Person, change: string): Promise<void> {
  await ask(asker, change);
  await answer(other, change);
}

async function seesObstacle(person: Person, object: string, type: string, code: string): Promise<void> {
  await expect((await person.menuItem(object, type)).locator('[data-obstacle]')).toHaveAttribute('data-obstacle', code);
  await person.page.keyboard.press('Escape');
}

test('a duty officer lands on their station, with its coming trains and its register', async ({ rig }) => {
  const { page } = await rig.logIn('duty');
  await expect(page.locator('[data-workstation=birch] [data-station=birch]')).toBeVisible();
  await page.locator('[data-open-register]').click();
  const row = page.locator('[data-register-page] [data-registered="6001"]');
  await expect(row.locator('[data-column=from]')).toHaveText('Ольховка');
  await expect(row.locator('[data-column=arrival]')).toHaveText(/^09:\d\d$/);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('header')).toBeHidden();
  await expect(row).toBeVisible();
  await page.emulateMedia({ media: 'screen' });
});

test('an offered station passes when accepted, a departure is refused and permitted, and it is given back', async ({
  rig,
}) => {
  const { dispatcher, duty } = await both(rig);
  await seesObstacle(dispatcher, 'birch', 'AUTONOMOUS_CONTROL', 'veto.needs-agreement');
  await ask(dispatcher, 'AUTONOMOUS_CONTROL');
  await expect(card(duty, 'AUTONOMOUS_CONTROL')).toBeVisible();
  await duty.seesState('birch', 'DISPATCHER');
  await duty.page.keyboard.press('Alt+r');
  await duty.page.keyboard.press('Enter');
  await dispatcher.seesState('birch', 'AUTONOMOUS');
  await seesObstacle(dispatcher, 'birch', 'POINT_HEATING_ON', 'veto.autonomous-control');
  await duty.command('birch', 'POINT_HEATING_ON');
  await duty.seesOutcome('EXECUTED');

  const departure = duty.page.locator('[data-departure]');
  for (const verdict of ['DECLINE', 'ACCEPT']) {
    await expect(departure).toHaveAttribute('data-permitted', 'false');
    await departure.locator('[name=train]').fill('6003');
    await departure.locator('[data-ask]').click();
    await expect(card(dispatcher, 'DEPARTURE')).toContainText('6003');
    await answer(dispatcher, 'DEPARTURE', verdict);
    await expect(card(duty, 'DEPARTURE', 'DECLINED')).toBeVisible();
  }
  await expect(departure).toHaveAttribute('data-permitted', 'true');

  await agree(duty, dispatcher, 'DISPATCHER_CONTROL');
  await duty.seesState('birch', 'DISPATCHER');
  await seesObstacle(duty, 'birch', 'POINT_HEATING_OFF', 'veto.dispatcher-control');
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
  await seesObstacle(dispatcher, 'birch:point:13', 'POINT_MINUS', 'veto.delegated');
  await seesObstacle(duty, 'birch', 'POINT_CLEANING_ON', 'veto.dispatcher-control');
  await duty.command('birch:point:13', 'POINT_MINUS');
  await rig.hurry(() => duty.seesOutcome('EXECUTED'));
  await agree(dispatcher, duty, 'END_OF_DELEGATION');
  await expect(zone).toHaveAttribute('data-holder', 'DISPATCHER');
});

test('a shift is handed over with what is outstanding, and an order is acknowledged', async ({ rig }) => {
  const { dispatcher, duty } = await both(rig);
  const relief = await rig.logIn('senior');
  await dispatcher.page.locator('[data-shift-holder]').click();
  await dispatcher.page.locator('[data-step=TAKE]').click();
  await relief.open('west/station/birch');
  await seesObstacle(relief, 'birch', 'POINT_CLEANING_ON', 'veto.shift-held');

  const words = 'Take 6003 on track <b>3</b>';
  await dispatcher.page.locator('[data-order-form] [value=birch]').check();
  await dispatcher.page.locator('[data-order-form] [name=text]').fill(words);
  await dispatcher.page.locator('[data-give-order]').click();
  await dispatcher.page.locator('[data-hand-over] [name=to]').fill('senior');
  await dispatcher.page.locator('[data-step=OFFER]').click();
  await relief.page.locator('[data-shift-holder=dispatcher]').click();
  await expect(relief.page.locator('[data-matter=ORDER]')).toContainText(words);
  await relief.page.locator('[data-step=TAKE]').click();
  await expect(duty.page.locator('[data-shift-holder=senior]')).toBeVisible();
  await expect(dispatcher.page.locator('[data-step], [data-order-form]')).toHaveCount(0);

  await expect(duty.page.locator('[data-order-card="1"]')).toContainText(words);
  await duty.page.locator('[data-acknowledge-order]').click();
  await expect(relief.page.locator('[data-copy=birch]')).toHaveAttribute('data-acknowledged', 'true');
  await expect(relief.page.locator('[data-matter=ORDER]')).toHaveCount(0);
  await relief.page.locator('[data-step=LEAVE]').click();
  await dispatcher.open('west/journal');
  await expect(dispatcher.page.locator('[data-phrase="shift.outstanding"]', { hasText: words })).toBeVisible();
});

test('reserve control is taken at the panel while the centre is away, and shows afterwards', async ({
  rig,
  browser,
}) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { url, passwords } = await rig.servePanel('birch');
  const panel = await browser.newPage();
  const press = (name: string) => panel.locator('#commands').getByRole('button', { name, exact: true }).click();
  await panel.goto(url);
  await panel.locator('#entry [name=login]').fill('officer');
  await panel.locator('#entry [name=password]').fill(passwords.officer);
  await panel.keyboard.press('Enter');

  await rig.stopServer();
  await expect(panel.locator('#link')).toHaveText('No link to the centre', { timeout: 40_000 });
  await press('Take reserve control');
  await expect(panel.locator('#mode')).toHaveText('Reserve control');
  await press('Worker warning on');
  await rig.startServer();

  await dispatcher.open('west/station/birch');
  await dispatcher.seesState('birch', 'RESERVE');
  await dispatcher.seesFlag('birch', 'WORKER_WARNING');
  await seesObstacle(dispatcher, 'birch', 'WORKER_WARNING_OFF', 'veto.reserve-control');
  await dispatcher.page.locator('[data-open-control]').click();
  await expect(dispatcher.page.locator('[data-panel-action=WORKER_WARNING_ON]')).toContainText('officer');
  await press('Hand back to the dispatcher');
  await expect(dispatcher.page.locator('[data-part=birch]')).toHaveAttribute('data-holder', 'DISPATCHER');
  await panel.close();
});
