import { Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { Fragment, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Flag, Indication } from '../../api/indication';
import type { ObjectKind } from '../../api/line';
import { Dialog } from '../../shell/Dialog';
import { END_FLAGS } from './objects/lineside';
import { STATION_FLAGS } from './objects/StationObject';
import { ASPECTS } from './symbols/aspects';
import {
  CrossingGlyph,
  DirectionGlyph,
  HeldGlyph,
  SpurGlyph,
  TrackGlyph,
  TrainGlyph,
  TurnoutGlyph,
  UNREPORTED,
  WrongTrackGlyph,
} from './symbols/glyphs';
import { SignalGlyph } from './symbols/SignalGlyph';

interface Entry {
  /** A translation key. */
  meaning: string;
  symbol: ReactNode;
}

/** Entries for some states, each with at most one flag, drawn by the very symbols of the mimic. */
function shown(
  kind: ObjectKind,
  states: (string | [string, Flag])[],
  draw: (indication: Indication) => ReactNode,
): Entry[] {
  return states.map((given) =>
    typeof given === 'string'
      ? { meaning: `terms:${kind}.${given}`, symbol: draw({ state: given, flags: [] }) }
      : { meaning: `terms:flag.${given[1]}`, symbol: draw({ state: given[0], flags: [given[1]] }) },
  );
}

const LEGS: Record<string, string> = {
  PLUS: 'M-18 3H18M0 -3l4 -6H18',
  MINUS: 'M-18 3H-4l8 -12H18M3 3H18',
  NONE: 'M-18 3H-4M3 3H18M0 -3l4 -6H18',
};
const TRAIN = { number: '6301', system: false, uncertain: false } as const;

function groups(t: (key: string) => string): Record<string, Entry[]> {
  const marks = (flags: Flag[]) =>
    flags.map((flag) => ({
      meaning: `terms:flag.${flag}`,
      symbol: (
        <text className="note" textAnchor="middle">
          {t(`short.${flag}`)}
        </text>
      ),
    }));
  return {
    'terms:kind.section': [
      ...shown(
        'section',
        ['CLEAR', 'OCCUPIED', ['CLEAR', 'TRAIN_ROUTE'], ['CLEAR', 'SHUNTING_ROUTE'], ['CLEAR', 'PROTECTED'], 'UNKNOWN'],
        (indication) => <TrackGlyph through="M-20 0H20" indication={indication} />,
      ),
      {
        meaning: 'terms:flag.RELEASING',
        symbol: <TrackGlyph through="M-20 0H20" indication={{ state: 'CLEAR', flags: ['TRAIN_ROUTE', 'RELEASING'] }} />,
      },
      {
        meaning: 'terms:flag.AWAITING_SWEEP',
        symbol: <TrackGlyph through="M-20 0H20" indication={{ state: 'OCCUPIED', flags: ['AWAITING_SWEEP'] }} />,
      },
      { meaning: 'terms:zone.LOCAL', symbol: <path className="local-zone" d="M-14 0H14" /> },
      { meaning: 'graph:legend.possession', symbol: <path className="under-possession" d="M-17 0H18" /> },
      { meaning: 'legend.platform', symbol: <rect className="platform" x={-17} y={-1.5} width={34} height={3} /> },
      {
        meaning: 'legend.siding',
        symbol: (
          <g transform="translate(-6 -5)">
            <path className="rail clear" d="M-14 0H26" />
            <SpurGlyph indication={{ state: 'PLUS', flags: ['LOCKED'] }} />
          </g>
        ),
      },
      { meaning: 'legend.unreported', symbol: <TrackGlyph through="M-20 0H20" indication={UNREPORTED} /> },
      {
        meaning: 'legend.halt',
        symbol: (
          <>
            <rect className="halt-platform" x={-14} y={-6} width={28} height={3} />
            <path className="rail clear" d="M-20 3H20" />
          </>
        ),
      },
      {
        meaning: 'legend.onward',
        symbol: (
          <>
            <path className="rail clear" d="M-20 0H10" />
            <path className="onward" d="M13 -4l4 4l-4 4" />
          </>
        ),
      },
    ],
    'terms:kind.point': shown(
      'point',
      ['PLUS', 'MINUS', 'NONE', ['NONE', 'MOVING'], ['NONE', 'TRAILED'], ['PLUS', 'LOCKED'], ['PLUS', 'HELD']],
      (indication) => (
        <>
          <path className="rail clear" d={LEGS[indication.state]} />
          <g transform="translate(-4 3)">
            <TurnoutGlyph indication={indication} />
          </g>
        </>
      ),
    ),
    'legend.trains': [
      { meaning: 'legend.train', symbol: <TrainGlyph train={TRAIN} /> },
      { meaning: 'train.uncertain', symbol: <TrainGlyph train={{ ...TRAIN, uncertain: true }} /> },
      { meaning: 'train.system', symbol: <TrainGlyph train={{ ...TRAIN, number: '9803*', system: true }} /> },
      { meaning: 'train.unreported', symbol: <TrainGlyph train={{ ...TRAIN, unreported: true }} /> },
      { meaning: 'legend.marks', symbol: <TrainGlyph train={{ number: '21', consist: { marks: ['HEAVY'] } }} /> },
      {
        meaning: 'legend.late',
        symbol: (
          <g transform="translate(9)">
            <TrainGlyph train={{ number: '16', late: 12 }} />
          </g>
        ),
      },
      { meaning: 'train.stabled', symbol: <TrainGlyph train={{ number: '2401', stabled: true }} /> },
    ],
    'terms:kind.signal': [
      ...shown(
        'signal',
        [
          ...Object.keys(ASPECTS),
          ['RED', 'SETTING'],
          ['RED', 'CANCELLING'],
          ['GREEN', 'FLEETING'],
          ['DARK', 'LAMP_FAILED'],
        ],
        (indication) => (
          <g transform="translate(12)">
            <SignalGlyph kind="EXIT" indication={indication} />
          </g>
        ),
      ),
      {
        meaning: 'unreported',
        symbol: (
          <g transform="translate(12)">
            <SignalGlyph kind="EXIT" indication={UNREPORTED} />
          </g>
        ),
      },
      { meaning: 'routing:legend', symbol: <HeldGlyph /> },
    ],
    'terms:kind.line_end': [
      ...shown('line_end', ['DEPARTURE', 'NONE', ['DEPARTURE', 'LINE_BUSY']], (indication) => (
        <DirectionGlyph indication={indication} />
      )),
      ...marks(END_FLAGS),
      {
        meaning: 'legend.wrongTrack',
        symbol: (
          <g transform="scale(0.8)">
            <WrongTrackGlyph text={t('short.WRONG_TRACK')} way={0} />
          </g>
        ),
      },
    ],
    'terms:kind.crossing': shown(
      'crossing',
      ['OPEN', 'WARNING', 'CLOSED', ['OPEN', 'FAULT'], ['OPEN', 'SIGNALS_OFF'], ['OPEN', 'OBSTRUCTION']],
      (indication) => (
        <g transform="translate(0 -9)">
          <CrossingGlyph height={19} indication={indication} />
        </g>
      ),
    ),
    'terms:kind.station': [
      ...marks(STATION_FLAGS),
      {
        meaning: 'unequipped',
        symbol: (
          <text className="note typed" textAnchor="middle">
            {t('short.TYPED')}
          </text>
        ),
      },
    ],
  };
}

export function Legend() {
  const { t } = useTranslation('mimic');
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button size="xs" variant="default" onClick={open} data-legend>
        {t('legend.title')}
      </Button>
      {opened && (
        <Dialog close={close} size={1240} title={t('legend.title')}>
          <div className="legend">
            {Object.entries(groups(t)).map(([title, entries]) => (
              <section key={title}>
                <h3>{t(title)}</h3>
                <dl>
                  {entries.map(({ meaning, symbol }) => (
                    <Fragment key={meaning}>
                      <dt>
                        <svg className="mimic" viewBox="-28 -10.5 56 21" aria-hidden>
                          {symbol}
                        </svg>
                      </dt>
                      <dd>{t(meaning)}</dd>
                    </Fragment>
                  ))}
                </dl>
              </section>
            ))}
          </div>
          <Text size="sm" mt="sm">
            {t('hint')} {t('legend.keys')}
          </Text>
        </Dialog>
      )}
    </>
  );
}
