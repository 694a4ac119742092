import { useTranslation } from 'react-i18next';
import { everyValueOf, type Schema } from '../../api/schema';
import { minuteOfDay } from '../../i18n/time';
import { useWorkplace } from '../../shell/workplace';

export type Particulars = Schema<'Particulars'>;
export type Detail = Schema<'GivenDetails'>['details'][number];
export type Mark = Particulars['marks'][number];
export type Locomotive = Schema<'Locomotive'>;

/** The length of a conventional wagon. */
export const WAGON_METRES = 14;

export const DETAILS = everyValueOf<Detail>()([
  'INDEX',
  'TONNES',
  'WAGONS',
  'AXLES',
  'METRES',
  'MARKS',
  'LOCOMOTIVES',
  'CREW',
]);

export const MARKS = everyValueOf<Mark>()([
  'HEAVY',
  'LONG',
  'EXPLOSIVES',
  'OUT_OF_GAUGE',
  'DANGEROUS_GOODS',
  'PEOPLE_ON_BOARD',
  'DRIVER_ALONE',
]);

export const UNKNOWN: Particulars = {
  index: '',
  tonnes: 0,
  wagons: 0,
  axles: 0,
  metres: 0,
  marks: [],
  locomotives: [],
  crew: { driver: '' },
};

export function locomotiveName({ series, number }: Locomotive): string {
  return number ? `${series}-${number}` : series;
}

/** Words one detail so that it needs no label. It is empty where the detail is unknown. */
export function useDetailText(): (train: Particulars, detail: Detail) => string {
  const { t } = useTranslation('trains');
  const { timeZone } = useWorkplace().line;
  const figure = (key: string, value: number) =>
    value > 0 ? t(`value.${key}`, { value, wagons: Math.ceil(value / WAGON_METRES) }) : '';
  const locomotive = (each: Locomotive) =>
    each.position === 'BANKING' ? t('value.banking', { name: locomotiveName(each) }) : locomotiveName(each);
  return ({ index, tonnes, wagons, axles, metres, marks, locomotives, crew: { driver, reported } }, detail) =>
    ({
      INDEX: index,
      TONNES: figure('tonnes', tonnes),
      WAGONS: figure('wagons', wagons),
      AXLES: figure('axles', axles),
      METRES: figure('metres', metres),
      MARKS: marks.map((mark) => t(`graph:consist.mark.${mark}`)).join(', '),
      LOCOMOTIVES: locomotives.map(locomotive).join(' + '),
      CREW: [driver, reported && t('value.reported', { time: minuteOfDay(reported, timeZone) })]
        .filter(Boolean)
        .join(', '),
    })[detail];
}

/** Words those of some details that are known, in one line. */
export function useSummary(): (train: Particulars, details?: readonly Detail[]) => string {
  const text = useDetailText();
  return (train, details = DETAILS) =>
    details
      .map((detail) => text(train, detail))
      .filter(Boolean)
      .join(' · ');
}
