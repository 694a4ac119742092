import { expect } from '@playwright/test';
import { test } from './rig';

test.use({ opening: { line: 'railway/src/test/resources/lines/no-gateway', at: '10:05' } });

test('times are typed from the list, outlast a restart, and a slip is put right', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = dispatcher;
  const form = page.locator('[data-time-form]');
  const call = (station: string) => page.locator(`[data-expected="2001"][data-at=${station}]`);

  await call('a').locator('[data-type=DEPARTURE]').click();
  await expect(form.locator('[name=time]')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(call('a')).toHaveAttribute('data-stage', 'TYPED');

  await rig.startServer();
  await expect(call('b')).toHaveAttribute('data-stage', 'APPROACHING');
  await call('b').locator('button').click();
  await form.locator('[name=time]').fill('0950');
  await page.keyboard.press('Enter');
  await expect(form).toContainText('10:05');
  await page.keyboard.press('Escape');

  await call('a').locator('button').click();
  await form.locator('[data-withdraw]').click();
  await expect(call('a')).toHaveAttribute('data-stage', 'EXPECTED');
  await expect(call('b')).toHaveCount(0);
});
