import { CloseButton, Group } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Session } from '../api/session';
import { stationName, useWorkplace } from './workplace';

const rights = ({ login, role, areas, stations }: Session) =>
  JSON.stringify([login, role, areas.toSorted(), stations.toSorted()]);

/** Says that the account's role or limits have changed under an open page, until the person has read it. */
export function AccountBanner() {
  const { t } = useTranslation();
  const workplace = useWorkplace();
  const { session, line } = workplace;
  const [seen, setSeen] = useState(rights(session));
  if (seen === rights(session)) return null;
  const areas = session.areas.map((id) => line.areas.find((area) => area.id === id)?.name ?? id);
  const stations = session.stations.map((id) => stationName(workplace, id));
  const words = [
    t('account.changed', { login: session.login, role: t(`role.${session.role}`) }),
    areas.length > 0 && t('account.areas', { names: areas.join(', ') }),
    stations.length > 0 && t('account.stations', { names: stations.join(', ') }),
    areas.length + stations.length === 0 && t('account.unlimited'),
  ];
  return (
    <Group className="outage" justify="center" wrap="nowrap" role="alert" data-account-changed>
      {words.filter(Boolean).join(' ')}
      <CloseButton
        size="sm"
        c="inherit"
        variant="transparent"
        aria-label={t('close')}
        onClick={() => setSeen(rights(session))}
      />
    </Group>
  );
}
