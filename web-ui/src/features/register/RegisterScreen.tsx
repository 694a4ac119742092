import './register.css';
import { Button, Text, Title } from '@mantine/core';
import { IconBook2, IconPrinter } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Station } from '../../api/line';
import { dateText } from '../../i18n/dates';
import { instantAt, wallClock } from '../../i18n/time';
import { href } from '../../shell/address';
import { DateField } from '../../shell/DateField';
import { Failure } from '../../shell/Failure';
import { useWorkplace } from '../../shell/workplace';
import { useNow } from '../../stream/live';
import { useRegister } from './register';
import { RegisterTable } from './RegisterTable';

const DAY = 86_400_000;

export function RegisterScreen({ argument }: { argument?: string }) {
  const { t } = useTranslation('register');
  const { area, stations, session, line } = useWorkplace();
  const [chosen, choose] = useState('');
  const now = useNow(10_000);
  const id = argument ?? area.stations.find((own) => session.stations.includes(own)) ?? area.stations[0] ?? '';
  const station = stations.get(id);
  const today = now === undefined ? '' : wallClock(now, line.timeZone).slice(0, 10);
  const day = chosen || today;
  if (!station) return <Text p="md">{t('mimic:station.none', { id })}</Text>;
  return (
    <div className="pane" style={{ height: '100%' }} data-register-page>
      <div className="bar" style={{ height: 42 }}>
        <DateField size="xs" aria-label={t('day')} value={day} change={choose} />
        <Button size="xs" variant="default" leftSection={<IconPrinter size={15} />} onClick={() => print()} data-print>
          {t('print')}
        </Button>
      </div>
      <div className="fill" tabIndex={0}>
        {day && <Sheet station={station} day={day} />}
      </div>
    </div>
  );
}

function Sheet({ station, day }: { station: Station; day: string }) {
  const { t, i18n } = useTranslation('register');
  const { line, session } = useWorkplace();
  const midnight = (date: string) => new Date(instantAt(`${date}T00:00`, line.timeZone)).toISOString();
  const next = new Date(Date.parse(day) + DAY).toISOString().slice(0, 10);
  const { data, error } = useRegister(station.id, { from: midnight(day), to: midnight(next) });
  return (
    <article className="register-sheet">
      <Title order={2} size="h4">
        {t('title')} · {station.name}
      </Title>
      <Text size="sm" c="dimmed" mb="xs">
        {[dateText(day, 'day', i18n.language), line.name, line.timeZone, session.simulator && t('simulated')]
          .filter(Boolean)
          .join(' · ')}
      </Text>
      <Failure error={error} />
      {data && <RegisterTable rows={data} />}
      <p className="register-signature">{t('shell:role.DUTY')} ______________________________</p>
    </article>
  );
}

export function RegisterLink({ station }: { station: Station }) {
  const { t } = useTranslation('register');
  return (
    <Button
      component="a"
      href={href({ area: station.area, screen: 'register', argument: station.id })}
      size="xs"
      variant="default"
      flex="none"
      leftSection={<IconBook2 size={15} />}
      data-open-register
    >
      {t('short')}
    </Button>
  );
}
