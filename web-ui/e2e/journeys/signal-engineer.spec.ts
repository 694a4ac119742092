import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../rig';
import { accessibilityFindings, textOverlaps } from '../rig/visualChecks';
import { enterPanel } from '../rig/panel';
import { attempt, dc, freePort, interrupt } from '../rig/terminal';

function edit(file: string, change: (text: string) => string): void {
  writeFileSync(file, change(readFileSync(file, 'utf8')));
}

test.use({ viewport: { width: 1366, height: 768 } });
test.afterEach(interrupt);

test('a signal engineer describes a line, maps it, and finds two crossed wires at the device', async ({
  page,
}, info) => {
  const [line, asBuilt, data] = [info.outputPath('line'), info.outputPath('as-built'), info.outputPath('gateway')];
  const [table, endpoints] = [join(line, 'addresses/middle.csv'), info.outputPath('endpoints.csv')];
  const crossWires = (text: string) =>
    text.replace(/^point,1,(plus|minus),/gm, (_, lie) => `point,1,${lie === 'plus' ? 'minus' : 'plus'},`);
  const entry = (object: string) => page.locator(`[data-entry="${object}"]`);
  const point = entry('middle:point:1');
  const bit = (name: string) => point.locator(`[data-function=${name}] .raw`);
  let password = '';

  /** Starts the device and the gateway, and opens the sheet. */
  async function connect(): Promise<void> {
    writeFileSync(
      endpoints,
      await dc('field', '--line', asBuilt, '--port', '0', '--speed', '5', '--start', '2026-03-02T01:00+03:00'),
    );
    const panel = `127.0.0.1:${await freePort()}`;
    const options = { line, endpoints, data, panel, station: 'middle' };
    await dc('gateway', '--commissioning', ...Object.entries(options).map(([name, value]) => `--${name}=${value}`));
    await enterPanel(page, `http://${panel}`, 'engineer', password);
    await expect(page.locator('#mimic text').first()).toBeVisible();
    expect((await textOverlaps(page, '#mimic text')).overlaps).toEqual([]);
    await page.locator('#commission').click();
  }

  await test.step('describes three stations', async () => {
    expect(await dc('init', '--out', line)).toContain('3 stations');
    edit(join(line, 'line.yaml'), (text) => text.replace('name: Средняя', 'name: Липовка'));
    expect(await dc('routes', line, '--station', 'middle')).toContain('Н-3П');
  });

  await test.step('maps an address, and is told the file and line of a slip', async () => {
    edit(table, (text) => text.replace(/^(point,1,plus),.*/m, '$1,holding_register,40,16,,'));
    const { exit, out, err } = await attempt('check', line);
    expect(exit).toBe(1);
    expect(out + err).toMatch(/middle\.csv:\d+: error: .*'bit' from 0 to 15/);
    edit(table, (text) => text.replace('holding_register,40,16', 'holding_register,40,15'));
    await dc('check', line);
    cpSync(line, asBuilt, { recursive: true });
    edit(table, crossWires);
  });

  await test.step('connects with no centre, and reads a point as lying the wrong way', async () => {
    password = (await dc('gateway', 'account', 'set', 'engineer', '--station', 'middle', '--data', data)).trim();
    await connect();
    await expect(page.locator('#station')).toHaveText('Липовка');
    await expect(point.locator('[data-function=minus]')).toContainText('40.15');
    await expect(bit('minus')).toHaveText('1');
    await expect(point.locator('[data-decoded]')).toHaveText('Minus');
  });

  await test.step('mends the table, works the point from the sheet, and sees bits and meaning change', async () => {
    await interrupt();
    edit(table, crossWires);
    await connect();
    await entry('middle').getByRole('button', { name: 'Take reserve control' }).click();
    await expect(page.locator('#mode')).toHaveText('Reserve control');
    await page.locator('#sheet [type=search]').fill('Point');
    await expect(entry('middle')).toBeHidden();
    await expect(bit('plus')).toHaveText('1');
    await point.getByRole('button', { name: 'Move to minus' }).click();
    await expect(bit('plus')).toHaveText('0');
    await expect(point.locator('[data-decoded]')).toHaveText('Minus');
    await expect(point.locator('[data-function=minus]')).toContainText('✓');
  });

  await test.step('ticks it under their name', async () => {
    await point.getByRole('checkbox').click();
    await expect(point).toContainText('engineer');
    await expect(page.locator('#sheet output')).toContainText('Tested: 1 /');
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await accessibilityFindings(page)).toEqual([]);
  });
});
