// @ts-check
/** The reserve panel: logs in, follows the station's state and gives its commands. */
import { effectKey, failed, listCommands } from './commands.js';
import { buildSheet, inWords, write } from './commissioning.js';
import { draw, parts } from './mimic.js';

/**
 * @typedef {import("./mimic.js").Indication} Indication
 * @typedef {import("./commissioning.js").Sheet} Sheet
 * @typedef {import("./commands.js").Given} Given
 * @typedef {{type: string, object: string}} Order
 * @typedef {{at: string, order: Order, responsible: boolean}} Button
 * @typedef {{name: string, timeZone: string, rails: import("./mimic.js").Rail[], marks: import("./mimic.js").Mark[], buttons: Button[]}} Layout
 * @typedef {{person: {login: string, station: string}, layout: Layout}} Session
 * @typedef {{indications: Indication[], awaiting: {id: string, order: Order, author: string, reason: string} | null, centreReachable: boolean, commands: Given[]}} State
 */

const LANGUAGES = ['en', 'ru', 'uk'];
const REFRESH_MS = 500;
const STALE_MS = 2000;
const COMMAND_MS = 60000;
const UNANSWERED = ['gateway-lost', 'no-answer', 'failure'];

const element = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const language = /** @type {HTMLSelectElement} */ (element('language'));
/** @type {Record<string, string[]>} */
const texts = await (await fetch('texts.json')).json();
const text = (/** @type {string} */ key) => texts[key]?.[LANGUAGES.indexOf(language.value)] ?? key;

/** It outlasts a reload. The browser keeps it for this tab alone, and sends it nowhere by itself. */
const token = () => sessionStorage.getItem('token');
let session = /** @type {Session | null} */ (null);
/** Null while the gateway does not answer. */
let state = /** @type {State | null} */ (null);
let chosen = '';
let commissioning = sessionStorage.getItem('commissioning') === 'true';
/** The latest commands, as last heard. */
let commands = /** @type {Given[]} */ ([]);
/** The command whose effect the message line follows. */
let followed = '';
/** The requests that are on their way, so that a double click gives one command. */
const underWay = new Set();
/** Null until the commissioning sheet has been built in the present language. */
let followSheet = /** @type {((sheet: Sheet | null) => void) | null} */ (null);
/** The responsible command whose reason is being written. */
let draft = /** @type {Order | null} */ (null);

/** @param {string} id @returns {Indication} */
const stateOf = (id) => state?.indications.find((one) => one.id === id) ?? { id, state: 'UNKNOWN', flags: [] };

/** @param {Order} order */
function describe({ type, object }) {
  return parts(object).kind === 'station' ? text(type) : `${text(type)} ${parts(object).name}`;
}

/** @param {string} id @param {string} words */
function say(id, words, alert = false) {
  write(element(id), words);
  element(id).classList.toggle('alert', alert);
}

/** @param {string} method @param {string} path @param {object} [body] @returns {Promise<unknown>} */
async function call(method, path, body) {
  const response = await fetch(path, {
    method,
    headers: { 'Content-Type': 'application/json', Authorization: `Bearer ${token()}` },
    body: body ? JSON.stringify(body) : null,
    signal: AbortSignal.timeout(method === 'GET' ? STALE_MS : COMMAND_MS),
  }).catch(() => Promise.reject(new Error('gateway-lost')));
  if (response.status === 401) {
    leave();
    say('message', text('log-in'), true);
  }
  const answer = await response.json().catch(() => Promise.reject(new Error('gateway-lost')));
  return response.ok ? answer : Promise.reject(new Error(answer.reason));
}

/** @param {Order} order @param {string} path @param {{id: string} & Record<string, unknown>} body */
async function give(order, path, body) {
  const key = `${path} ${order.type} ${order.object}`;
  if (underWay.has(key)) {
    return;
  }
  underWay.add(key);
  followed = '';
  say('message', `${describe(order)}…`);
  try {
    const { outcome, reason } = /** @type {{outcome: string, reason: string}} */ (await call('POST', path, body));
    const result = path === 'abort' && outcome === 'PULSED' ? 'aborted' : `outcome-${outcome}`;
    say('message', `${describe(order)}: ${text(result)} ${text(reason)}`, outcome !== 'PULSED');
    followed = outcome === 'REFUSED' ? '' : body.id;
  } catch (failure) {
    const reason = /** @type {Error} */ (failure).message;
    const result = UNANSWERED.includes(reason) ? 'outcome-UNKNOWN' : 'outcome-REFUSED';
    say('message', `${describe(order)}: ${text(result)} ${text(reason)}`, true);
    followed = body.id;
  } finally {
    underWay.delete(key);
  }
}

/** Without the gateway, a command that was still awaited is of unknown outcome. */
function showCommands() {
  const words = (/** @type {Given} */ given) => `${describe(given.order)}: ${text(effectKey(given))}`;
  commands = state?.commands ?? commands.map((one) => (one.effect === 'AWAITED' ? { ...one, effect: 'UNKNOWN' } : one));
  element('latest').hidden = commands.length === 0;
  listCommands(element('given'), commands, words, session?.layout.timeZone);
  const last = commands.find(({ id }) => id === followed);
  if (last) {
    say('message', words(last), failed(last));
  }
}

/** `crypto.randomUUID` is missing from a page that is served over plain HTTP to another machine. */
function newId() {
  const hex = [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, '0'));
  return hex.join('').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** @param {string} tag @param {object} properties @param {(Node | string)[]} children */
function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Shows what follows from the state. It replaces no button, so a click is never lost to a refresh. */
function showState() {
  if (!session) {
    return;
  }
  const mode = stateOf(session.person.station).state;
  const trouble = !state ? 'gateway-lost' : state.indications.length === 0 ? 'field-lost' : '';
  const link = trouble || (state?.centreReachable ? 'centre-up' : 'centre-down');
  say('mode', text(mode));
  say('link', text(link), link !== 'centre-up');
  say('details', inWords(stateOf(chosen), text));
  // The diagram does not show which way a line is set, and a departure depends on it.
  element('objects')
    .querySelectorAll('button')
    .forEach((button) => {
      const { kind, name } = parts(button.value);
      if (kind === 'line_end') {
        write(button, `${name}: ${inWords(stateOf(button.value), text)}`);
      }
    });
  const awaiting = mode === 'RESERVE' ? state?.awaiting : null;
  element('confirmation').hidden = !awaiting;
  say(
    'awaited',
    awaiting ? `${describe(awaiting.order)} (${awaiting.author}: ${awaiting.reason}): ${text('awaits')}` : '',
  );
  showCommands();
  draw(element('mimic'), session.layout, stateOf, chosen);
}

/** @param {Order | null} order */
function askReason(order) {
  draft = order;
  element('request').hidden = !order;
  say('drafted', order ? describe(order) : '');
  if (order) {
    element('reason').focus();
  }
}

/** @param {Button} button */
function giver({ order, responsible }) {
  return make(
    'button',
    {
      className: responsible ? 'responsible' : '',
      onclick: (/** @type {MouseEvent} */ { detail }) =>
        detail < 2 && (responsible ? askReason(order) : give(order, 'commands', { id: newId(), order })),
    },
    order.type === 'SET_ROUTE' ? describe(order) : text(order.type),
  );
}

/** @param {string} id */
function choose(id) {
  askReason(null);
  chosen = id;
  const buttons = session?.layout.buttons ?? [];
  const name = (/** @type {string} */ at) =>
    parts(at).kind === 'station' ? (session?.layout.name ?? '') : parts(at).name;
  const objects = [...new Set(buttons.map((button) => button.at))];
  const byName = (/** @type {string} */ one, /** @type {string} */ other) =>
    one.localeCompare(other, language.value, { numeric: true });
  const chooser = (/** @type {string} */ at) =>
    make(
      'button',
      {
        value: at,
        onclick: () => {
          choose(at);
          /** @type {HTMLElement | null} */ (element('objects').querySelector('[aria-pressed=true]'))?.focus();
        },
        ariaPressed: String(at === id),
      },
      name(at),
    );
  element('objects').replaceChildren(
    ...[...new Set(objects.map((at) => parts(at).kind))].flatMap((kind) => [
      make('span', {}, text(kind)),
      make(
        'div',
        {},
        ...objects
          .filter((at) => parts(at).kind === kind)
          .sort(byName)
          .map(chooser),
      ),
    ]),
  );
  say('chosen', `${text(parts(id).kind)} ${name(id)}`);
  element('commands').replaceChildren(...buttons.filter((button) => button.at === id).map(giver));
  showState();
}

function showPage() {
  element('commission').ariaPressed = String(commissioning);
  element('desk').hidden = session === null || commissioning;
  element('sheet').hidden = session === null || !commissioning;
}

async function showSheet() {
  const sheet = /** @type {Sheet | null} */ (await call('GET', 'commissioning').catch(() => null));
  followSheet ??=
    sheet &&
    buildSheet(element('sheet'), sheet, {
      text,
      timeZone: session?.layout.timeZone,
      tick: (object, tested) => void call('POST', 'commissioning', { object, tested }).then(() => tell(''), complain),
      buttons: (object) =>
        (session?.layout.buttons ?? []).filter(({ at, responsible }) => at === object && !responsible).map(giver),
    });
  followSheet?.(sheet);
}

/** Takes the message line from the command that it follows. @param {string} words */
function tell(words, alert = false) {
  followed = '';
  say('message', words, alert);
}

/** @param {Error} failure */
function complain(failure) {
  tell(text(failure.message), true);
}

function showAll() {
  document.documentElement.lang = language.value;
  document.querySelectorAll('[data-text]').forEach((node) => {
    node.textContent = text(node.getAttribute('data-text') ?? '');
  });
  element('entry').hidden = session !== null;
  element('commission').hidden = element('leave').hidden = session === null;
  followSheet = null;
  showPage();
  say('leave', `${text('leave')} ${session?.person.login}`);
  say('station', session?.layout.name ?? '');
  ['mode', 'link', 'message'].forEach((id) => say(id, ''));
  choose(chosen);
}

/** @param {Session | null} entered */
function enter(entered) {
  session = entered;
  state = null;
  commands = [];
  chosen = entered?.person.station ?? '';
  showAll();
  if (!entered) {
    element('entry').querySelector('input')?.focus();
  }
}

function leave() {
  sessionStorage.removeItem('token');
  sessionStorage.removeItem('commissioning');
  commissioning = false;
  enter(null);
}

/** Enters under the token that this tab holds, if the gateway still knows it. */
async function resume() {
  await call('GET', 'session').then((resumed) => enter(/** @type {Session} */ (resumed)), complain);
}

/** @param {string} id @param {(fields: object) => Promise<void>} submit */
function onSubmit(id, submit) {
  const form = /** @type {HTMLFormElement} */ (element(id));
  form.onsubmit = (event) => {
    event.preventDefault();
    const fields = Object.fromEntries(new FormData(form));
    form.reset();
    submit(fields).catch(complain);
  };
}

onSubmit('entry', async (fields) => {
  const entered = /** @type {Session & {token: string}} */ (await call('POST', 'session', fields));
  sessionStorage.setItem('token', entered.token);
  enter(entered);
});
onSubmit('request', async (fields) => {
  const order = draft;
  askReason(null);
  if (order) {
    await give(order, 'commands', { id: newId(), order, ...fields });
  }
});
element('cancel').onclick = () => askReason(null);
onSubmit('confirmation', async (fields) => {
  if (state?.awaiting) {
    await give(state.awaiting.order, 'confirmation', { id: state.awaiting.id, ...fields });
  }
});
element('abort').onclick = () => state?.awaiting && give(state.awaiting.order, 'abort', { id: state.awaiting.id });
element('commission').onclick = () => {
  commissioning = !commissioning;
  sessionStorage.setItem('commissioning', String(commissioning));
  showPage();
};
element('leave').onclick = () =>
  call('DELETE', 'session')
    .catch(() => null)
    .then(leave);
element('mimic').onpointerdown = ({ target }) =>
  choose(/** @type {Element} */ (target).closest('[data-object]')?.getAttribute('data-object') ?? chosen);
language.value =
  sessionStorage.getItem('language') ?? LANGUAGES.find((code) => navigator.language.startsWith(code)) ?? 'en';
language.onchange = () => {
  sessionStorage.setItem('language', language.value);
  showAll();
};
enter(null);

for (;;) {
  if (!session && token()) {
    await resume();
  }
  if (session) {
    state = /** @type {State | null} */ (await call('GET', 'state').catch(() => null));
    showState();
  }
  if (session && commissioning) {
    await showSheet();
  }
  await new Promise((wake) => setTimeout(wake, REFRESH_MS));
}
