import { expect, test } from 'vitest';
import { item } from '../../api/lists';
import { networkOf } from '../../api/network';
import { sampleNetwork } from '../mimic/geometry/sampleLine';
import { stationsAhead } from './stationsAhead';

// a ── b ─┬─ c, whose plan is turned
//         └─ d
const network = networkOf(
  sampleNetwork({ a: 2, b: 2, c: 2, d: 2 }, [
    { from: 'a', to: 'b' },
    { from: 'b', to: 'c', toSide: 'RIGHT' },
    { from: 'b', to: 'd' },
  ]),
);
const track = (station: string) => item(network.station(station).tracks, 0).section;

test('a train in a station faces the neighbours on one side, also where the plan is turned', () => {
  expect(stationsAhead(network, track('b'), 'EVEN')).toEqual(['a']);
  expect(stationsAhead(network, track('b'), 'ODD').sort()).toEqual(['c', 'd']);
  expect(stationsAhead(network, track('c'), 'ODD')).toEqual(['b']);
  expect(stationsAhead(network, track('c'), 'EVEN')).toEqual([]);
});

test('a train on the line faces the station at its end', () => {
  const block = network.rail(item(item(network.line.lineTracks, 1).pieces, 3)).section;
  expect(stationsAhead(network, block, 'ODD')).toEqual(['c']);
  expect(stationsAhead(network, block, 'EVEN')).toEqual(['b']);
});
