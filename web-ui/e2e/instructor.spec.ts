import { expect } from '@playwright/test';
import { test } from './rig';

test('a dispatcher is offered neither the page nor the faults', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  await dispatcher.open('west/station/cedar');
  await expect(await dispatcher.menuItem('cedar:point:1', 'POINT_MINUS')).toBeVisible();
  await expect(dispatcher.page.locator('[data-fault], [data-tab=instructor]')).toHaveCount(0);
});

test('a fault from the mimic is repaired on the page', async ({ rig }) => {
  const senior = await rig.logIn('senior');
  await senior.open('west/station/cedar');
  await senior.click('cedar:section:3П', 'right');
  await senior.page.locator('[data-fault=FALSE_OCCUPANCY]').click();
  await senior.seesState('cedar:section:3П', 'OCCUPIED');

  await senior.open('west/instructor');
  await senior.page.locator('[data-fault-object="cedar:section:3П"] [data-do=repair]').click();
  await senior.open('west/station/cedar');
  await senior.seesState('cedar:section:3П', 'CLEAR');
});

test('a train is added and shunted, and the clock is paused', async ({ rig }) => {
  const senior = await rig.logIn('senior');
  const { page } = senior;
  await senior.open('west/instructor');
  await page.locator('[data-speed="10"]').click();
  await page.locator('[data-card=add] [name=station]').selectOption('birch');
  await page.locator('[data-card=add] [name=train]').fill('3401');
  await page.locator('[data-do=add-train]').click();
  await page.locator('td [data-simulated-train="3401"]').click();
  await page.locator('[data-move="split 80"]').click();
  await page.locator('[data-do=shunt]').click();
  await expect(page.locator('[data-simulated-train="3401/2"]')).toBeVisible();

  await page.locator('[data-paused=false]').click();
  await expect(page.locator('[data-simulator]')).toContainText(/paused/i);
  await page.locator('[data-speed="1"]').click();
  await page.locator('[data-paused=true]').click();
  await expect(page.locator('[data-paused=false]')).toBeVisible();
});

test('a file with errors does nothing, and an exercise runs', async ({ rig }) => {
  const senior = await rig.logIn('senior');
  const { page } = senior;
  await senior.open('west/instructor');
  const steps = ['{do: inject, fault: feeder-loss, station: elm}', '{do: fly}', '{do: delay, train: 6003}'];
  await page.locator('[name=scenario]').setInputFiles({
    name: 'lesson.yaml',
    mimeType: 'application/yaml',
    buffer: Buffer.from(`format: 1\ntitle: Lesson\nsteps:\n${steps.map((step) => `  - ${step}\n`).join('')}`),
  });
  await expect(page.locator('[data-problem-line]')).toContainText(['Line 5', 'Line 6']);

  await expect(page.locator('[data-exercise=feeder]')).toContainText('A feeder fails');
  await page.locator('[data-exercise=feeder] button').click();
  await expect(page.locator('[data-active-fault=FEEDER_LOSS]')).toHaveAttribute('data-fault-object', 'dubki');
  await expect(page.locator('[data-step=inject]')).toHaveCount(1);
  await page.locator('[data-drop-steps]').click();
  await expect(page.locator('[data-step]')).toHaveCount(0);
});
