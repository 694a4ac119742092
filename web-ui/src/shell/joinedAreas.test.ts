import { expect, test } from 'vitest';
import type { Joining } from '../api/views';
import { joinedWith } from './joinedAreas';

const joining = (area: string, lead: string, stage: Joining['stage'] = 'JOINED') => ({ area, lead, stage }) as Joining;

test('each of three joined areas leads to the same workplace', () => {
  const [east, north] = [joining('east', 'west'), joining('north', 'west')];
  const known = { west: [north, east, joining('south', 'west', 'ASKED')], east: [east], north: [north] };
  for (const area of ['west', 'east', 'north']) expect(joinedWith(area, known)).toEqual(['west', 'east', 'north']);
});

test('a joined area names its lead before the lead has been heard, and stands alone once it is split off', () => {
  expect(joinedWith('east', { east: [joining('east', 'west')] })).toEqual(['west', 'east']);
  const late = { west: [joining('east', 'west')], east: [joining('east', 'west', 'SPLIT')] };
  expect(joinedWith('east', late)).toEqual(['east']);
});
