import { Button, Divider, Group, NumberInput, Stack, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { nameOf, stationOf } from '../../api/line';
import { Dialog } from '../../shell/Dialog';
import { useWorkplace } from '../../shell/workplace';
import { Place, Refusal, StationSelect } from './parts';
import { minutes, type Step, useAction } from './simulator';

export interface Chosen {
  run: string;
  number: string;
  where: string;
}

type Order = (step: Step) => void;

/** What an instructor can do to one train, whether it is on the line or still to start. */
export function TrainDialog({ train, close }: { train: Chosen; close: () => void }) {
  const { t } = useTranslation('instructor');
  const action = useAction();
  const [time, setTime] = useState<number | string>(5);
  const order: Order = (step) => {
    if (!action.isPending) action.mutate({ ...step, train: train.run }, { onSuccess: close });
  };
  const title = (
    <b>
      {t('train')} {train.number} · <Place object={train.where} />
    </b>
  );
  return (
    <Dialog close={close} title={title} size={620}>
      <Stack gap="sm" data-train-dialog={train.number}>
        <Group align="end" gap="xs">
          <NumberInput
            size="xs"
            w={90}
            name="minutes"
            label={t('minutes')}
            min={1}
            max={1440}
            allowDecimal={false}
            value={time}
            onChange={setTime}
          />
          {['delay', 'distract'].map((verb) => (
            <Button
              key={verb}
              size="xs"
              variant="default"
              disabled={time === ''}
              data-do={verb}
              onClick={() => order({ do: verb, for: minutes(time) })}
            >
              {t(`do.${verb}`)}
            </Button>
          ))}
          <Button size="xs" variant="default" ml="auto" data-do="remove" onClick={() => order({ do: 'remove' })}>
            {t('do.remove')}
          </Button>
        </Group>
        <Divider label={t('shunt.title')} labelPosition="left" />
        <Shunting start={stationOf(train.where)} order={order} />
        <Refusal error={action.error} />
      </Stack>
    </Dialog>
  );
}

/** The moves are written as in a scenario file, and the buttons write them for those who do not know how. */
function Shunting({ start, order }: { start: string; order: Order }) {
  const { t } = useTranslation('instructor');
  const { line, stations } = useWorkplace();
  const [station, setStation] = useState(start);
  const [text, setText] = useState('');
  const moves = text.split(',').flatMap((move) => move.trim() || []);
  const { sections = [], signals = [] } = stations.get(station) ?? {};
  const places = [
    ...signals.filter(({ kind }) => kind === 'SHUNTING'),
    ...sections.filter(({ kind }) => kind === 'TRACK' || kind === 'SIDING'),
  ].map(({ id }) => nameOf(id));
  const adding = (move: string, label: string) => (
    <Button
      key={move}
      size="compact-xs"
      variant="light"
      data-move={move}
      onClick={() => setText([...moves, move].join(', '))}
    >
      {label}
    </Button>
  );
  return (
    <>
      <StationSelect name="station" label={t('station')} among={line.stations} value={station} onChange={setStation} />
      <Group gap={4}>{places.map((place) => adding(`go ${place}`, t('shunt.go', { place })))}</Group>
      <Group gap={4}>
        {adding('split 80', t('shunt.split'))}
        {['reverse', 'join', 'depart'].map((move) => adding(move, t(`shunt.${move}`)))}
      </Group>
      <TextInput
        size="xs"
        name="moves"
        label={t('shunt.moves')}
        description={t('shunt.hint')}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <Button
        size="xs"
        ml="auto"
        disabled={moves.length === 0}
        data-do="shunt"
        onClick={() => order({ do: 'shunt', station, moves })}
      >
        {t('do.shunt')}
      </Button>
    </>
  );
}
