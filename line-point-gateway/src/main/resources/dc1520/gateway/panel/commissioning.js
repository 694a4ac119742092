// @ts-check
/** The signal engineer's sheet: each row of the address table, as read and as decoded. */
import { parts } from './mimic.js';

/**
 * @typedef {{function: string, space: string, address: number, bit: number | null, inverted: boolean, raw: number | null, value: number | null}} Wire
 * @typedef {{object: string, decoded: import("./mimic.js").Indication | null, wires: Wire[], tick: {by: string, at: string} | null}} Entry
 * @typedef {{fieldRead: boolean, entries: Entry[]}} Sheet
 * @typedef {(entry: Entry | undefined) => void} Follower
 * @typedef {{text: (key: string) => string, timeZone?: string, tick: (object: string, tested: boolean) => void, buttons: (object: string) => Node[]}} Desk
 */

/** @param {HTMLElement} cell @param {string} words */
export function write(cell, words) {
  if (cell.textContent !== words) {
    cell.textContent = words;
  }
}

/** @param {import("./mimic.js").Indication} indication @param {(key: string) => string} text */
export function inWords({ state, flags }, text) {
  return [state, ...flags].map(text).join(' · ');
}

/** Adds a wire's cells. It remembers which values the bit has been seen at. @param {HTMLTableRowElement} row @param {Wire} wire @param {(key: string) => string} text */
function addWire(row, wire, text) {
  row.dataset.function = wire.function;
  row.insertCell().textContent = wire.function + (wire.inverted ? ` (${text('inverted')})` : '');
  row.insertCell().textContent = `${text(wire.space)} ${wire.address}${wire.bit === null ? '' : `.${wire.bit}`}`;
  const [raw, changed] = [row.insertCell(), row.insertCell()];
  const seen = new Set();
  raw.className = 'raw';
  return (/** @type {Wire | undefined} */ now) => {
    const [bits, value] = [now?.raw ?? null, now?.value ?? null];
    if (bits !== null && value === null) {
      seen.add(bits);
    }
    raw.classList.toggle('on', bits === 1 && value === null);
    write(raw, bits === null ? '–' : bits + (value === null ? '' : ` = ${Number(value.toPrecision(4))}`));
    write(changed, seen.size > 1 ? '✓' : '');
  };
}

/**
 * @param {HTMLTableSectionElement} body
 * @param {Entry} entry
 * @param {Desk} desk
 * @returns {Follower}
 */
function addEntry(body, { object, wires }, { text, timeZone, tick, buttons }) {
  const first = body.insertRow();
  const spanning = () => Object.assign(first.insertCell(), { rowSpan: wires.length, className: 'whole' });
  const { kind, name } = parts(object);
  const title = `${text(kind)} ${name}`;
  spanning().append(Object.assign(document.createElement('strong'), { textContent: title }));
  const followers = wires.map((wire, index) => addWire(index === 0 ? first : body.insertRow(), wire, text));
  const decoded = spanning();
  spanning().append(...buttons(object));
  const box = Object.assign(document.createElement('input'), {
    type: 'checkbox',
    ariaLabel: `${text('tested')}: ${title}`,
  });
  const signature = document.createElement('span');
  spanning().append(box, signature);
  Object.assign(body.dataset, { entry: object, title: title.toLowerCase() });
  decoded.dataset.decoded = '';
  // The box shows what the line point has recorded, and not the click.
  box.onclick = (event) => {
    event.preventDefault();
    tick(object, box.checked);
  };
  return (now) => {
    followers.forEach((follow, index) => follow(now?.wires[index]));
    write(decoded, now?.decoded ? inWords(now.decoded, text) : '–');
    if (now) {
      box.checked = now.tick !== null;
      write(
        signature,
        now.tick
          ? ` ${now.tick.by}, ${new Date(now.tick.at).toLocaleString(document.documentElement.lang, { timeZone })}`
          : '',
      );
    }
  };
}

/**
 * Builds the sheet once, and gives the function that keeps it up to date. That takes null while the gateway is silent.
 *
 * @param {HTMLElement} page
 * @param {Sheet} sheet
 * @param {Desk} desk
 */
export function buildSheet(page, sheet, desk) {
  const { text } = desk;
  const table = /** @type {HTMLTableElement} */ (page.querySelector('table'));
  const search = /** @type {HTMLInputElement} */ (page.querySelector('[type=search]'));
  const progress = /** @type {HTMLElement} */ (page.querySelector('output'));
  [...table.tBodies].forEach((body) => body.remove());
  const followers = sheet.entries.map((entry) => addEntry(table.createTBody(), entry, desk));
  const filter = () =>
    [...table.tBodies].forEach((body) => {
      body.hidden = !body.dataset.title?.includes(search.value.trim().toLowerCase());
    });
  search.oninput = filter;
  filter();
  return (/** @type {Sheet | null} */ now) => {
    followers.forEach((follow, index) => follow(now?.entries[index]));
    if (now) {
      write(progress, `${text('tested')}: ${now.entries.filter((entry) => entry.tick).length} / ${now.entries.length}`);
    }
  };
}
