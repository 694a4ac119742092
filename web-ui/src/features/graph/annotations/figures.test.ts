import { expect, test } from 'vitest';
import { at, sampleSheet } from '../scale/sample';
import { type Annotation, type Mark, standing } from './annotation';
import { figuresOf } from './figures';

function annotation(
  subject: Annotation['mark']['subject'],
  place: Mark['place'],
  from: number,
  until: number,
): Annotation {
  const mark = {
    subject,
    place: { station: place.station, toward: place.toward ?? null, track: place.track ?? null },
    from: new Date(at(from)).toISOString(),
    until: new Date(at(until)).toISOString(),
    text: '',
  };
  const summary = { code: '', values: {} };
  return {
    id: subject.kind,
    mark,
    author: '',
    revision: 0,
    changedBy: '',
    changed: '',
    withdrawn: false,
    phase: 'AHEAD',
    summary,
  };
}

const possession = annotation({ kind: 'possession' }, { station: 'c', toward: 'b' }, 10, 25);
const words = () => ['Possession', 'relaying the rails'];

test('a possession fills its line section, and a restriction only its kilometres', () => {
  const stretch = { low: 12_000, high: 15_000 };
  const restriction = annotation({ kind: 'restriction', speedKmh: 40, stretch }, { station: 'b', toward: 'd' }, 0, 30);
  expect(figuresOf(sampleSheet(), [possession, restriction], words)).toMatchObject([
    { left: 100, right: 250, top: 116.5, bottom: 316.5 },
    { left: 0, right: 300, top: 366.5, bottom: 396.5 },
  ]);
});

test("a possession of a station track covers that track's lane", () => {
  const closed = annotation({ kind: 'possession' }, { station: 'b', track: '2' }, 10, 25);
  expect(figuresOf(sampleSheet(['b']), [closed], words)).toMatchObject([{ top: 136, bottom: 149 }]);
});

test('captions shorten to fit, and step aside for each other', () => {
  const captions = figuresOf(sampleSheet(), [possession, possession], words).flatMap((figure) => figure.captions);
  expect(captions.map(({ text, y }) => [text, y])).toEqual([
    ['Possession', 216.5],
    ['Possession', 202.5],
  ]);
});

test('the latest revision counts, wherever it came from', () => {
  expect(standing([{ ...possession, revision: 1, withdrawn: true }, possession])).toEqual([]);
});
