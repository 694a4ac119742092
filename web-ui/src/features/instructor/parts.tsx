import { Alert, NativeSelect, type NativeSelectProps, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiError } from '../../api/http';
import { kindOf, nameOf, type Station, stationOf } from '../../api/line';
import { timeOfDay } from '../../i18n/time';
import { Failure } from '../../shell/Failure';
import { useWorkplace } from '../../shell/workplace';

export function Card({ id, aside, children }: { id: string; aside?: ReactNode; children: ReactNode }) {
  const { t } = useTranslation('instructor');
  return (
    <section className="instructor-card" data-card={id}>
      <header>
        <h2>{t(`${id}.title`)}</h2>
        {aside}
      </header>
      {children}
    </section>
  );
}

export function Quiet({ children }: { children: ReactNode }) {
  return (
    <Text size="sm" c="dimmed">
      {children}
    </Text>
  );
}

/** Берёзки · НП */
export function Place({ object }: { object: string }) {
  const station = useWorkplace().stations.get(stationOf(object))?.name ?? stationOf(object);
  return kindOf(object) === 'station' ? station : `${station} · ${nameOf(object)}`;
}

export function Time({ at }: { at: string }) {
  return <span className="figures">{timeOfDay(at, useWorkplace().line.timeZone)}</span>;
}

/** A row of a list of things that happen at a time. Data attributes go to the row. */
export function Timed({ what, at, children, ...data }: { what: string; at: string; children: ReactNode }) {
  return (
    <li {...data}>
      <div>
        <b>{what}</b>
        <Quiet>{children}</Quiet>
      </div>
      <Time at={at} />
    </li>
  );
}

type StationSelectProps = Omit<NativeSelectProps, 'onChange'> & { among: Station[]; onChange: (id: string) => void };

export function StationSelect({ among, onChange, ...rest }: StationSelectProps) {
  return (
    <NativeSelect
      size="xs"
      data={among.map(({ id, name }) => ({ value: id, label: name }))}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}

/** Why the simulator did nothing: each error, with its line where it came from a file. */
export function Refusal({ error }: { error: Error | null }) {
  const { t } = useTranslation('instructor');
  if (!(error instanceof ApiError) || !error.problems?.length) return <Failure error={error} />;
  return (
    <Alert color="red" p="xs" title={t('refused')} data-refusal>
      <div className="instructor-problems" tabIndex={0}>
        {error.problems.map(({ place, message }, index) => (
          <div key={index} data-problem-line={place.line}>
            {place.line > 0 && <b>{t('line', { line: place.line })} </b>}
            <span lang="en">{message}</span>
          </div>
        ))}
      </div>
    </Alert>
  );
}
