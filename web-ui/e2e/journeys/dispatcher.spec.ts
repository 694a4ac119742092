import { expect, test } from '../rig';

// 6001 and 6002 have run. 6003 leaves alder at 12:02 and 6004 dubki at 12:08, to cross at cedar.
test.use({ opening: { at: '11:58', historyMinutes: 150 } });

test('a dispatcher works a shift', async ({ rig }) => {
  test.slow();
  await rig.speed(0.1);
  const dispatcher = await rig.logIn('dispatcher');
  const { page } = dispatcher;
  const thread = (number: string) => page.locator(`[data-layer=actual] [data-train="${number}"]`);
  const arrived = () => dispatcher.seesTrain('6003', 'birch:section:3П');
  const executed = () => rig.hurry(() => dispatcher.seesOutcome('EXECUTED'), 8);

  await test.step('takes the shift, and is shown how to set a route', async () => {
    await page.locator('[data-shift-holder]').click();
    await page.locator('[data-step=TAKE]').click();
    await expect(page.locator('[data-shift-holder=dispatcher]')).toBeVisible();
    await page.locator('[data-tab=mimic]').click();
    await page.locator('[data-show-how]').click();
    await expect(page.locator('[data-pick=start]')).toBeFocused();
    await expect(page.locator('[data-pick=end]').first()).toBeAttached();
    await expect(page.locator('[data-picking]')).toContainText('click a highlighted end');
    await page.keyboard.press('Escape');
    await expect(dispatcher.outcome).toHaveCount(0);
    await dispatcher.routeByHand('birch');
    await dispatcher.routeByHand('cedar');
  });

  await test.step('sets a route by two clicks', async () => {
    await dispatcher.seesState('birch:signal:Н', 'RED');
    await dispatcher.setRoute('birch:signal:Н', 'birch:section:3П');
    await executed();
    await expect(page.locator('[data-hint]')).toHaveCount(0);
    await dispatcher.seesState('birch:signal:Н', 'TWO_YELLOWS');
    await dispatcher.seesFlag('birch:section:НП', 'TRAIN_ROUTE');
    await dispatcher.seesFlag('birch:point:1/3', 'LOCKED');
    await dispatcher.seesState('birch:crossing:5км', 'CLOSED');
  });

  await test.step('a hostile route is refused, and the obstacle is named', async () => {
    await dispatcher.setRoute('birch:signal:Ч', 'birch:section:3П');
    await dispatcher.seesOutcome('REFUSED', 'veto.hostile-route');
    await expect(dispatcher.outcome).toContainText('Hostile route Н-3П');
    await dispatcher.seesState('birch:signal:Ч', 'RED');
  });

  await test.step('the train arrives under its number, and the route is released', async () => {
    await rig.hurry(() => dispatcher.seesState('alder:signal:НI', /YELLOW|GREEN/), 60);
    await rig.hurry(() => dispatcher.seesTrain('6003', 'birch:section:Н1П'));
    await rig.hurry(() => expect(thread('6003')).toHaveAttribute('data-calls', '2'));
    await arrived();
    await dispatcher.seesState('birch:section:3П', 'OCCUPIED');
    await dispatcher.seesState('birch:signal:Н', 'RED');
    await dispatcher.seesNoFlag('birch:section:НП', 'TRAIN_ROUTE');
    expect((await rig.truth()).trains).toContainEqual(
      expect.objectContaining({ number: '6003', sections: ['birch:section:3П'] }),
    );
  });

  await test.step('after a restart of everything, a newly loaded page has the number and the graph', async () => {
    await rig.restart();
    await page.reload();
    await arrived();
    await expect(dispatcher.train('6003')).not.toHaveAttribute('data-uncertain');
    await expect(page.locator('input[data-routing=birch]')).not.toBeChecked();
    await dispatcher.open('west/graph');
    await expect(thread('6003')).toHaveAttribute('data-calls', '2');
    await expect(thread('6001')).toHaveAttribute('data-calls', '5');
  });

  await test.step('the journal has the route and the refusal', async () => {
    await dispatcher.open('west/journal/birch');
    const commands = page.locator('[data-journal] [data-kind=COMMAND]', { hasText: 'dispatcher' });
    await expect(commands.filter({ hasText: /Н-3П: executed/i })).toHaveCount(1);
    await expect(commands.filter({ hasText: 'Hostile route Н-3П' })).toHaveCount(1);
  });

  await test.step('crosses the two trains at cedar by hand', async () => {
    await dispatcher.open('west/mimic');
    await dispatcher.setRoute('birch:signal:Н3', 'birch:line_end:Ч');
    await dispatcher.seesOutcome('REFUSED', 'veto.direction');
    await page.getByRole('button', { name: 'Turn the line and set' }).click();
    await rig.hurry(() => dispatcher.seesFlag('birch:signal:Н3', 'TRAIN_ROUTE'), 8);
    await dispatcher.command('cedar:line_end:Ч', 'CONSENT_GIVE');
    await executed();
    await dispatcher.setRoute('cedar:signal:Н', 'cedar:section:3П');
    await executed();
    await rig.hurry(() => dispatcher.seesTrain('6003', 'cedar:section:3П'));
    await dispatcher.seesObstacle('cedar:line_end:Ч', 'ARRIVAL_GIVE', 'veto.not-arrived');
    await rig.hurry(() => dispatcher.seesNoFlag('cedar:section:1-3СП', 'TRAIN_ROUTE'));
    await dispatcher.setRoute('cedar:signal:Ч', 'cedar:section:IП');
    await executed();
    await rig.hurry(() => dispatcher.seesFlag('cedar:line_end:Ч', 'ARRIVED'));
    await dispatcher.seesTrain('6004', 'cedar:section:IП');

    await dispatcher.command('cedar:line_end:Ч', 'ARRIVAL_GIVE');
    await executed();
    await dispatcher.command('cedar:line_end:Н', 'DIRECTION_CHANGE');
    await executed();
    await dispatcher.setRoute('cedar:signal:ЧI', 'cedar:line_end:Н');
    await executed();
    await rig.hurry(() => dispatcher.seesFlag('cedar:line_end:Ч', 'CONSENT_RECEIVED'));
    await dispatcher.setRoute('cedar:signal:Н3', 'cedar:line_end:Ч');
    await executed();
    await rig.hurry(() => dispatcher.seesTrain('6004', /^birch:/));
    await dispatcher.seesTrain('6003', /Ч1П$|^dubki:/);
  });

  const senior = await rig.logIn('senior');

  await test.step('receives a train past a false occupancy by the call-on, which a second person confirms', async () => {
    await senior.open('west/responsible');
    await rig.inject('false-occupancy', 'birch', 'IП');
    await dispatcher.seesState('birch:section:IП', 'OCCUPIED');
    await dispatcher.setRoute('birch:signal:Ч', 'birch:section:IП');
    await dispatcher.seesOutcome('REFUSED', 'veto.occupied');
    await dispatcher.command('birch:point:4', 'POINT_PLUS');
    await executed();
    const reason = 'Отказ <b>рельсовой</b> цепи';
    const id = await dispatcher.request('birch:signal:Ч', 'CALL_ON', reason);
    for (const person of [dispatcher, senior]) {
      await expect(person.card(id).locator('[data-countdown]')).toHaveText(/^[1-6]?\d s$/);
      await expect(person.card(id)).toContainText(`dispatcher: ${reason}`);
    }
    await dispatcher.seesFlag('birch:signal:Ч', 'PREPARED');
    await senior.card(id).locator('[data-confirm]').click();
    await expect(dispatcher.card(id)).toBeHidden();
    await executed();
    await dispatcher.seesState('birch:signal:Ч', 'CALL_ON');
    await senior.page.reload();
    await expect(senior.page.locator(`[data-use="${id}"]`)).toContainText(new RegExp(`${reason}.*dispatcher.*senior`));
    await expect(senior.page.locator('[data-counter="birch CALL_ON"]')).toHaveAttribute('data-reading', '1');
    await rig.hurry(() => dispatcher.seesTrain('6004', /^birch:section:(ЧП|.+СП|IП)$/));
    await dispatcher.command('birch:signal:Ч', 'SIGNAL_STOP');
    await dispatcher.seesState('birch:signal:Ч', 'RED');
    expect((await rig.truth()).incidents).toEqual([]);
  });

  await test.step('grants a possession, which bars routes until it is ended and stays on the graph', async () => {
    await dispatcher.open('west/station/birch');
    await dispatcher.click('birch:section:3П', 'right');
    await page.locator('[data-new-mark=possession]').click();
    await page.locator('[data-graph-form] [type=submit]').click();
    await expect(page.locator('[data-possession]')).toBeAttached();
    await dispatcher.setRoute('birch:signal:Н', 'birch:section:3П');
    await dispatcher.seesOutcome('REFUSED', 'veto.possession');

    await dispatcher.open('west/graph');
    await page.locator('[data-annotation=possession] [role=button]').press('Enter');
    await page.locator('[data-end-mark]').click();
    await page.locator('[data-confirm-act]').click();
    const stored = async () =>
      (
        await dispatcher.api('GET', '/annotations?from=2026-03-02T00:00:00Z&to=2026-03-03T00:00:00Z')
      ).json() as Promise<unknown>;
    await expect.poll(stored).toContainEqual(expect.objectContaining({ revision: 1, phase: 'OVER' }));
    await expect(page.locator('[data-annotation=possession]')).toBeAttached();
    await dispatcher.open('west/station/birch');
    await expect(page.locator('[data-possession]')).toHaveCount(0);
  });

  await test.step('looks at a proposal on the graph, and accepts it', async () => {
    await dispatcher.open('west/mimic');
    await expect(page.locator('[data-proposal]')).toContainText(/Cross (2001 and 16|16 and 2001) at Берёзовка/);
    await page.locator('[data-proposal] [data-show]').click();
    await expect(page.locator('[data-previewed] [data-forecast="16"]')).toBeAttached();
    await page.locator('[data-accept]').click();
    await expect(page.locator('[data-previewed], [data-proposal], [data-failure]')).toHaveCount(0);
    await dispatcher.open('west/journal');
    await expect(page.locator('[data-phrase="routing.plan-adopted"]')).toBeVisible();
  });

  await test.step('gives an order, and hands over with it outstanding', async () => {
    const duty = await rig.logIn('duty');
    await page.locator('[data-shift-holder]').click();
    await senior.open('west/station/birch');
    await senior.seesObstacle('birch', 'POINT_CLEANING_ON', 'veto.shift-held');

    const words = 'Take 6003 on track <b>3</b>';
    await page.locator('[data-order-form] [value=birch]').check();
    await page.locator('[data-order-form] [name=text]').fill(words);
    await page.locator('[data-give-order]').click();
    await page.locator('[data-hand-over] [name=to]').selectOption('senior');
    await page.locator('[data-hand-over] [name=remark]').fill('Point 1 is slow');
    await page.locator('[data-step=OFFER]').click();
    await senior.page.locator('[data-shift-holder=dispatcher]').click();
    await expect(senior.page.locator('[data-matter=ORDER]')).toContainText(words);
    await senior.page.locator('[data-step=TAKE]').click();
    await expect(duty.page.locator('[data-shift-holder=senior]')).toBeVisible();
    await expect(senior.page.locator('[data-previous-remarks]')).toContainText('Point 1 is slow');
    await expect(page.locator('[data-step], [data-order-form]')).toHaveCount(0);

    await expect(duty.page.locator('[data-order-card="1"]')).toContainText(words);
    await duty.page.locator('[data-acknowledge-order]').click();
    await expect(senior.page.locator('[data-copy=birch]')).toHaveAttribute('data-acknowledged', 'true');
    await expect(senior.page.locator('[data-matter=ORDER]')).toHaveCount(0);
    await senior.page.locator('[data-step=LEAVE]').click();
    await dispatcher.open('west/journal');
    await expect(page.locator('[data-phrase="shift.outstanding"]', { hasText: words })).toBeVisible();
  });
});
