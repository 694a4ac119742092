import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../../api/http';
import { useTopic } from '../../../stream/live';
import { useStored } from '../model/useThreads';
import type { Sheet } from '../scale/sheet';
import type { Period } from '../scale/time';
import { type Annotation, type Mark, standing } from './annotation';
import { type Figure, figuresOf } from './figures';

export function useAnnotations(period: Period): Annotation[] {
  const stored = useStored('annotations', period, (query) => api.get('/annotations', { query })).data;
  const live = useTopic('annotation');
  return useMemo(() => standing([...(stored ?? []), ...live]), [stored, live]);
}

export function useFigures(sheet: Sheet): Figure[] {
  const { t } = useTranslation('graph');
  const annotations = useAnnotations(sheet);
  return useMemo(() => {
    const heading = ({ subject }: Mark) => {
      if (subject.kind === 'restriction') return t('mark.speed', { speed: subject.speedKmh });
      if (subject.kind === 'delay') return `+${subject.minutes} ${t(`terms:delayCause.${subject.cause}`)}`;
      return subject.kind === 'possession' ? t('mark.kind.possession') : '';
    };
    const track = ({ place, subject }: Mark) =>
      place.track && subject.kind !== 'delay' && t('mark.onTrack', { track: place.track });
    return figuresOf(
      sheet,
      annotations,
      (mark) =>
        [heading(mark), track(mark), mark.text].filter((part) => typeof part === 'string' && part !== '') as string[],
    );
  }, [sheet, annotations, t]);
}
