import { Button, CloseButton, Group, NativeSelect, Text, UnstyledButton } from '@mantine/core';
import { IconAlertTriangleFilled } from '@tabler/icons-react';
import { useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, withQuery } from '../../api/http';
import { usePhrase } from '../../i18n/phrase';
import { timeOfDay } from '../../i18n/time';
import { Failure } from '../../shell/Failure';
import { useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';
import { selectTrain } from '../graph/selection';
import { areaPath, decide, type Outlook, preview, useOutlook, usePreview } from './outlook';
import { POLICIES, useMayPlan } from './planning';
import { ProposalCard } from './ProposalCard';
import { TrialDialog } from './TrialDialog';

/** The proposal, what has been decided, and the conflicts of the next hours. */
export function OutlookPanel() {
  const { t } = useTranslation('outlook');
  const say = usePhrase();
  const { area, line, stations } = useWorkplace();
  const outlook = useOutlook();
  const { shown, failure } = usePreview();
  const policy = useView('routing-switches', '')?.policy;
  const mayPlan = useMayPlan();
  const [trying, setTrying] = useState(false);
  const proposal = shown ?? outlook?.proposal;
  useEffect(() => () => preview(undefined), [area.id]);

  return (
    <ul className="entries" data-outlook>
      <li>
        <Group gap={6} wrap="nowrap">
          <NativeSelect
            size="xs"
            flex={1}
            aria-label={t('policy')}
            data-policy
            disabled={!mayPlan || !policy}
            value={policy ?? POLICIES[0]}
            data={POLICIES.map((value) => ({ value, label: t(`terms:policy.${value}`) }))}
            onChange={(event) => decide(api.put(`${areaPath(area.id)}/routing`, { policy: event.target.value }))}
          />
          <Button size="xs" variant="default" data-try disabled={!mayPlan || !outlook} onClick={() => setTrying(true)}>
            {t('try')}
          </Button>
        </Group>
        <Failure error={failure ?? null} />
        {trying && outlook && <TrialDialog outlook={outlook} close={() => setTrying(false)} />}
      </li>
      {proposal && <ProposalCard proposal={proposal} previewed={proposal === shown} />}
      {outlook && <Decided outlook={outlook} />}
      {outlook?.conflicts.map(({ at, stations: where, runs, text }) => (
        <li key={runs.join()}>
          <UnstyledButton fz={13} onClick={() => selectTrain(runs[0])}>
            <Text size="xs" c="dimmed">
              <IconAlertTriangleFilled size={11} color="var(--dc-caution)" aria-hidden />{' '}
              {timeOfDay(at, line.timeZone).slice(0, 5)} · {where.map((id) => stations.get(id)?.name).join(' – ')}
            </Text>
            {say(text)}
          </UnstyledButton>
        </li>
      ))}
      {!outlook?.conflicts.length && (
        <Text component="li" size="xs" c="dimmed">
          {t(outlook ? 'noConflicts' : 'noForecast')}
        </Text>
      )}
    </ul>
  );
}

/** Holds, pinned tracks and trains taken out of automatic routing, for as long as they are still ahead. */
function Decided({ outlook }: { outlook: Outlook }) {
  const { t } = useTranslation('outlook');
  const { area, line, stations } = useWorkplace();
  const switched = useView('routing-switches', '')?.trains ?? [];
  const mayPlan = useMayPlan();
  const path = areaPath(area.id);
  const lift = (run: string) => () => api.delete(withQuery(`${path}/decisions`, { run }));
  const name = (id: string) => stations.get(id)?.name;
  const ahead = ({ run, station }: { run: string; station: string }) =>
    outlook.forecast.some((each) => each.run === run && each.calls.some((call) => call.station === station));
  const entries = [
    ...outlook.decisions.holds.filter(ahead).map(({ run, station, until }) => ({
      run,
      text: t('held', { station: name(station), time: timeOfDay(until, line.timeZone).slice(0, 5) }),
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
      undo: () => api.put(`${path}/routing`, { run, mode: 'AUTOMATIC' }),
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
