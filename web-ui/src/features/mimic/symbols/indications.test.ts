import { createElement, type ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import type { Flag, Indication } from '../../../api/indication';
import { resources } from '../../../i18n/resources';
import { CrossingGlyph, DirectionGlyph, SpurGlyph, TrackGlyph, TurnoutGlyph } from './glyphs';
import { SignalGlyph } from './SignalGlyph';

const english = resources('en');
const keys = (texts: unknown) => Object.keys(texts as object);

type Drawing = (indication: Indication) => ReactElement;

/** Each symbol, a state in which it is at rest, and the flags that change its shape or colour. */
const SYMBOLS: [string, Drawing, string, Flag[]][] = [
  [
    'section',
    (indication) => createElement(TrackGlyph, { through: 'M0 0h9', aside: '', indication }),
    'CLEAR',
    ['TRAIN_ROUTE', 'SHUNTING_ROUTE', 'RELEASING', 'PROTECTED', 'AWAITING_SWEEP'],
  ],
  ['point', (indication) => createElement(TurnoutGlyph, { indication }), 'PLUS', ['LOCKED', 'HELD', 'TRAILED']],
  ['point', (indication) => createElement(TurnoutGlyph, { indication }), 'NONE', ['MOVING']],
  [
    'signal',
    (indication) => createElement(SignalGlyph, { kind: 'ENTRY', indication }),
    'RED',
    ['SETTING', 'CANCELLING', 'FLEETING', 'LAMP_FAILED'],
  ],
  ['line_end', (indication) => createElement(DirectionGlyph, { indication }), 'DEPARTURE', ['LINE_BUSY']],
  [
    'crossing',
    (indication) => createElement(CrossingGlyph, { height: 20, indication }),
    'OPEN',
    ['CLOSED_BY_COMMAND', 'SIGNALS_OFF', 'OBSTRUCTION', 'FAULT'],
  ],
];

test.each(SYMBOLS)('no two indications of a %s are drawn alike', (kind, draw, resting, flags) => {
  // A point's lie is drawn by the rails of its section, and a group indication's plain "open" is drawn green.
  const states = keys(english.terms?.[kind]).filter(
    (state) => !['point MINUS', 'signal OPEN'].includes(`${kind} ${state}`),
  );
  const shown = [
    ...states.map((state) => ({ state, flags: [] })),
    ...flags.map((flag) => ({ state: resting, flags: [flag] })),
  ];
  const drawn = shown.map((indication) => renderToStaticMarkup(draw(indication)));
  expect(shown.filter((_, index) => drawn.indexOf(drawn[index] ?? '') !== index)).toEqual([]);
});

test('the spur of a siding shows which way its point lies', () => {
  const drawn = (state: string) => renderToStaticMarkup(createElement(SpurGlyph, { indication: { state, flags: [] } }));
  expect(new Set(['PLUS', 'MINUS', 'NONE', 'UNKNOWN'].map(drawn)).size).toBe(4);
});

test('every flag changes a symbol or is written beside one', () => {
  const drawnOnObjects = ['HEAD_ODD', 'HEAD_EVEN', 'PREPARED'];
  const visible = [...SYMBOLS.flatMap(([, , , flags]) => flags), ...keys(english.mimic?.short), ...drawnOnObjects];
  expect(keys(english.terms?.flag).filter((flag) => !visible.includes(flag))).toEqual([]);
});
