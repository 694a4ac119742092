import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { stationOf } from '../../api/line';
import { timeOfDay } from '../../i18n/time';
import { useWorkplace } from '../../shell/workplace';
import { useTopic } from '../../stream/live';
import { orderText } from '../commands/command';

const WENT_WELL = ['PULSED', 'TOOK_EFFECT', 'ALREADY_SO', 'REPEATED'];

/** What was done at the station's reserve panel, newest first. */
export function PanelLog({ station }: { station: string }) {
  const { t } = useTranslation('control');
  const { timeZone } = useWorkplace().line;
  const entries = useTopic('panel').filter(({ action }) => stationOf(action.order.object) === station);
  if (entries.length === 0) return null;
  return (
    <section aria-label={t('panel')} data-panel-log>
      <Text size="sm" c="dimmed" px={12} pt={8}>
        {t('panel')}
      </Text>
      <ul className="entries">
        {entries.toReversed().map(({ at, effect, action: { command, author, order, stage, outcome } }) => (
          <li
            key={`${command}/${stage}/${at}`}
            data-panel-action={order.type}
            data-pulse={outcome}
            data-effect={effect}
          >
            <span className="figures">{timeOfDay(at, timeZone)}</span> <b>{orderText(t, order)}</b>
            <Text size="xs" c={WENT_WELL.includes(effect ?? outcome) ? 'dimmed' : 'var(--dc-caution)'}>
              {author} · {stage !== 'EXECUTIVE' && `${t(`terms:stage.${stage}`)} · `}
              {t(effect ? `terms:effect.${effect}` : `terms:outcome.${outcome}`)}
            </Text>
          </li>
        ))}
      </ul>
    </section>
  );
}
