import { Loader, Menu, SegmentedControl, Stack, Text } from '@mantine/core';
import { IconChartLine } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { kindOf, nameOf, stationPath } from '../../api/line';
import { Dialog } from '../../shell/Dialog';
import { Failure } from '../../shell/Failure';
import { stationName, useWorkplace } from '../../shell/workplace';
import { railwayNow, useTopic } from '../../stream/live';
import { useDialogs } from './dialogs';
import { TrendChart } from './TrendChart';

const HOURS = [1, 12, 168, 720];

export function TrendItem({ object }: { object: string }) {
  const { t } = useTranslation('alarms');
  return (
    useTopic('reading').some((reading) => reading.object === object) && (
      <Menu.Item
        py={4}
        leftSection={<IconChartLine size={15} />}
        data-action="trend"
        onClick={() => useDialogs.setState({ trends: object })}
      >
        {t('action.trend')}
      </Menu.Item>
    )
  );
}

export function TrendDialog() {
  const { t } = useTranslation('alarms');
  const workplace = useWorkplace();
  const object = useDialogs((dialogs) => dialogs.trends);
  if (object === undefined) return null;
  const kind = kindOf(object);
  const name = kind === 'station' ? '' : ` · ${t(`terms:kind.${kind}`)} ${nameOf(object)}`;
  return (
    <Dialog
      close={() => useDialogs.setState({ trends: undefined })}
      size={720}
      title={stationName(workplace, object) + name}
    >
      <Trends object={object} />
    </Dialog>
  );
}

function Trends({ object }: { object: string }) {
  const { t } = useTranslation('alarms');
  const [hours, setHours] = useState(1);
  const { data, error, isPending } = useQuery({
    queryKey: ['trends', object, hours],
    queryFn: () => {
      const now = railwayNow();
      return api.get('/stations/{id}/trends', {
        path: stationPath(object),
        query: { object, from: now === undefined ? undefined : new Date(now - hours * 3_600_000).toISOString() },
      });
    },
    refetchInterval: 3000,
    placeholderData: keepPreviousData,
  });
  return (
    <Stack gap="sm" data-trends={object}>
      <SegmentedControl
        size="xs"
        style={{ alignSelf: 'start' }}
        aria-label={t('trend.window')}
        value={String(hours)}
        onChange={(value) => setHours(Number(value))}
        data={HOURS.map((span) => ({
          value: String(span),
          label: span < 24 ? t('hours', { hours: span }) : t('days', { days: span / 24 }),
        }))}
      />
      {isPending && <Loader size="sm" />}
      <Failure error={error} />
      {data?.trends.length === 0 && <Text c="dimmed">{t('trend.none')}</Text>}
      {data?.trends.map((trend) => (
        <TrendChart key={trend.quantity} trend={trend} from={Date.parse(data.from)} to={Date.parse(data.to)} />
      ))}
    </Stack>
  );
}
