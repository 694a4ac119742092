import { expect, type Person, test } from './rig';

test.use({ opening: { at: '09:46', historyMinutes: 20 } });

const field = ({ page }: Person, name: string) => page.locator(`[role=dialog] [name=${name}]`);

async function fill(person: Person, values: Record<string, string>): Promise<void> {
  for (const [name, value] of Object.entries(values)) await field(person, name).fill(value);
}

test('a train is announced from its track, and found by its locomotive from another area', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = dispatcher;
  await dispatcher.open('west/mimic');
  await dispatcher.click('birch:section:3П', 'right');
  await page.locator('[data-verb=ANNOUNCE]').click();
  await expect(field(dispatcher, 'station')).toHaveValue('birch');
  await expect(field(dispatcher, 'track')).toHaveValue('3');
  await field(dispatcher, 'to').selectOption('elm');
  await fill(dispatcher, { number: '2101', time: '10:40', index: '1234 56 5678', tonnes: '99000', length: '40' });
  await fill(dispatcher, { locomotive: 'ВЛ80С-1234', driver: 'Петров', reported: '08:15' });
  await page.locator('[name=marks][value=EXPLOSIVES]').check();
  await page.locator('[data-announce-form] [type=submit]').click();
  await expect(page.locator('[data-announce-form] [data-failure]')).toContainText('weight must be from 0');
  await fill(dispatcher, { tonnes: '3200' });
  await page.keyboard.press('Enter');

  await expect(page.locator('[data-approaching="2101"]')).toContainText('10:40');
  const details = page.locator('[data-train-card="2101"] [data-train-details]');
  await expect(details).toContainText(
    /1234-056-5678.*3200 t.*560 m.*Explosives.*ВЛ80С-1234.*Петров, on duty from 08:15/,
  );

  await page.locator('[data-train-card] [aria-label=Close]').click();
  await dispatcher.open('east/journal');
  await page.keyboard.press('f');
  await fill(dispatcher, { name: 'вл80c 1234' });
  await expect(page.locator('[data-found="2101"]')).toHaveAttribute('data-state', 'EXPECTED');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/west\/graph/);
  await expect(details).toBeVisible();
});

test('a message that differs from what was typed is shown with both values, and changes nothing unasked', async ({
  rig,
}) => {
  const [dispatcher, admin] = [await rig.logIn('dispatcher'), await rig.logIn('admin')];
  const { page } = dispatcher;
  await admin.open('west/accounts');
  await admin.page.getByRole('button', { name: 'New account' }).click();
  await field(admin, 'role').selectOption('INTEGRATION');
  await fill(admin, { login: 'yard' });
  await admin.page.keyboard.press('Enter');
  await expect(admin.page.locator('[data-account-form]')).toBeHidden();
  const { secret } = (await (await admin.api('POST', '/accounts/yard/tokens', { name: 'test' })).json()) as {
    secret: string;
  };
  const send = async (data: object) =>
    expect(
      await page.request.post('/api/v1/train-messages', { data, headers: { Authorization: `Bearer ${secret}` } }),
    ).toBeOK();

  await dispatcher.open('west/mimic');
  await dispatcher.train('6002').click();
  await page.locator('[data-train-menu]').click();
  await page.locator('[data-train-action=describe]').click();
  await fill(dispatcher, { tonnes: '480', wagons: '8' });
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-consist]')).toContainText('480 t');
  await send({ id: '1', kind: 'consist', number: '6002', details: { tonnes: 520, axles: 32 } });

  const clash = page.locator('[data-clash="6002"]');
  await expect(clash.locator('td')).toHaveText(['480 t', '520 t']);
  await expect(page.locator('[data-train-details]')).toContainText('32 axles');
  await expect(page.locator('[data-consist]')).toContainText('480 t');
  await send({ id: '2', kind: 'departure', number: '6001', station: 'alder', time: '2026-03-02T09:27:00+03:00' });
  await expect(page.locator('[data-clash="6001"] [data-reported]')).toHaveText('09:27:00');
  await page.locator('[data-clash="6001"] [data-answer=keep]').click();
  await clash.locator('[data-answer=take]').click();
  await expect(page.locator('[data-consist]')).toContainText('520 t');
  await expect(page.locator('[data-clash]')).toHaveCount(0);
});

test('a pasted table names its faulty lines, and is sent once they are mended', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = dispatcher;
  const table = (second: string) =>
    ['Поезд\tОткуда\tКуда\tВремя\tВес\tОтметки', '2103\tОльховка\tВязовка\t14:05\t4100\tТ', second].join('\n');
  await dispatcher.open('west/mimic');
  await dispatcher.click('birch:section:3П', 'right');
  await page.locator('[data-verb=ANNOUNCE]').click();
  await page.locator('[role=dialog] [data-train-table]').click();
  await fill(dispatcher, { table: table('2104\tДубки\tМосква\t15:00\t\t\n2106\tДубки\tОльховка\t25:61\t\t') });
  await expect(page.locator('[data-table-form] [data-line="3"]')).toContainText("no station 'Москва'");
  await expect(page.locator('[data-problem=ERROR][data-line="4"]')).toContainText("'25:61' is not a time");
  await expect(page.locator('[data-table-form] [type=submit]')).toBeDisabled();

  await fill(dispatcher, { table: table('2104\tДубки\tОльховка\t15:00\t\t') });
  await page.locator('[data-table-form] [type=submit]').click();
  await expect(page.locator('[data-table-sent=true]')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('[data-approaching="2103"]')).toContainText('14:05');
  await expect(page.locator('[data-approaching="2104"]')).toContainText('Дубки');
});
