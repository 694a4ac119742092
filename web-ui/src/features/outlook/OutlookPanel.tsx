import { Button, Group, NativeSelect, Text, UnstyledButton } from '@mantine/core';
import { IconAlertTriangleFilled } from '@tabler/icons-react';
import { useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { usePhrase } from '../../i18n/phrase';
import { minuteOfDay } from '../../i18n/time';
import { Failure } from '../../shell/Failure';
import { useAreaPath, useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';
import { selectTrain } from '../graph/selection';
import { reveal } from '../graph/viewing';
import { Decided } from './Decided';
import { decide, preview, useOutlook, usePreview } from './outlook';
import { POLICIES, useMayPlan } from './planning';
import { ProposalCard } from './ProposalCard';
import { TrialDialog } from './TrialDialog';

/** The proposal, what has been decided, and the conflicts of the next hours. */
export function OutlookPanel() {
  const { t } = useTranslation('outlook');
  const say = usePhrase();
  const { area, line, stations } = useWorkplace();
  const path = useAreaPath();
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
            onChange={(event) => decide(api.put(`${path}/routing`, { policy: event.target.value }))}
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
      {outlook?.conflicts.map(({ at, stations: where, runs, text }, index) => (
        <li key={index} data-conflict={text.code}>
          <UnstyledButton
            fz={13}
            onClick={() => {
              selectTrain(runs[0]);
              reveal({ from: Date.parse(at), to: Date.parse(at) });
            }}
          >
            <Text size="xs" c="dimmed">
              <IconAlertTriangleFilled size={11} color="var(--dc-caution)" aria-hidden />{' '}
              {minuteOfDay(at, line.timeZone)} · {where.map((id) => stations.get(id)?.name).join(' – ')}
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
