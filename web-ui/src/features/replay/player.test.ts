import { expect, test } from 'vitest';
import { Player } from './player';
import { type Frame, millis, type Note, type Reel, REEL_MS } from './reel';

/** These tests count five of their minutes to a reel. */
const MINUTE = REEL_MS / 5;
const JOURNAL = { from: MINUTE, to: 32 * MINUTE };
const GAP = { from: 21 * MINUTE, to: 22 * MINUTE };

const change = (at: number, state: string): Frame => ({
  at,
  views: [{ topic: 'object', key: 'a', value: { id: 'a', state, flags: [] } }],
  notes: [],
});

/** One change falls on the border of two reels, and two reels have none. */
const FRAMES = [change(2 * MINUTE, 'one'), change(5 * MINUTE, 'two'), change(18 * MINUTE, 'three')];

function player(frames = FRAMES) {
  const asked: number[] = [];
  const made = new Player((from): Promise<Reel> => {
    asked.push(from / MINUTE);
    return Promise.resolve({
      from,
      to: from + REEL_MS,
      views: frames.findLast(({ at }) => at <= from)?.views ?? [],
      frames: frames.filter(({ at }) => at > from && at <= from + REEL_MS),
      gaps: [GAP],
      journal: JOURNAL,
      partial: false,
      unreadInputs: from === 10 * MINUTE ? 2 : 0,
      lines: [
        { from, version: from < GAP.to ? 1 : 2 },
        { from: GAP.to, version: 2 },
      ],
      historyBegins: JOURNAL.from,
    });
  });
  return { made, asked, seen: () => [(made.now() ?? NaN) / MINUTE, made.views.get('object', 'a')?.state] };
}

test('steps visit every event in both directions, over empty reels, and end with the journal', async () => {
  const { made, seen } = player();
  await made.seek(0);
  const visited = [seen()];
  for (const way of [1, 1, 1, 1, -1, -1, -1, -1] as const) {
    await made.step(way);
    visited.push(seen());
  }
  const onward = [
    [1, undefined],
    [2, 'one'],
    [5, 'two'],
    [18, 'three'],
  ];
  expect(visited).toEqual([...onward, [32, 'three'], ...onward.reverse()]);
});

test('a reel that lacks unreadable inputs is marked, and the next is not', async () => {
  const { made } = player();
  await made.seek(11 * MINUTE);
  expect(made.state.getState().unread).toBe(true);
  await made.seek(16 * MINUTE);
  expect(made.state.getState().unread).toBe(false);
});

test('playing asks for each reel once, shows nothing while no server was in control, and stops at the end', async () => {
  const { made, asked, seen } = player();
  await made.seek(MINUTE);
  made.setSpeed(MINUTE / 2000);
  made.play();
  const shown = new Map<unknown, unknown>();
  while (made.state.getState().playing) {
    await made.advance(1000);
    shown.set(seen()[0], seen()[1]);
  }
  expect([1.5, 2, 5.5, 21, 21.5, 22].map((minute) => shown.get(minute))).toEqual([
    undefined,
    'one',
    'two',
    'three',
    undefined,
    'three',
  ]);
  expect(asked.filter((start) => start < 30)).toEqual([0, 5, 10, 15, 20, 25]);
  expect(made.now()).toBe(JOURNAL.to);
});

test('of two seeks only the later counts', async () => {
  const { made, seen } = player();
  await Promise.all([made.seek(99 * MINUTE), made.seek(3 * MINUTE)]);
  expect(seen()).toEqual([3, 'one']);
});

test('the time of a note opens the frame in which the area heard of it', async () => {
  const note: Note = {
    at: new Date(2 * MINUTE - 600).toISOString().replace('Z', '100Z'),
    kind: 'INDICATION',
    station: null,
    author: null,
    cause: null,
    text: { code: 'indication', values: {} },
  };
  const { made, seen } = player([{ ...change(2 * MINUTE, 'one'), notes: [note] }]);
  await made.open(millis(note.at));
  expect(seen()).toEqual([2, 'one']);
});

test('each instant has the version of the line of its time, and the start of history is told', async () => {
  const { made } = player();
  const seen = [];
  for (const at of [0, GAP.to - 1, GAP.to]) {
    await made.seek(at);
    const { line, earliest } = made.state.getState();
    seen.push([line, earliest]);
  }
  expect(seen).toEqual([
    [1, true],
    [1, false],
    [2, false],
  ]);
});
