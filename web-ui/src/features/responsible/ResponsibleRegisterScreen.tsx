import './register.css';
import { Alert, Button, Group, NativeSelect, Text, Title } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { DateField } from '../../shell/DateField';
import { Failure } from '../../shell/Failure';
import { useMomentText } from '../../shell/useMomentText';
import { useWorkplace } from '../../shell/workplace';
import { useNow } from '../../stream/live';
import { reportingDay, shiftAt } from '../graph/scale/calendar';
import { Counters, Entries } from './tables';

const WEEK_MS = 7 * 86_400_000;

/** The register of responsible commands for some reporting days, the last week at first. */
export function ResponsibleRegisterScreen({ argument }: { argument?: string }) {
  const { t } = useTranslation('responsible');
  const moment = useMomentText();
  const { line, area, stations, session } = useWorkplace();
  const now = useNow(60_000);
  const [station, setStation] = useState(argument ?? '');
  const [chosen, choose] = useState({ from: '', to: '' });
  const dayAt = (instant: number) => shiftAt(instant, line).day;
  const days = now ? { from: chosen.from || dayAt(now - WEEK_MS), to: chosen.to || dayAt(now) } : undefined;
  const [from, to] = days
    ? [reportingDay(days.from, line).from, reportingDay(days.to, line).to].map((at) => new Date(at).toISOString())
    : [];
  const { data, error } = useQuery({
    queryKey: ['responsible', area.id, station, from, to],
    queryFn: () => api.get('/responsible-commands', { query: { area: area.id, station, from, to } }),
    enabled: days !== undefined,
    refetchInterval: 5000,
  });
  const printed = (at: string | undefined) => at && moment(at, 'minute');
  return (
    <div className="pane" style={{ height: '100%' }}>
      <Group className="bar" py="xs" role="search" style={{ alignItems: 'end' }}>
        <NativeSelect
          size="xs"
          name="station"
          label={t('column.station')}
          value={station}
          onChange={({ target }) => setStation(target.value)}
          data={[
            { value: '', label: area.name },
            ...area.stations.map((value) => ({ value, label: stations.get(value)?.name ?? value })),
          ]}
        />
        {(['from', 'to'] as const).map((limit) => (
          <DateField
            key={limit}
            size="xs"
            name={limit}
            label={t(limit)}
            value={days?.[limit] ?? ''}
            change={(day) => choose({ ...chosen, [limit]: day })}
          />
        ))}
        <Button
          size="xs"
          ml="auto"
          variant="default"
          leftSection={<IconPrinter size={15} />}
          disabled={!data}
          onClick={() => print()}
          data-print
        >
          {t('print')}
        </Button>
      </Group>
      <div className="fill">
        <div className="responsible-register" data-register>
          <Title order={1} size="h4">
            {t('title')}
          </Title>
          <Text size="sm" c="dimmed" mb="sm">
            {line.name} · {stations.get(station)?.name ?? area.name} · {printed(from)} – {printed(to)} ({line.timeZone})
            {session.simulator && ` · ${t('shell:simulator')}`}
          </Text>
          <Failure error={error} />
          {data?.complete === false && <Alert color="yellow">{t('cut', { entries: data.entries.length })}</Alert>}
          {data && <Entries entries={data.entries} />}
          {data && <Counters counters={data.counters} />}
          <p className="signature">{t('signature')} ______________________________</p>
        </div>
      </div>
    </div>
  );
}
