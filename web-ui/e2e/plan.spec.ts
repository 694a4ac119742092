import type { Locator, Page } from '@playwright/test';
import { expect, type Person, type Rig, test } from './rig';
import { accessibilityFindings } from './rig/visualChecks';

test.use({ opening: { line: 'web-ui/e2e/two-ways', at: '10:00' } });

const FASTEST = 100;

const form = (page: Page) => page.locator('[data-plan-change]');
const card = (page: Page, number: string) => page.locator(`[data-train-card="${number}"]`);
const onGraph = (page: Page, kind: string, number: string) => page.locator(`[data-graph] [data-${kind}="${number}"]`);

/** The stations of the calls that a card or a preview has in the plan. */
const calls = (within: Locator) => within.locator('[data-call]:not([data-dropped]) th, [data-path-call] th');

async function openCard(rig: Rig, number: string): Promise<Page> {
  const dispatcher = await rig.logIn('dispatcher');
  await dispatcher.open('west/graph');
  await dispatcher.page.locator('[data-graph-search]').fill(number);
  await expect(onGraph(dispatcher.page, 'planned-train', number)).toBeAttached();
  await dispatcher.page.keyboard.press('Enter');
  return dispatcher.page;
}

async function choose(page: Page, action: string, from = page.locator('[data-train-card]')): Promise<void> {
  await from.locator('[data-change-plan]').click();
  await page.locator(`[data-plan-action=${action}]`).click();
}

async function fill(page: Page, fields: Record<string, string>): Promise<void> {
  for (const [name, value] of Object.entries(fields)) {
    const field = form(page).locator(`[name=${name}]`);
    await (['station', 'over', 'track'].includes(name) ? field.selectOption(value) : field.fill(value));
  }
}

/** Reads the preview, gives a reason if one is needed, and accepts. */
async function accept(page: Page, text: string | RegExp, reason = true): Promise<void> {
  await expect(form(page).locator('[data-plan-preview]')).toContainText(text);
  if (reason) await form(page).locator('[data-usual-reason=crew]').click();
  await form(page).locator('[data-accept-change]').click();
  await expect(page.locator('[data-plan-made]')).toContainText(text);
}

async function undoAtOnce(page: Page): Promise<void> {
  await page.locator('[data-plan-made] [data-undo]').click();
  await expect(page.locator('[data-plan-made="plan.undone"]')).toBeVisible();
}

async function announce(dispatcher: Person, number: string, time: string): Promise<void> {
  const message = { kind: 'announce', number, station: 'dubki', to: 'cedar', time: `2026-03-02T${time}:00+03:00` };
  const details = { metres: 300, marks: ['Т'] };
  await expect(await dispatcher.api('POST', '/train-messages', { id: number, ...message, details })).toBeOK();
}

const PUBLISHED = ['Ольховка', 'Берёзовка', 'Кедровка'];

interface Case {
  action: string;
  fields?: Record<string, string>;
  text: string;
  /** What the card has afterwards. */
  stations: string[];
}

const CASES: Case[] = [
  { action: 'END_SHORT', text: '6001 ends at Берёзовка', stations: PUBLISHED.slice(0, 2) },
  { action: 'START_FURTHER', text: '6001 starts at Берёзовка', stations: PUBLISHED.slice(1) },
  { action: 'EXTEND', text: '6001 is extended to Дубки', stations: [...PUBLISHED, 'Дубки'] },
  { action: 'DIVERT', text: '6001 goes another way, to Кедровка', stations: PUBLISHED },
  { action: 'DROP_STOP', text: '6001 does not stop at Берёзовка', stations: PUBLISHED },
  {
    action: 'TURN_BACK',
    fields: { station: 'birch', number: '6010', time: '1120' },
    text: '6001 turns back at Берёзовка, and runs to Ольховка as 6010',
    stations: PUBLISHED.slice(0, 2),
  },
];

test('each change of a way is previewed, drawn beside the timetable, and undone', async ({ rig }) => {
  const page = await openCard(rig, '6001');
  for (const { action, fields = {}, text, stations } of CASES) {
    await test.step(action, async () => {
      await choose(page, action);
      await fill(page, fields);
      await expect(onGraph(page, 'drafted', '6001')).toBeAttached();
      await expect(onGraph(page, 'published-train', '6001')).toHaveCount(0);
      await accept(page, text);
      await expect(onGraph(page, 'published-train', '6001')).toBeAttached();
      await expect(calls(card(page, '6001'))).toHaveText(stations);
      if (action === 'TURN_BACK') {
        await card(page, '6001').locator('[data-linked-run]').click();
        await expect(card(page, '6010').locator('[data-call=birch]')).toContainText('11:20');
        await card(page, '6010').getByText('Came as 6001').click();
      }
      await undoAtOnce(page);
      await expect(calls(card(page, '6001'))).toHaveText(PUBLISHED);
    });
  }
  await expect(onGraph(page, 'planned-train', '6010')).toHaveCount(0);
});

test("a thread's menu adds a stop at the station that was clicked, and says what cannot be done", async ({ rig }) => {
  const page = await openCard(rig, '6002');
  const { x, y } = await onGraph(page, 'planned-train', '6002')
    .locator('path')
    .evaluate((path: SVGPathElement) => {
      const { x, y } = path.getPointAtLength(0.65 * path.getTotalLength()).matrixTransform(path.getScreenCTM() ?? {});
      return { x, y };
    });
  await page.mouse.click(x, y, { button: 'right' });
  await page.locator('[data-impossible]').click();
  await expect(page.locator('[data-refused~=RAISE]')).toContainText('6002 is not stabled');
  await page.locator('[data-plan-action=ADD_STOP]').click();
  await expect(form(page).locator('[name=station]')).toHaveValue('birch');
  await fill(page, { minutes: '0' });
  await expect(form(page).locator('[data-failure]')).toContainText('A stop lasts from 1');
  await fill(page, { minutes: '4' });
  await accept(page, '6002 stops at Берёзовка for 4 min');
  await expect(card(page, '6002').locator('[data-call=birch] .planned').last()).toHaveText('11:0511:09');
  await undoAtOnce(page);
});

test('a retiming shows its cost, and is not made over a change that came meanwhile', async ({ rig }) => {
  const page = await openCard(rig, '6001');
  await choose(page, 'RETIME');
  await fill(page, { minutes: '5' });
  await expect(form(page).locator('[data-cost="6002"]')).toContainText('+');
  expect(await accessibilityFindings(page)).toEqual([]);

  const other = { id: crypto.randomUUID(), action: 'RETIME', run: '2026-03-02/6001', minutes: 2, reason: 'by radio' };
  await expect(await (await rig.logIn('dispatcher')).api('POST', '/plan-changes', other)).toBeOK();
  await fill(page, { reason: '<b>late</b>' });
  await page.keyboard.press('Enter');
  await expect(form(page).locator('footer [data-failure]')).toContainText('Somebody has changed');
  await accept(page, '6001 is due at Ольховка at 10:57, not 10:52', false);
  await expect(card(page, '6001').locator('[data-published]').first()).toHaveText('10:50');
  await expect(card(page, '6001').locator('[data-expected=deviation]').first()).toHaveText('+7');
  await expect(card(page, '6001').locator('[data-change]').first()).toContainText('dispatcher · <b>late</b>');

  await undoAtOnce(page);
  await card(page, '6001').locator('[data-undo]').click();
  await accept(page, 'Undone: 6001 is due at Ольховка at 10:52', false);
  await expect(card(page, '6001').locator('[data-published]')).toHaveCount(0);
  await card(page, '6001').locator('[data-all-changes]').click();
  await expect(card(page, '6001').locator('[data-change=RETIME][data-in-force=false]')).toHaveCount(2);
});

test('a train is cancelled from the keyboard, shown so to the duty officer, and put back', async ({ rig }) => {
  const duty = await rig.logIn('duty');
  const page = await openCard(rig, '6001');
  await page.locator('[data-graph]').press('Enter');
  await page.locator('[data-plan-action=CANCEL]').waitFor();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(form(page).locator('[data-plan-preview]')).toContainText('6001 is cancelled');
  await expect(form(page).locator('[data-accept-change]')).toBeDisabled();
  await page.keyboard.type('No crew\n');
  await expect(onGraph(page, 'cancelled-train', '6001')).toBeAttached();
  await expect(onGraph(page, 'forecast', '6001')).toHaveCount(0);
  await expect(page.locator('[data-graph]')).toBeFocused();
  await expect(duty.page.locator('[data-changed-train="6001"]')).toContainText(/cancelled.*No crew/);

  await page.keyboard.press('Control+Z');
  await expect(onGraph(page, 'planned-train', '6001')).toBeAttached();
  await expect(duty.page.locator('[data-changed-train]')).toHaveCount(0);
  await duty.page.close();
  rig.people.delete('duty');
});

test('announced trains are listed, one is withdrawn, and a doubtful one is asked about', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = dispatcher;
  await dispatcher.open('west/mimic');
  await expect(page.locator('[data-pane=approaching]')).toBeHidden();
  await announce(dispatcher, '2402', '09:55');
  await announce(dispatcher, '2404', '10:25');
  await expect(page.locator('[data-approaching]')).toHaveText([/2402.*overdue/, /10:25 2404 Дубки → Кедровка/]);

  await choose(page, 'WITHDRAW', page.locator('[data-approaching="2404"]'));
  await accept(page, '2404 is withdrawn');
  await expect(page.locator('[data-approaching]')).toHaveCount(1);
  await undoAtOnce(page);

  await rig.inject('false-occupancy', 'dubki', '2П');
  const question = page.locator('[data-identity-question]');
  await rig.hurry(() => expect(question).toContainText('Which train is on 2П at Дубки?'), 10);
  await question.locator('[data-candidate="2404"]').click();
  await expect(question).toHaveCount(0);
  await expect(dispatcher.train('2404').locator('[data-marks]')).toHaveText('Т');
  await expect(page.locator('[data-approaching]')).toHaveText([/2402/]);
});

test('a train without a number is run to a station, stabled there, raised and run on', async ({ rig }) => {
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = dispatcher;
  await dispatcher.open('west/mimic');
  await rig.act({ do: 'add-train', train: '3401', station: 'alder', track: '2', to: 'dubki', length: 200 });
  await dispatcher.seesState('alder:section:2П', 'OCCUPIED');
  await dispatcher.click('alder:section:2П', 'right');
  await page.locator('[data-plan-action=RUN_TO]').click();
  await form(page).locator('[data-destination=cedar]').click();
  await fill(page, { number: '3401' });
  await expect(calls(form(page))).toHaveText(PUBLISHED);
  await accept(page, '3401 runs to Кедровка', false);

  const tag = dispatcher.train('3401');
  await tag.click({ button: 'right' });
  await choose(page, 'STABLE', page.locator('[data-menu]'));
  await fill(page, { station: 'birch' });
  await accept(page, /3401 is stabled on track \S+ of Берёзовка/);
  await expect(onGraph(page, 'stay', '3401')).toBeAttached();
  await undoAtOnce(page);
  await expect(onGraph(page, 'stay', '3401')).toHaveCount(0);
  await tag.click();
  await choose(page, 'STABLE');
  await fill(page, { station: 'birch' });
  await accept(page, 'is stabled');
  await rig.hurry(() => expect(tag).toHaveAttribute('data-stabled'), FASTEST);

  await choose(page, 'RAISE');
  await fill(page, { number: '3403', time: '12:30' });
  await accept(page, '3401 is raised at Берёзовка, and runs to Кедровка as 3403');
  await rig.hurry(() => expect(dispatcher.train('3403')).not.toHaveAttribute('data-stabled'));

  await dispatcher.train('3403').click({ button: 'right' });
  await page.locator('[data-plan-action=RUN_TO]').hover();
  await page.locator('[data-run-to=dubki]').click();
  await accept(page, '3403 runs to Дубки', false);
  await undoAtOnce(page);
  await dispatcher.train('3403').click();
  await card(page, '3403').locator('[data-undo]').click();
  await accept(page, 'Undone: 3401 is raised', false);
  await rig.hurry(() => expect(tag).toHaveAttribute('data-stabled'));
});
