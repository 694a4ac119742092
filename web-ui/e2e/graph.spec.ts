import { expect, test } from './rig';

test.use({ opening: { at: '09:46', historyMinutes: 20 } });

test('a running train is drawn over its plan, and selected on the graph and the mimic alike', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = dispatcher;
  await dispatcher.open('west/mimic');
  const thread = page.locator('[data-graph] [data-train="6002"]');
  await expect(page.locator('[data-graph] [data-planned-train="6002"]')).toBeAttached();
  await expect(thread).toHaveAttribute('data-category', 'SUBURBAN');
  await rig.hurry(() => expect(thread).toHaveAttribute('data-calls', '3'));

  await dispatcher.train('6002').click();
  await expect(page.locator('[data-graph] [data-selected-train="6002"]')).toBeAttached();
  await page.locator('[data-graph]').press('Escape');
  await expect(dispatcher.train('6002')).not.toHaveAttribute('data-selected');
  await page.locator('[data-graph-search]').fill('6002');
  await page.keyboard.press('Enter');
  await expect(dispatcher.train('6002')).toHaveAttribute('data-selected');

  await page.locator('[data-train-menu]').click();
  await page.locator('[data-train-action=describe]').click();
  await page.locator('[name=locomotive]').fill('ЭД4М-0123');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-consist]')).toContainText('ЭД4М-0123');

  await dispatcher.train('6002').click({ button: 'right' });
  await page.locator('[data-menu] [data-train-action=renumber]').click();
  await page.locator('[name=number]').fill('6004');
  await page.locator('[name=reason]').fill('by order');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-graph-form] [data-failure]')).toContainText('6004 belongs to the train planned');
  await page.locator('[data-confirm-act]').click();
  await dispatcher.train('6004').click({ button: 'right' });
  await page.locator('[data-menu] [data-train-action=renumber]').click();
  await page.locator('[name=reason]').fill('by order');
  await page.locator('[name=number]').fill('06003');
  await page.keyboard.press('Enter');
  await page.locator('[data-back]').click();
  await page.locator('[name=number]').fill('6010');
  await page.keyboard.press('Enter');
  await expect(dispatcher.train('6010')).toHaveAttribute('data-selected');
  await expect(page.locator('[data-train-card="6010"] [data-former-numbers]')).toContainText('6002');
  await expect(page.locator('[data-train-card] [data-number]').first()).toHaveText('6002');
  await expect(page.locator('[data-train-card] [data-number]').last()).toHaveText('6010');

  await rig.inject('false-occupancy', 'elm', '2П');
  const assign = { action: 'assign', section: '2П', number: '3402' };
  await expect(async () => expect(await dispatcher.api('POST', '/stations/elm/train-edits', assign)).toBeOK()).toPass();
  const renumber = { action: 'renumber', run: '2026-03-02/6002', number: '3402', reason: 'by order' };
  const refusal = await dispatcher.api('POST', '/stations/birch/train-edits', renumber);
  expect(await refusal.text()).toContain('train.number-in-use');
});

test('a corrected time keeps its original, and a delay its cause', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = dispatcher;
  await dispatcher.open('west/graph');
  await page.locator('[data-graph-search]').fill('6001');
  await page.keyboard.press('Enter');
  const call = page.locator('[data-train-card="6001"] [data-call=birch]');
  await call.locator('[data-correct]').click();
  const original = await page.locator('[name=departure]').inputValue();
  await page.locator('[name=departure]').fill('09:30');
  await page.locator('[name=reason]').fill('<b>by radio</b>');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-graph-form] [data-failure]')).toBeVisible();
  await page.locator('[name=departure]').fill('09:40');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-train-card] [data-correction]')).toContainText(
    new RegExp(`${original}.*dispatcher.*<b>by radio</b>`),
  );
  await expect(page.locator('[data-train="6001"] [data-corrected=birch]').first()).toBeAttached();

  await call.locator('[data-explain]').click();
  await expect(page.locator('[name=minutes]')).toHaveValue('3');
  await expect(page.locator('[name=cause]:invalid')).toHaveValue('');
  await page.locator('[name=cause]').selectOption('LOCOMOTIVE');
  await page.locator('[data-graph-form] [type=submit]').click();
  await expect(page.locator('[data-graph] [data-annotation=delay]')).toContainText('+3 Locomotive');
});

test('a stale correction keeps what it did not edit, and shows a conflict in what it did', async ({ rig }) => {
  const [dispatcher, senior] = [await rig.logIn('dispatcher'), await rig.logIn('senior')];
  const { page } = dispatcher;
  const correct = (times: object) =>
    senior.api('POST', '/stations/birch/corrections', { run: '2026-03-02/6001', reason: 'by radio', ...times });
  await dispatcher.open('west/graph');
  await page.locator('[data-graph-search]').fill('6001');
  await page.keyboard.press('Enter');
  const call = page.locator('[data-train-card="6001"] [data-call=birch]');
  await call.locator('[data-correct]').click();
  await expect(await correct({ departure: '2026-03-02T09:41:00+03:00' })).toBeOK();
  await expect(await correct({ arrival: '2026-03-02T09:34:00+03:00' })).toBeOK();
  expect(await (await correct({ arrival: '1926-03-02T09:34:00+03:00' })).text()).toContain('graph.too-far');
  expect(await (await correct({ arrival: null, departure: null })).text()).toContain('graph.no-time');
  await expect(page.locator('[data-changed-meanwhile]')).toContainText('arrival 09:34:00, departure 09:41:00');

  await page.locator('[name=arrival]').fill('09:33');
  await page.locator('[name=reason]').fill('by the driver');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-edit-conflict]')).toContainText(/senior corrected.*09:34:00/);
  await page.locator('[data-overwrite]').click();
  await expect(call.locator('.actual')).toHaveText(['09:33', '09:41']);
});

test("an open mark form keeps another person's extension, and withdrawing asks first", async ({ rig }) => {
  const [dispatcher, senior] = [await rig.logIn('dispatcher'), await rig.logIn('senior')];
  const { page } = dispatcher;
  const path = `/annotations/${crypto.randomUUID()}`;
  const at = (time: string) => `2026-03-02T${time}:00+03:00`;
  const mark = { subject: { kind: 'possession' }, place: { station: 'birch', track: '3' }, from: at('10:20') };
  const close = async (until: string) => expect(await senior.api('PUT', path, { ...mark, until: at(until) })).toBeOK();
  const caption = page.locator('[data-annotation=possession] [role=button]');
  await close('10:40');
  await dispatcher.open('west/graph');
  await caption.press('Enter');
  await close('10:50');
  await page.locator('[name=text]').fill('Rails');
  await page.locator('[name=from]').fill('02.03.0026 10:20');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-graph-form]')).toContainText('Write a real date');
  await page.locator('[name=from]').fill('02.03.2026 10:20');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-graph-form]')).toBeHidden();
  await expect(caption).toContainText('Rails');

  await caption.press('Enter');
  await expect(page.locator('[name=until]')).toHaveValue('2026-03-02 10:50');
  await page.locator('[data-withdraw-mark]').click();
  await expect(page.locator('[data-question]')).toContainText('Withdraw this possession?');
  await close('11:00');
  await page.locator('[data-confirm-act]').click();
  await expect(page.locator('[data-edit-conflict]')).toContainText(/senior changed.*11:00/);
  await page.locator('[data-reopen]').click();
  await page.locator('[data-withdraw-mark]').click();
  await page.locator('[data-confirm-act]').click();
  await expect(caption).toHaveCount(0);
});
