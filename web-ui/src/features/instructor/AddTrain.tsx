import { Button, NativeSelect, NumberInput, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkplace } from '../../shell/workplace';
import { Card, Quiet, Refusal, StationSelect } from './parts';
import { useAction } from './simulator';

export function AddTrain() {
  const { t } = useTranslation('instructor');
  const { line, area } = useWorkplace();
  const action = useAction();
  const [train, setTrain] = useState('');
  const stations = line.stations.filter(({ post }) => !post);
  const own = area.stations.filter((id) => stations.some((station) => station.id === id));
  const [from, setFrom] = useState(own[0] ?? stations[0]?.id);
  const [wantedTrack, setTrack] = useState('');
  const [wantedEnd, setEnd] = useState(own.at(-1));
  const [length, setLength] = useState<number | string>('');
  const tracks = stations.find(({ id }) => id === from)?.tracks.map(({ name }) => name) ?? [];
  const track = tracks.includes(wantedTrack) ? wantedTrack : tracks[0];
  const ends = stations.filter(({ id }) => id !== from);
  const to = (ends.find(({ id }) => id === wantedEnd) ?? ends[0])?.id;
  return (
    <Card id="add">
      <form
        className="instructor-form"
        onSubmit={(event) => {
          event.preventDefault();
          action.mutate(
            { do: 'add-train', train: train.trim(), station: from, track, to, length: length || undefined },
            { onSuccess: () => setTrain('') },
          );
        }}
      >
        <StationSelect name="station" label={t('add.from')} among={stations} value={from} onChange={setFrom} />
        <NativeSelect
          size="xs"
          name="track"
          label={t('add.track')}
          data={tracks}
          value={track}
          onChange={(event) => setTrack(event.target.value)}
        />
        <StationSelect name="to" label={t('add.to')} among={ends} value={to} onChange={setEnd} />
        <TextInput
          size="xs"
          name="train"
          label={t('add.number')}
          maxLength={8}
          value={train}
          onChange={(event) => setTrain(event.target.value)}
        />
        <NumberInput
          size="xs"
          name="length"
          label={t('add.length')}
          placeholder={t('add.usual')}
          min={10}
          allowDecimal={false}
          hideControls
          value={length}
          onChange={setLength}
        />
        <Button size="xs" type="submit" disabled={!train.trim()} loading={action.isPending} data-do="add-train">
          {t('do.add-train')}
        </Button>
      </form>
      <Quiet>{t('add.hint')}</Quiet>
      <Refusal error={action.error} />
    </Card>
  );
}
