import { Button, Group, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { usePhrase } from '../../i18n/phrase';
import { useWorkplace } from '../../shell/workplace';
import { areaPath, decide, preview, type Proposal } from './outlook';
import { useMayPlan } from './planning';

const LISTED = 4;

/** What would change, what it saves or costs, and the way to see it and to accept it. */
export function ProposalCard({ proposal, previewed }: { proposal: Proposal; previewed: boolean }) {
  const { t } = useTranslation('outlook');
  const say = usePhrase();
  const { area } = useWorkplace();
  const mayPlan = useMayPlan();
  const minutes = Math.round(proposal.savedSeconds / 60);
  const weighted = Math.round(proposal.weightedSavedSeconds / 60);
  const effect = (value: number) => t(value > 0 ? 'saves' : value < 0 ? 'costs' : 'same', { minutes: Math.abs(value) });
  return (
    <li className="proposal" data-proposal={proposal.id}>
      {proposal.changes.slice(0, previewed ? undefined : LISTED).map((change, index) => (
        <div key={index}>{say(change)}</div>
      ))}
      {!previewed && proposal.changes.length > LISTED && (
        <Text size="xs">{t('more', { number: proposal.changes.length - LISTED })}</Text>
      )}
      {proposal.changes.length === 0 && <div>{t('sameOrder')}</div>}
      <Text size="xs" mt={2}>
        <b>{effect(minutes)}</b>
        {weighted !== minutes && ` · ${t('weighted', { effect: effect(weighted) })}`}
      </Text>
      <Group gap={6} mt={6} mb={2}>
        {mayPlan && (
          <Button
            size="compact-xs"
            data-accept
            onClick={() => decide(api.post(`${areaPath(area.id)}/proposals/${proposal.id}/acceptance`))}
          >
            {t('accept')}
          </Button>
        )}
        <Button size="compact-xs" variant="default" data-show onClick={() => preview(previewed ? undefined : proposal)}>
          {t(previewed ? 'discard' : 'preview')}
        </Button>
      </Group>
    </li>
  );
}
