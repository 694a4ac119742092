import type { Schema } from '../src/api/schema';
import { expect, type Person, type Rig, test } from './rig';

interface Pair {
  author: Person;
  second: Person;
}

/** The dispatcher and the senior dispatcher, both on the area's mimic. */
async function pair(rig: Rig): Promise<Pair> {
  return { author: await rig.logIn('dispatcher'), second: await rig.logIn('senior') };
}

/** Asks, and returns once both screens count down. */
async function ask({ author, second }: Pair, key: string, type: string): Promise<string> {
  const reason = `Проверка <b>${type}</b>`;
  const id = await author.request(key, type, reason);
  for (const person of [author, second]) {
    await expect(person.card(id).locator('[data-countdown]')).toHaveText(/^[1-6]?\d s$/);
    await expect(person.card(id)).toContainText(`dispatcher: ${reason}`);
    await person.seesFlag(key, 'PREPARED');
  }
  return id;
}

/** The whole procedure, up to the indication that confirms the command. */
async function carryOut(rig: Rig, key: string, type: string): Promise<Person> {
  const { author, second } = await pair(rig);
  const id = await ask({ author, second }, key, type);
  await second.card(id).locator('[data-confirm]').click();
  await expect(author.card(id)).toBeHidden();
  await rig.hurry(() => author.seesOutcome('EXECUTED'), 8);
  await second.seesOutcome('EXECUTED');
  return second;
}

test.describe('two people carry out', () => {
  test('the auxiliary moves of a point under a false occupancy', async ({ rig }) => {
    const { author } = await pair(rig);
    await rig.inject('false-occupancy', 'alder', '10СП');
    await author.seesState('alder:section:10СП', 'OCCUPIED');
    await author.seesObstacle('alder:point:10', 'POINT_MINUS', 'veto.occupied');
    await (await carryOut(rig, 'alder:point:10', 'AUXILIARY_POINT_MINUS')).seesState('alder:point:10', 'MINUS');
    await (await carryOut(rig, 'alder:point:10', 'AUXILIARY_POINT_PLUS')).seesState('alder:point:10', 'PLUS');
  });

  test('locking and unlocking a point', async ({ rig }) => {
    const second = await carryOut(rig, 'alder:point:12', 'POINT_LOCK');
    await second.seesFlag('alder:point:12', 'HELD');
    await (await rig.logIn('dispatcher')).seesObstacle('alder:point:12', 'POINT_MINUS', 'veto.point-locked');
    await carryOut(rig, 'alder:point:12', 'POINT_UNLOCK');
    await second.seesNoFlag('alder:point:12', 'HELD');
  });

  test("switching a crossing's signals off and on", async ({ rig }) => {
    const crossing = 'birch:crossing:5км';
    await (await carryOut(rig, crossing, 'CROSSING_SIGNALS_OFF')).seesFlag(crossing, 'SIGNALS_OFF');
    await (await carryOut(rig, crossing, 'CROSSING_SIGNALS_ON')).seesNoFlag(crossing, 'SIGNALS_OFF');
  });

  test('the auxiliary change of direction over a block that reads occupied', async ({ rig }) => {
    const { author } = await pair(rig);
    const end = 'birch:line_end:Н';
    await rig.inject('false-occupancy', 'birch', 'Н1П');
    await author.seesFlag(end, 'LINE_BUSY');
    await author.seesObstacle(end, 'DIRECTION_CHANGE', 'veto.line-busy');
    const second = await carryOut(rig, end, 'AUXILIARY_DIRECTION_CHANGE');
    await second.seesState(end, 'DEPARTURE');
    await second.seesState('alder:line_end:ЧД', 'RECEPTION');
  });

  test('the artificial release of a section that failed in a route', async ({ rig }) => {
    const { author } = await pair(rig);
    const section = 'cedar:section:1-3СП';
    await author.setRoute('cedar:signal:Н', 'cedar:section:IП');
    await author.seesState('cedar:signal:Н', 'YELLOW');
    await rig.inject('false-occupancy', 'cedar', '1-3СП');
    await author.seesState('cedar:signal:Н', 'RED');
    const second = await carryOut(rig, section, 'ARTIFICIAL_RELEASE');
    await second.seesFlag(section, 'RELEASING');
    await rig.hurry(() => second.seesNoFlag(section, 'TRAIN_ROUTE'), 100);
  });

  test('the artificial arrival of a train that semi-automatic block still holds', async ({ rig }) => {
    const { author } = await pair(rig);
    const end = 'dubki:line_end:Н';
    await author.routeByHand('cedar');
    await author.routeByHand('dubki');
    await author.command(end, 'CONSENT_GIVE');
    await author.seesFlag('cedar:line_end:Ч', 'CONSENT_RECEIVED');
    await rig.act({ do: 'add-train', train: '6101', station: 'cedar', track: '2', to: 'dubki' });
    await rig.hurry(() => author.seesState('cedar:section:2П', 'OCCUPIED'));
    await author.setRoute('cedar:signal:Н2', 'cedar:line_end:Ч');
    await rig.hurry(() => author.seesState('cedar:section:Ч1П', 'OCCUPIED'));
    await rig.act({ do: 'remove', train: '6101' });
    await author.seesState('cedar:section:Ч1П', 'CLEAR');
    await author.seesFlag(end, 'LINE_BUSY');
    await author.seesObstacle(end, 'ARRIVAL_GIVE', 'veto.not-arrived');
    const second = await carryOut(rig, end, 'ARTIFICIAL_ARRIVAL');
    await second.seesNoFlag(end, 'LINE_BUSY');
    await second.seesState('cedar:line_end:Ч', 'NONE');
  });
});

test.describe('a responsible command is aborted, and the point stays free,', () => {
  const POINT = 'birch:point:11';

  /** Both screens drop the card and give the cause, and the field has forgotten the command without obeying it. */
  async function aborted(people: Pair, id: string, cause: string, words: string): Promise<void> {
    await people.author.seesOutcome('REFUSED', cause);
    for (const person of [people.author, people.second]) {
      await expect(person.page.locator(`[data-command-id="${id}"]`)).toContainText(words);
      await expect(person.card(id)).toBeHidden();
    }
    expect((await people.second.api('POST', `/commands/${id}/confirmation`)).status()).toBe(409);
    await people.second.seesNoFlag(POINT, 'PREPARED');
    await people.second.seesNoFlag(POINT, 'HELD');
  }

  test('when its author, who cannot confirm it, withdraws it', async ({ rig }) => {
    const people = await pair(rig);
    const id = await ask(people, POINT, 'POINT_LOCK');
    await expect(people.author.card(id).locator('[data-confirm]')).toHaveCount(0);
    expect((await people.author.api('POST', `/commands/${id}/confirmation`)).status()).toBe(403);
    await people.author.card(id).locator('[data-withdraw]').click();
    await aborted(people, id, 'abort.withdrawn', 'Withdrawn by dispatcher');
  });

  test('when the second person declines', async ({ rig }) => {
    const people = await pair(rig);
    const id = await ask(people, POINT, 'POINT_LOCK');
    await people.second.card(id).locator('[data-withdraw]').click();
    await aborted(people, id, 'abort.withdrawn', 'Withdrawn by senior');
  });

  test('when the confirmation names another object', async ({ rig }) => {
    const people = await pair(rig);
    const id = await ask(people, POINT, 'POINT_LOCK');
    const postData = { type: 'POINT_LOCK', object: 'birch:point:9' };
    await people.second.page.route('**/confirmation', (route) => route.continue({ postData }), { times: 1 });
    await people.second.card(id).locator('[data-confirm]').click();
    await aborted(people, id, 'abort.mismatch', 'different commands or objects');
    await people.second.seesNoFlag(postData.object, 'HELD');
  });

  test('when it is confirmed before the station has acknowledged it', async ({ rig }) => {
    const people = await pair(rig);
    // A station that is prepared for one command acknowledges no other.
    await rig.speed(0.1);
    await rig.prepareInField('POINT_LOCK', 'birch:point:9');
    await people.author.seesFlag('birch:point:9', 'PREPARED');
    const id = await people.author.request(POINT, 'POINT_LOCK', 'Проверка');
    await expect(people.second.card(id).locator('[data-confirm]')).toBeDisabled();
    expect((await people.second.api('POST', `/commands/${id}/confirmation`)).status()).toBe(409);
    await aborted(people, id, 'abort.early', 'before the station had acknowledged');
    await people.author.seesNoFlag('birch:point:9', 'PREPARED');
  });

  test('when the countdown runs out', async ({ rig }) => {
    const people = await pair(rig);
    const id = await ask(people, POINT, 'POINT_LOCK');
    const left = (person: Person) => person.card(id).locator('[data-countdown]');
    await rig.hurry(() => expect(left(people.author)).toHaveText(/^[1-4]\d s$/), 8);
    await expect(left(people.second)).toHaveText(/^[1-4]?\d s$/);
    await rig.hurry(() => expect(people.author.card(id)).toBeHidden(), 15);
    await aborted(people, id, 'abort.timeout', 'Nobody confirmed it in time');
  });

  test('when the link to the station is lost', async ({ rig }) => {
    const people = await pair(rig);
    const id = await ask(people, POINT, 'POINT_LOCK');
    await rig.stopGateway('birch');
    await people.second.seesLink('birch', 'SILENT');
    await rig.startGateways();
    await people.second.seesLink('birch', 'LIVE');
    await aborted(people, id, 'abort.link-lost', 'The link to the station was lost');
  });

  test('when the server restarts, which both screens report and outlive', async ({ rig }) => {
    const people = await pair(rig);
    const id = await ask(people, POINT, 'POINT_LOCK');
    await rig.speed(0.1);
    await rig.stopServer();
    for (const person of [people.author, people.second]) {
      await person.seesStream('lost');
      await person.seesState(POINT, 'UNKNOWN');
      await expect(person.card(id)).toBeHidden();
    }
    await rig.startServer();
    await aborted(people, id, 'abort.failover', 'Another server took over the area');
  });

  test('when the duty officer accepts autonomous control', async ({ rig }) => {
    const people = await pair(rig);
    const duty = await rig.logIn('duty');
    const id = await ask(people, POINT, 'POINT_LOCK');
    const offer = await people.author.api('POST', '/stations/birch/requests', { change: 'AUTONOMOUS_CONTROL' });
    await expect(offer).toBeOK();
    const { id: request } = (await offer.json()) as Schema<'ControlRequest'>;
    await expect(await duty.api('POST', `/stations/birch/requests/${request}/answer`, { verdict: 'ACCEPT' })).toBeOK();
    await people.second.seesState('birch', 'AUTONOMOUS');
    await aborted(people, id, 'abort.mode-changed', 'The control mode changed');
  });
});
