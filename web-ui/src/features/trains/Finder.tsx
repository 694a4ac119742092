import './trains.css';
import { Loader, Text, TextInput, UnstyledButton } from '@mantine/core';
import { useDebouncedValue, useInputState } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import type { Schema } from '../../api/schema';
import { instantAt } from '../../i18n/time';
import { href, useAddress } from '../../shell/address';
import { DateField } from '../../shell/DateField';
import { Dialog } from '../../shell/Dialog';
import { Failure } from '../../shell/Failure';
import { useMomentText } from '../../shell/useMomentText';
import { covers, stationName, useWorkplace } from '../../shell/workplace';
import { selectTrain } from '../graph/selection';
import { followNow, reveal } from '../graph/viewSettings';
import { useSummary } from './details';
import { close } from './opened';

type Found = Schema<'FoundTrain'>;

/** The server gives no more than this. */
const MOST = 30;

/** Finds a train, present or past, and leads to it: on the mimic if it is out, and otherwise on the graph. */
export function Finder() {
  const { t } = useTranslation('trains');
  const workplace = useWorkplace();
  const { alone, screen } = useAddress();
  const [text, setText] = useInputState('');
  const [day, setDay] = useState('');
  const [name] = useDebouncedValue(text.trim(), 250);
  const before = day ? new Date(instantAt(`${day}T23:59:59`, workplace.line.timeZone)).toISOString() : undefined;
  const { data, error, isFetching } = useQuery({
    queryKey: ['trains', name, before],
    queryFn: () => api.get('/trains', { query: { name, before } }),
    enabled: name !== '',
    gcTime: 0,
  });

  function show({ run, state, station, time }: Found) {
    const place = workplace.stations.get(station ?? '');
    const area = place && !covers(workplace.area, place) ? workplace.stations.get(station ?? '')?.area : undefined;
    selectTrain(run);
    if (state === 'OUT' || !time) followNow();
    else reveal({ from: Date.parse(time), to: Date.parse(time) });
    const shows = screen === 'graph' || (screen === 'mimic' && (!alone || state === 'OUT'));
    const wanted = state === 'OUT' ? 'mimic' : 'graph';
    location.hash = href({ area: area ?? workplace.area.id, alone, screen: shows ? screen : wanted });
    close();
  }
  return (
    <Dialog title={t('finder.title')} size={720} close={close}>
      <form
        className="train-finder"
        data-finder
        onSubmit={(event) => {
          event.preventDefault();
          if (data?.[0] && name === text.trim()) show(data[0]);
        }}
      >
        <TextInput
          name="name"
          data-autofocus
          autoComplete="off"
          maxLength={100}
          aria-label={t('finder.hint')}
          placeholder={t('finder.hint')}
          leftSection={isFetching ? <Loader size={14} /> : <IconSearch size={16} />}
          value={text}
          onChange={setText}
        />
        <div className="found">
          {data?.map((train) => (
            <Result key={train.run} train={train} show={() => show(train)} />
          ))}
          {data?.length === 0 && (
            <Text size="sm" c="dimmed" role="status">
              {t('finder.none')}
            </Text>
          )}
          <Failure error={error} />
        </div>
        {(day !== '' || data?.length === MOST) && (
          <DateField size="xs" label={t('finder.until')} value={day} change={setDay} />
        )}
      </form>
    </Dialog>
  );
}

function Result({ train: { number, state, station, time, details }, show }: { train: Found; show: () => void }) {
  const { t } = useTranslation('trains');
  const workplace = useWorkplace();
  const moment = useMomentText();
  const summary = useSummary();
  const former = details?.numbers.map((carried) => carried.number).filter((other) => other !== number) ?? [];
  const facts = [
    former.length > 0 && t('finder.also', { numbers: former.join(', ') }),
    details && summary(details.particulars, ['INDEX', 'LOCOMOTIVES', 'TONNES', 'MARKS']),
  ];
  return (
    <UnstyledButton data-found={number} data-state={state} onClick={show}>
      <b>{number}</b>
      <span>
        {[t(`finder.state.${state}`), station && stationName(workplace, station), time && moment(time, 'minute')]
          .filter(Boolean)
          .join(' · ')}
      </span>
      <small>{facts.filter(Boolean).join(' · ')}</small>
    </UnstyledButton>
  );
}
