import { Button, SegmentedControl } from '@mantine/core';
import { IconPlayerPauseFilled, IconPlayerPlayFilled } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import type { Schema } from '../../api/schema';
import { Failure } from '../../shell/Failure';
import { Quiet } from './parts';
import { type Status, useChange } from './simulator';

const SPEEDS = [0.5, 1, 2, 5, 10, 30, 60];

export function ClockBar({ status: { speed, paused } }: { status: Status }) {
  const { t } = useTranslation('instructor');
  const clock = useChange((change: Schema<'ClockChange'>) => api.put('/simulator/clock', { body: change }));
  const speeds = [...new Set([...SPEEDS, speed])].sort((one, other) => one - other);
  return (
    <>
      <div className="bar" style={{ height: 48 }}>
        <Button
          size="xs"
          miw={130}
          flex="none"
          variant={paused ? 'filled' : 'default'}
          leftSection={paused ? <IconPlayerPlayFilled size={14} /> : <IconPlayerPauseFilled size={14} />}
          data-paused={paused}
          onClick={() => clock.mutate({ paused: !paused })}
        >
          {t(paused ? 'clock.resume' : 'clock.pause')}
        </Button>
        <SegmentedControl
          size="xs"
          flex="none"
          aria-label={t('clock.speed')}
          value={String(speed)}
          data={speeds.map((each) => ({ value: String(each), label: <span data-speed={each}>×{each}</span> }))}
          onChange={(value) => clock.mutate({ speed: Number(value) })}
        />
        <Quiet>{t('clock.hint')}</Quiet>
      </div>
      <Failure error={clock.error} />
    </>
  );
}
