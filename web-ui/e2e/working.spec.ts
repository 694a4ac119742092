import { expect } from '@playwright/test';
import type { Schema } from '../src/api/schema';
import { test } from './rig';
import { Person } from './rig/person';

async function type(person: Person, words: string): Promise<void> {
  await person.page.keyboard.press('F2');
  await person.page.locator('[data-command-line]').fill(words);
  await expect(person.page.locator('[data-order][data-combobox-selected]')).toBeVisible();
  await person.page.keyboard.press('Enter');
}

test('a refused route is stacked, keeps a hostile one out, outlives a restart and is set when it can be', async ({
  rig,
}) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = dispatcher;
  await dispatcher.open('west/mimic');
  await rig.inject('false-occupancy', 'alder', '3П');
  await dispatcher.seesState('alder:section:3П', 'OCCUPIED');
  await dispatcher.setRoute('alder:signal:Ч', 'alder:section:3П');
  await dispatcher.seesOutcome('REFUSED', 'veto.occupied');
  await page.locator('[data-stack]').click();
  const entry = page.locator('[data-stacked="alder:route:Ч-3П"]');
  await expect(entry).toHaveAttribute('data-cause', 'veto.occupied');

  await type(dispatcher, 'alder stack Ч-IП');
  await expect(page.locator('[data-notice=refused]')).toContainText('Ч-3П');
  await rig.startServer();
  await dispatcher.seesStream('live');
  await expect(page.locator('[data-stacked-way="alder:route:Ч-3П"]')).toBeAttached();
  await rig.repair('false-occupancy', 'alder', '3П');
  await rig.hurry(() => dispatcher.seesFlag('alder:signal:Ч', 'TRAIN_ROUTE'), 5);
  await expect(entry).toBeHidden();
});

test('a reminder lock shows on the mimic and stops a through route, which is set once it is lifted', async ({
  rig,
}) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = dispatcher;
  await dispatcher.open('west/mimic');
  await dispatcher.click('dubki:section:2П', 'right');
  await page.locator('[data-verb=REMINDER]').click();
  await page.locator('[data-lock-form] [name=note]').fill('<b>Путейцы</b>');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-padlock="dubki:section:2П"]')).toBeVisible();
  await expect(page.locator('[data-lock-form]')).toBeHidden();

  await dispatcher.click('cedar:signal:Н');
  await page.keyboard.press('s');
  await dispatcher.click('dubki:section:2П');
  await expect(page.locator('[data-unstacked]')).toBeVisible();
  await expect(page.locator('[data-step="SET_ROUTE dubki:route:Н-2П"]')).toContainText('<b>Путейцы</b>');
  await expect(page.locator('[data-preview]')).toHaveCount(3);
  await expect(page.locator('[data-set-through]')).toBeHidden();
  await page.keyboard.press('Escape');

  await page.locator('[data-reminder="dubki:section:2П"] [data-remove]').click();
  await page.locator('[data-lift]').click();
  await expect(page.locator('[data-padlock], [data-lock-form]')).toHaveCount(0);

  await type(dispatcher, 'cedar through H');
  await expect(page.locator('[data-through-draft] input:focus')).toBeVisible();
  await page.keyboard.type('dubki 2П');
  await expect(page.locator('[role=option][data-combobox-selected]')).toContainText('2П');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-step^=CONSENT_GIVE]')).toBeVisible();
  await expect(page.locator('[data-set-through]')).toBeFocused();
  await page.keyboard.press('Enter');
  await rig.hurry(() => expect(page.locator('[data-through]')).toHaveAttribute('data-state', 'SET'), 5);
  for (const signal of ['cedar:signal:Н', 'cedar:signal:НI', 'dubki:signal:Н'])
    await dispatcher.seesFlag(signal, 'TRAIN_ROUTE');
});

test('S arms stacking on any layout, and a wrong-track route is named before and after it is set', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = dispatcher;
  await dispatcher.open('west/mimic');
  const armed = page.locator('[data-stack][aria-pressed=true]');
  for (const key of ['ы', 'і']) {
    await page.locator('body').dispatchEvent('keydown', { key, code: 'KeyS' });
    await expect(armed).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(armed).toBeHidden();
  }
  await page.keyboard.press('s');
  await dispatcher.click('birch:signal:ЧII');
  const plate = page.locator('[data-wrong-track-at]');
  await expect(plate).toHaveAttribute('data-state', 'offered');
  const end = (await plate.getAttribute('data-wrong-track-at')) ?? '';
  await dispatcher.object(end).locator('.spot').hover();
  await expect(page.locator('[data-picking]')).toContainText('wrong track');
  await dispatcher.click(end);
  await expect(page.locator('[data-notice=done]')).toContainText(/Stack route.*wrong track/);
  await rig.hurry(() => dispatcher.seesFlag('birch:signal:ЧII', 'TRAIN_ROUTE'), 5);
  await expect(plate).toHaveAttribute('data-state', 'set');
  await expect(page.locator('[data-command-id]', { hasText: 'wrong track' })).toBeVisible();
  const station = (await (await dispatcher.api('GET', '/stations/birch')).json()) as Schema<'StationState'>;
  expect(station.routes).toEqual([expect.objectContaining({ wrongTrack: true })]);

  await page.keyboard.press('F2');
  await page.locator('[data-command-line]').fill('birch call Н');
  await expect(page.locator('[data-order^=CALL_ON] [data-obstacle]')).toContainText('Hostile route');
  await page.keyboard.press('Enter');
  await page.locator('[data-responsible-request] [name=reason]').fill('Test');
  await expect(page.locator('[data-responsible-request] [data-obstacle]')).toContainText('Hostile route');
  await expect(page.locator('[data-responsible-request] [type=submit]')).toBeDisabled();
  await page.keyboard.press('Escape');
});

test('a signal that a person has closed is marked, and one click gives it back to automatic routing', async ({
  rig,
}) => {
  const dispatcher = await rig.logIn('dispatcher');
  await dispatcher.open('west/mimic');
  const signal = 'birch:signal:Ч';
  const mark = dispatcher.page.locator(`[data-held-signal="${signal}"]`);
  await dispatcher.command(signal, 'SIGNAL_STOP');
  await dispatcher.seesOutcome('EXECUTED', 'executed.already-so');
  await expect(mark).toBeHidden();
  await dispatcher.setRoute(signal, 'birch:section:IIП');
  await rig.hurry(() => dispatcher.seesOutcome('EXECUTED'), 10);
  await dispatcher.command(signal, 'SIGNAL_STOP');
  await expect(dispatcher.page.locator(`[data-held="${signal}"]`)).toContainText('dispatcher closed it');
  await expect(dispatcher.page.locator('[data-pane=routing] li').first()).toContainText(/Берёзовка.*Signal Ч/);
  await mark.click();
  await expect(mark).toBeHidden();
  expect((await dispatcher.api('DELETE', '/stations/birch/held-signals?signal=Ч')).status()).toBe(409);
});

test('a station and a single object are polled', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  await dispatcher.open('west/mimic');
  for (const [words, notice] of [
    ['birch poll', 'general poll'],
    ['cedar poll 3П', 'poll of 3П'],
  ] as const) {
    await type(dispatcher, words);
    await expect(dispatcher.page.locator('[data-notice=done]')).toContainText(notice);
    await expect(dispatcher.page.locator('[data-poll]')).toHaveAttribute('data-poll', 'ANSWERED');
  }
});

test('an administrator creates an account, its owner changes the password, and disabling it logs them out', async ({
  rig,
  browser,
}) => {
  const admin = await rig.logIn('admin');
  const { page } = admin;
  await admin.open('west/accounts');
  await page.locator('[data-new-account]').click();
  const form = page.locator('[data-account-form]');
  await form.locator('[name=login]').fill('relief');
  for (const field of ['password', 'again']) await form.locator(`[name=${field}]`).fill('the first password');
  await form.locator('[name=role]').selectOption('DUTY');
  await expect(form.locator('[type=submit]')).toBeDisabled();
  await form.locator('input[data-stations]').fill('Кедр');
  await page.getByRole('option', { name: 'Кедровка' }).click();
  await form.locator('[name=login]').press('Enter');
  const row = page.locator('[data-account=relief]');
  await expect(row).toContainText('Кедровка');

  await row.locator('[data-action=tokens]').click();
  await form.locator('[name=name]').fill('script');
  await page.keyboard.press('Enter');
  const headers = { Authorization: `Bearer ${await page.locator('[data-secret]').innerText()}` };
  const tokenStatus = async () => (await fetch(new URL('/api/v1/session', rig.entrance.url), { headers })).status;
  expect(await tokenStatus()).toBe(200);
  await page.locator('[data-token=script] [data-revoke]').click();
  expect(await tokenStatus()).toBe(200);
  await page.locator('[data-confirmed]').click();
  await expect.poll(tokenStatus).toBe(401);
  await page.keyboard.press('Escape');

  const relief = new Person(await browser.newPage({ baseURL: rig.entrance.url }), 'relief');
  await relief.logIn('the first password');
  await relief.page.locator('[data-user]').click();
  await relief.page.locator('[data-own-password]').click();
  const own = relief.page.locator('[data-account-form]');
  for (const field of ['current', 'password', 'again'])
    await own.locator(`[name=${field}]`).fill('the second password');
  await own.locator('[type=submit]').click();
  await expect(own.locator('[data-failure]')).toContainText('present password');
  await own.locator('[name=current]').fill('the first password');
  await own.locator('[type=submit]').click();
  await expect(relief.page.locator('[data-login]')).toBeVisible();
  await relief.logIn('the second password');

  await test.step('a station in another area is added under the open page, and its order arrives there', async () => {
    await admin.api('PUT', '/accounts/relief', { stations: ['cedar', 'elm'] });
    await expect(relief.page.locator('[data-account-changed]')).toContainText('Кедровка, Вязовка');
    const senior = await rig.logIn('senior');
    await senior.api('POST', '/areas/east/orders', { stations: ['elm'], text: 'For the other area' });
    await expect(relief.page.locator('[data-workstation=cedar] [data-order-card]')).toContainText('Вязовка');
    await expect(relief.page.locator('[data-coming-to=elm] [data-coming]').first()).toBeAttached();
    await relief.page.locator('[data-acknowledge-order]').click();
    await expect(relief.page.locator('[data-copy=elm]')).toHaveAttribute('data-acknowledged', 'true');
  });

  await row.locator('[data-enable]').click();
  await expect(relief.page.locator('[data-login] [data-session-ended="session.disabled"]')).toBeVisible();
  await relief.page.close();
});

test('remarks outlast a lost stream, and an order whose answer was lost is given once', async ({ rig, browser }) => {
  const dispatcher = new Person(await browser.newPage({ baseURL: rig.entrance.url }), 'dispatcher');
  const { page } = dispatcher;
  let cut = () => Promise.resolve();
  await page.routeWebSocket(/stream/, (socket) => {
    socket.connectToServer();
    cut = () => socket.close();
  });
  await dispatcher.logIn(rig.entrance.passwords.dispatcher);
  await dispatcher.open('west/shift');
  await page.locator('[data-step=TAKE]').click();
  await expect(page.locator('[data-step=OFFER]')).toBeVisible();
  const remarks = page.locator('[data-hand-over] [name=remark]');
  await remarks.fill('Point 1');
  await cut();
  await dispatcher.seesStream('lost');
  await page.keyboard.type(' is slow');
  await dispatcher.seesStream('live');
  await expect(remarks).toHaveValue('Point 1 is slow');

  await page.route('**/orders', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await page.locator('[data-order-form] [value=birch]').check();
  const text = page.locator('[data-order-form] [name=text]');
  await text.fill('Sent twice');
  await page.locator('[data-give-order]').click();
  await expect(page.locator('[data-order-form] [data-failure]')).toBeVisible();
  await page.locator('[data-give-order]').click();
  await expect(text).toHaveValue('');
  await page.locator('[data-step=LEAVE]').click();
  await expect(page.locator('[data-previous-remarks]')).toContainText('Point 1 is slow');
  await expect(page.locator('[data-dispatcher-order]', { hasText: 'Sent twice' })).toHaveCount(1);

  const order = page.locator('[data-dispatcher-order]', { hasText: 'Sent twice' });
  await order.locator('[data-cancel-order]').click();
  await expect(page.getByRole('dialog')).toContainText('Cancel order No.');
  await page.locator('[data-confirmed]').click();
  await expect(order).toContainText(/cancelled/i);
  await page.close();
});
