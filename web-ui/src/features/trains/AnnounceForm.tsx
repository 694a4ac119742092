import './trains.css';
import { Alert, Divider, Group, NativeSelect, TextInput } from '@mantine/core';
import { useInputState, useSetState } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { mayCommand } from '../../api/session';
import { useCreation } from '../../api/useCreation';
import { usePhrase } from '../../i18n/phrase';
import { minuteOfDay } from '../../i18n/time';
import { FormDialog } from '../../shell/FormDialog';
import { useMomentText } from '../../shell/useMomentText';
import { useWorkplace } from '../../shell/workplace';
import { railwayNow, useTopic } from '../../stream/live';
import { selectTrain } from '../graph/selection';
import { readTime } from '../typing/readTime';
import { TableButton } from './buttons';
import { DetailFields } from './DetailFields';
import { UNKNOWN } from './details';
import { close } from './opened';
import { changesOf, faultsOf, typedFrom } from './typedDetails';

/** The time that is offered lies this far ahead. */
const USUAL_NOTICE_MS = 15 * 60_000;

/** A departure is taken to lie from 3 hours ago to 21 hours ahead, as in a table. */
const LEAVES_AROUND_MS = 9 * 3_600_000;

/** Announces a train that has not appeared, which gives it a path. */
export function AnnounceForm({ station: clicked, section = '' }: { station?: string; section?: string }) {
  const { t } = useTranslation('trains');
  const say = usePhrase();
  const moment = useMomentText();
  const { line, area, stations, session } = useWorkplace();
  const { timeZone } = line;
  const now = railwayNow() ?? Date.now();
  const withTracks = line.stations.filter(({ tracks }) => tracks.length > 0);
  const origins = withTracks.filter((each) => area.stations.includes(each.id) && mayCommand(session, each));

  const [number, setNumber] = useInputState('');
  const [station, setStation] = useInputState(clicked ?? origins[0]?.id ?? '');
  const tracks = stations.get(station)?.tracks ?? [];
  const [chosenTrack, setTrack] = useInputState(tracks.find(({ sections }) => sections.includes(section))?.name ?? '');
  const [to, setTo] = useInputState('');
  const [time, setTime] = useInputState(minuteOfDay(now + USUAL_NOTICE_MS, timeZone));
  const [typed, change] = useSetState(typedFrom(UNKNOWN, timeZone));
  const track = tracks.some(({ name }) => name === chosenTrack) ? chosenTrack : '';
  const leaves = readTime(time, now + LEAVES_AROUND_MS, timeZone);
  const replaces = useTopic('approaching').some((train) => train.number === number.trim());

  const announcing = useCreation(
    (id) => {
      const { index, ...details } = changesOf(UNKNOWN, typed, now, timeZone);
      const at = new Date(leaves ?? now).toISOString();
      return api.post('/train-messages', {
        body: { id, kind: 'announce', number, index, station, track, to, time: at, details },
      });
    },
    ({ run, phrase }) => {
      selectTrain(run);
      if (!phrase) close();
    },
  );
  const options = (all: typeof origins) => all.map(({ id, name }) => ({ value: id, label: name }));
  const day = (instant: number) => moment(instant, 'minute').replace(minuteOfDay(instant, timeZone), '');
  return (
    <FormDialog
      data-announce-form
      size={720}
      title={
        <Group component="span" gap="md">
          {t('announce.verb')}
          <TableButton />
        </Group>
      }
      action={t(replaces && !announcing.isPending ? 'announce.again' : 'announce.action')}
      ready={
        number.trim() !== '' && to !== '' && to !== station && leaves !== undefined && faultsOf(typed).length === 0
      }
      submit={announcing.mutate}
      request={announcing}
      close={close}
    >
      <div className="train-fields">
        <TextInput
          name="number"
          label={t('field.number')}
          withAsterisk
          data-autofocus
          maxLength={12}
          autoComplete="off"
          value={number}
          onChange={setNumber}
        />
        <NativeSelect
          name="station"
          className="wide"
          label={t('field.from')}
          value={station}
          onChange={setStation}
          data={options(withTracks.filter((each) => origins.includes(each) || each.id === clicked))}
        />
        <NativeSelect
          name="track"
          className="wide"
          label={t('field.track')}
          value={track}
          onChange={setTrack}
          data={[{ value: '', label: t('field.anyTrack') }, ...tracks.map(({ name }) => name)]}
        />
        <NativeSelect
          name="to"
          className="wide"
          label={t('field.to')}
          withAsterisk
          value={to}
          onChange={setTo}
          data={[{ value: '', label: '' }, ...options(withTracks.filter(({ id }) => id !== station))]}
        />
        <TextInput
          name="time"
          label={t('field.leaves')}
          withAsterisk
          inputMode="numeric"
          autoComplete="off"
          placeholder={t('field.timeHint')}
          value={time}
          error={time.length > 3 && leaves === undefined && t('fault.reported')}
          description={leaves !== undefined && day(leaves) !== day(now) && day(leaves)}
          inputWrapperOrder={['label', 'input', 'description', 'error']}
          onChange={setTime}
          onFocus={({ target }) => target.select()}
        />
      </div>
      <Divider label={t('announce.optional')} labelPosition="left" />
      <DetailFields typed={typed} change={change} />
      {announcing.data?.phrase && (
        <Alert color="yellow" p="xs" role="status" data-announce-note>
          {say(announcing.data.phrase)}
        </Alert>
      )}
    </FormDialog>
  );
}
