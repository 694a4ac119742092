// @ts-check
/** Draws the station's track diagram. */

/**
 * @typedef {{id: string, state: string, flags: string[]}} Indication
 * @typedef {{section: string, x1: number, y1: number, x2: number, y2: number, laidBy: Record<string, string>}} Rail
 * @typedef {{id: string, label: string, x: number, y: number, facesRight: boolean}} Mark
 */

const NARROWEST_COLUMN = 30;
const ROW = 58;
const MARGIN = 40;
/** How far a signal's name and half of a section's name stretch together. */
const NAME_REACH = 55;
const SHOWS_NO_PROCEED = ['RED', 'BLUE', 'DARK', 'UNKNOWN'];
/** @type {Record<string, string>} */
const POSITION_SIGNS = { PLUS: '+', MINUS: '−' };

/** An object's id is `station:kind:name`, and a station's is its name alone. @param {string} id */
export function parts(id) {
  const [station = '', kind = 'station', ...name] = id.split(':');
  return { kind, name: kind === 'station' ? station : name.join(':') };
}

/** @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, String(value)));
  made.append(...children);
  return made;
}

/**
 * The rails that no movement can run over as the points lie. A route locks whole sections, but does not use these.
 * @param {Rail[]} rails
 * @param {(rail: Rail) => boolean} unlaid
 */
function cutOff(rails, unlaid) {
  const found = new Set(rails.filter(unlaid));
  const ends = (/** @type {Rail} */ rail) => [`${rail.x1} ${rail.y1}`, `${rail.x2} ${rail.y2}`];
  /** @param {Rail} rail */
  const leadsNowhere = (rail) =>
    ends(rail).some((end) => {
      const next = rails.filter(
        (other) => other !== rail && other.section === rail.section && ends(other).includes(end),
      );
      return next.length > 0 && next.every((other) => found.has(other));
    });
  for (let before = -1; before < found.size;) {
    before = found.size;
    rails.filter(leadsNowhere).forEach((rail) => found.add(rail));
  }
  return found;
}

/**
 * @param {Element} svg
 * @param {{rails: Rail[], marks: Mark[]}} layout
 * @param {(id: string) => Indication} stateOf
 * @param {string} chosen
 */
export function draw(svg, { rails, marks }, stateOf, chosen) {
  const rows = rails.flatMap((rail) => [rail.y1, rail.y2]);
  const columns = Math.max(1, ...rails.map((rail) => rail.x2));
  const column = Math.max(NARROWEST_COLUMN, ((svg.parentElement?.clientWidth ?? 0) - 2 * MARGIN) / columns);
  const top = Math.min(...rows);
  const x = (/** @type {number} */ at) => MARGIN + at * column;
  const y = (/** @type {number} */ row) => MARGIN + (row - top) * ROW;
  const classes = (/** @type {string} */ id) => [stateOf(id).state, ...stateOf(id).flags].join(' ');
  const group = (/** @type {string} */ id, /** @type {Element[]} */ ...children) =>
    shape('g', { 'data-object': id, class: id === chosen ? 'chosen' : '' }, ...children);

  const unlaid = (/** @type {Rail} */ rail) =>
    Object.entries(rail.laidBy).some(
      ([point, position]) => stateOf(point).state in POSITION_SIGNS && stateOf(point).state !== position,
    );
  const unused = cutOff(rails, unlaid);

  /** @param {Rail} rail */
  function drawRail(rail) {
    const look = unused.has(rail) ? stateOf(rail.section).state : classes(rail.section);
    const ends = { x1: x(rail.x1), y1: y(rail.y1), x2: x(rail.x2), y2: y(rail.y2) };
    const line = shape('line', { ...ends, class: `rail ${look} ${unlaid(rail) ? 'unlaid' : ''}` });
    const pieces = rails.filter((other) => other.section === rail.section);
    const named = pieces.every((piece) => Object.keys(piece.laidBy).length === 0) && pieces[0] === rail;
    const middle = (ends.x1 + ends.x2) / 2;
    const takenAbove = marks.some(
      (mark) => mark.y === rail.y1 && !mark.facesRight && x(mark.x) <= middle && middle - x(mark.x) < NAME_REACH,
    );
    const label = shape('text', { x: middle, y: ends.y1 + (takenAbove ? 18 : -8) }, parts(rail.section).name);
    return named && ends.x2 - ends.x1 > 1.5 * NARROWEST_COLUMN
      ? group(rail.section, line, label)
      : group(rail.section, line);
  }

  /** A signal stands to the right of its track, as the driver sees it. An open one is an arrow. @param {Mark} mark */
  function drawSignal(mark) {
    const side = mark.facesRight ? 1 : -1;
    const outline = SHOWS_NO_PROCEED.includes(stateOf(mark.id).state)
      ? 'M-6 0a6 6 0 1 0 12 0a6 6 0 1 0 -12 0'
      : `M${-6 * side} -7v14l${14 * side} -7z`;
    const [left, level] = [x(mark.x), y(mark.y) + 15 * side];
    return group(
      mark.id,
      shape('path', { d: outline, transform: `translate(${left} ${level})`, class: `head ${classes(mark.id)}` }),
      shape('text', { x: left - side * (10 + 4 * mark.label.length), y: level + 4 }, mark.label),
    );
  }

  /** @param {Mark} mark */
  function drawPoint(mark) {
    const label = mark.label + (POSITION_SIGNS[stateOf(mark.id).state] ?? '?');
    const place = { x: x(mark.x), y: y(mark.y) - 8 };
    return group(mark.id, shape('text', { ...place, class: classes(mark.id) }, label));
  }

  svg.setAttribute('width', String(x(columns) + MARGIN));
  svg.setAttribute('height', String(y(Math.max(...rows)) + MARGIN));
  svg.replaceChildren(
    ...rails.map(drawRail),
    ...marks.map((mark) => (parts(mark.id).kind === 'signal' ? drawSignal(mark) : drawPoint(mark))),
  );
}
