import type { Schema } from '../../api/schema';
import { minuteOfDay } from '../../i18n/time';
import { readTime } from '../typing/readTime';
import { type Locomotive, locomotiveName, type Mark, type Particulars, WAGON_METRES } from './details';

export type DetailsRequest = Schema<'DetailsRequest'>;

/** A train's details as its form holds them. */
export interface Typed {
  index: string;
  tonnes: string;
  wagons: string;
  axles: string;
  length: string;
  unit: 'wagons' | 'metres';
  marks: Mark[];
  locomotive: string;
  banking: string;
  driver: string;
  reported: string;
}

/** A reporting time is taken to lie from 16 hours ago to 8 hours ahead, as in a table. */
const REPORTED_AROUND_MS = -4 * 3_600_000;

const INDEX = /^(\d{4,6}[-–+ ]+\d{1,3}[-–+ ]+\d{4,6}|\d{11}|)$/;

export function typedFrom(train: Particulars, timeZone: string): Typed {
  const figure = (value: number) => (value > 0 ? String(value) : '');
  const named = (position: Locomotive['position']) =>
    train.locomotives
      .filter((each) => each.position === position)
      .map(locomotiveName)
      .join(', ');
  const inWagons = train.metres % WAGON_METRES === 0;
  return {
    index: train.index,
    tonnes: figure(train.tonnes),
    wagons: figure(train.wagons),
    axles: figure(train.axles),
    length: figure(inWagons ? train.metres / WAGON_METRES : train.metres),
    unit: inWagons ? 'wagons' : 'metres',
    marks: train.marks,
    locomotive: named('HEAD'),
    banking: named('BANKING'),
    driver: train.crew.driver,
    reported: train.crew.reported ? minuteOfDay(train.crew.reported, timeZone) : '',
  };
}

/** The fields that cannot be read. */
export function faultsOf({ index, reported }: Typed): (keyof Typed)[] {
  return [
    ...(INDEX.test(index.trim()) ? [] : (['index'] as const)),
    ...(reported.trim() === '' || readTime(reported, 0, 'UTC') !== undefined ? [] : (['reported'] as const)),
  ];
}

function locomotivesIn(text: string, position: Locomotive['position']): Locomotive[] {
  return text
    .split(/[,;+]/)
    .map((name) => name.trim())
    .filter(Boolean)
    .map((name) => {
      const [, series = name, number = ''] = /^(.*[^-– №])[-– №]+(\d\S*)$/.exec(name) ?? [];
      return { series, number, position };
    });
}

/** Only the details that the person has changed, so that the others keep their values and authors. */
export function changesOf(opened: Particulars, typed: Typed, now: number, timeZone: string): DetailsRequest {
  const before = typedFrom(opened, timeZone);
  const changed = (...fields: (keyof Typed)[]) =>
    fields.some((field) => String(typed[field]) !== String(before[field])) || undefined;
  const read = readTime(typed.reported, now + REPORTED_AROUND_MS, timeZone);
  const reported = changed('reported') ? read && new Date(read).toISOString() : opened.crew.reported;
  const metres = Number(typed.length) * (typed.unit === 'wagons' ? WAGON_METRES : 1);
  return {
    index: changed('index') && typed.index.trim(),
    tonnes: changed('tonnes') && Number(typed.tonnes),
    wagons: changed('wagons') && Number(typed.wagons),
    axles: changed('axles') && Number(typed.axles),
    metres: metres === opened.metres ? undefined : metres,
    marks: changed('marks') && typed.marks,
    locomotives: changed('locomotive', 'banking') && [
      ...locomotivesIn(typed.locomotive, 'HEAD'),
      ...locomotivesIn(typed.banking, 'BANKING'),
    ],
    crew: changed('driver', 'reported') && { driver: typed.driver, reported: reported === 0 ? undefined : reported },
  };
}
