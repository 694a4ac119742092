import { Button, Group, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { type LineDrawing, nameOf, type Station, stationOf } from '../../api/line';
import { Failure } from '../../shell/Failure';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useLastKnown } from '../../stream/useLastKnown';
import { useView } from '../../stream/live';
import { give } from '../commands/sending';
import { type Party, useAsking, usePendingFor } from './control';

/** A station's way out onto single track. */
export interface Exit {
  end: string;
  /** Absent where the track leaves the described line. */
  toward?: string;
}

export function singleTrackExits(line: LineDrawing, station: string): Exit[] {
  return line.lineTracks
    .filter((track) => track.single)
    .flatMap(({ low, high }) => [
      [low, high],
      [high, low],
    ])
    .flatMap(([end, far]) =>
      end && stationOf(end) === station ? { end, toward: far ? stationOf(far) : undefined } : [],
    );
}

/** Undefined while the line end's state is unknown. */
export function usePermitted(end: string): boolean | undefined {
  const indication = useView('object', end);
  return indication && indication.state !== 'UNKNOWN' ? indication.flags.includes('DEPARTURE_PERMITTED') : undefined;
}

/** Departure permission at each end of an autonomous station that needs it. */
export function Departures({ station, party }: { station: Station; party?: Party }) {
  const { line } = useWorkplace();
  return singleTrackExits(line, station.id).map((exit) => <Departure key={exit.end} exit={exit} party={party} />);
}

function Departure({ exit: { end, toward }, party }: { exit: Exit; party?: Party }) {
  const { t } = useTranslation('control');
  const workplace = useWorkplace();
  const present = usePermitted(end);
  const known = present !== undefined;
  const permitted = useLastKnown(present);
  const [train, setTrain] = useState('');
  const asking = useAsking();
  const busy = usePendingFor(end) || asking.isPending || !known;
  const title = t('departure.title', { toward: toward ? stationName(workplace, toward) : nameOf(end) });
  const type = permitted ? 'DEPARTURE_FORBID' : 'DEPARTURE_PERMIT';
  return (
    <form
      className="control-part"
      aria-label={title}
      data-departure={end}
      data-permitted={present}
      onSubmit={(event) => {
        event.preventDefault();
        asking.mutate({ change: 'DEPARTURE', object: end, remark: train }, { onSuccess: () => setTrain('') });
      }}
    >
      <Group justify="space-between" gap="0 8px">
        <Text size="sm" c="dimmed">
          {title}
        </Text>
        <Text size="sm" fw={650}>
          {present === undefined ? t('holder.UNKNOWN') : t(present ? 'departure.permitted' : 'departure.notPermitted')}
        </Text>
      </Group>
      {party === 'STATION' && !permitted && (
        <Group gap={6} wrap="nowrap">
          <TextInput
            size="xs"
            w={90}
            name="train"
            required
            maxLength={20}
            autoComplete="off"
            aria-label={t('train')}
            placeholder={t('train')}
            value={train}
            onChange={(event) => setTrain(event.target.value)}
          />
          <Button type="submit" size="xs" variant="default" flex={1} disabled={busy} data-ask="DEPARTURE">
            {t('departure.ask')}
          </Button>
        </Group>
      )}
      {party === 'CENTRE' && (
        <Button
          size="xs"
          variant="default"
          disabled={!known}
          onClick={() => give(workplace.line, { type, object: end })}
        >
          {t(`terms:command.${type}`)}
        </Button>
      )}
      <Failure error={asking.error} />
    </form>
  );
}
