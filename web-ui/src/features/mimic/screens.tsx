import { NativeSelect, Text } from '@mantine/core';
import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { href, useAddress } from '../../shell/address';
import { covers, useWorkplace } from '../../shell/workplace';
import { Mimic } from './Mimic';
import { StationCommands } from './StationCommands';

export function AreaScreen() {
  const { area } = useWorkplace();
  return <Mimic stations={area.stations} name={area.name} />;
}

/** One station close up. Without an argument it is the user's own station, or else the area's first. */
export function StationScreen({ argument }: { argument?: string }) {
  const { t } = useTranslation('mimic');
  const { area, stations, session, features } = useWorkplace();
  const { alone } = useAddress();
  const id = argument ?? area.stations.find((own) => session.stations.includes(own)) ?? area.stations[0] ?? '';
  const shown = useMemo(() => [id], [id]);
  const station = stations.get(id);
  if (!covers(area, station)) return <Text p="md">{t('station.none', { id })}</Text>;
  return (
    <Mimic stations={shown} among={area.stations} name={station.name} detailed>
      <div className="bar" style={{ height: 42 }}>
        <NativeSelect
          size="xs"
          data-station-choice
          aria-label={t('station.title')}
          value={id}
          onChange={(event) =>
            (location.hash = href({ area: area.id, alone, screen: 'station', argument: event.target.value }))
          }
          data={area.stations.map((value) => ({ value, label: stations.get(value)?.name ?? value }))}
        />
        <Text size="sm" c="dimmed" className="figures">
          {t('station.km', { km: station.ordinate / 1000 })}
        </Text>
        <StationCommands station={station.id} />
        {features
          .flatMap((feature) => feature.stationItems ?? [])
          .map((Item, index) => (
            <Item key={index} station={station} />
          ))}
      </div>
    </Mimic>
  );
}
