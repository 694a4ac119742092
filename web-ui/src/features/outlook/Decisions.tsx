import { CloseButton, Group } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { minuteOfDay } from '../../i18n/time';
import { useAreaId, useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';
import { decide, type Outlook } from './outlook';
import { useMayPlan } from './planning';

/** Holds, pinned tracks and trains taken out of automatic routing, for as long as they are still ahead. */
export function Decisions({ outlook }: { outlook: Outlook }) {
  const { t } = useTranslation('outlook');
  const { line, stations } = useWorkplace();
  const switched = useView('routing-switches', '')?.trains ?? [];
  const mayPlan = useMayPlan();
  const path = { id: useAreaId() };
  const lift = (run: string) => () => api.delete('/areas/{id}/decisions', { path, query: { run } });
  const name = (id: string) => stations.get(id)?.name;
  const ahead = ({ run, station }: { run: string; station: string }) =>
    outlook.forecast.some((each) => each.run === run && each.calls.some((call) => call.station === station));
  const entries = [
    ...outlook.decisions.holds.filter(ahead).map(({ run, station, until }) => ({
      run,
      text: t('held', { station: name(station), time: minuteOfDay(until, line.timeZone) }),
      undo: lift(run),
    })),
    ...outlook.decisions.pins.filter(ahead).map(({ run, station, track }) => ({
      run,
      text: t('pinned', { station: name(station), track }),
      undo: lift(run),
    })),
    ...switched.map(({ run, mode }) => ({
      run,
      text: t(`kind.${mode}`),
      undo: () => api.put('/areas/{id}/routing', { path, body: { run, mode: 'AUTOMATIC' } }),
    })),
  ];
  return entries.map(({ run, text, undo }) => {
    const number = outlook.forecast.find((each) => each.run === run)?.number;
    return (
      number && (
        <Group component="li" key={run + text} justify="space-between" wrap="nowrap" data-decided={number}>
          <span>
            <b>{number}</b> {text}
          </span>
          {mayPlan && <CloseButton size="sm" aria-label={t('lift')} onClick={() => decide(undo())} />}
        </Group>
      )
    );
  });
}
