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
  await page.locator('[name=number]').fill('6010');
  await page.locator('[name=reason]').fill('by order');
  await page.keyboard.press('Enter');
  await expect(dispatcher.train('6010')).toHaveAttribute('data-selected');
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
  await page.locator('[name=cause]').selectOption('LOCOMOTIVE');
  await page.locator('[data-graph-form] [type=submit]').click();
  await expect(page.locator('[data-graph] [data-annotation=delay]')).toContainText('+3 Locomotive');
});
