import { Button, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Failure } from '../../shell/Failure';
import { unacknowledged, useAcknowledging, useAlarms, useMayHandle } from './alarm';
import { AlarmRow } from './AlarmRow';

export function AlarmPanel() {
  const { t } = useTranslation('alarms');
  const alarms = useAlarms();
  const mayHandle = useMayHandle();
  const acknowledging = useAcknowledging();
  const shown = alarms.filter(({ shelf }) => !shelf);
  const shelved = alarms.filter(({ shelf }) => shelf);
  const fresh = shown.filter(unacknowledged);
  return (
    <div className="alarms" data-alarms>
      <div className="alarms-summary">
        <Text size="xs" c="dimmed" role="status" truncate>
          {shown.length === 0 ? t('none') : t('summary', { fresh: fresh.length, all: shown.length })}
        </Text>
        {mayHandle && fresh.length > 1 && (
          <Button
            size="compact-xs"
            variant="default"
            flex="none"
            data-acknowledge-all
            onClick={() => acknowledging.mutate(fresh)}
          >
            {t('acknowledgeAll')}
          </Button>
        )}
      </div>
      <Failure error={acknowledging.error} />
      <ul className="entries">
        {shown.map((alarm) => (
          <AlarmRow key={alarm.id} alarm={alarm} />
        ))}
      </ul>
      {shelved.length > 0 && (
        <details data-shelf>
          <summary>{t('shelved', { all: shelved.length })}</summary>
          <ul className="entries">
            {shelved.map((alarm) => (
              <AlarmRow key={alarm.id} alarm={alarm} />
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
