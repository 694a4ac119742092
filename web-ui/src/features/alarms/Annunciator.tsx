import { ActionIcon, Button, Group } from '@mantine/core';
import { useHotkeys, useLocalStorage } from '@mantine/hooks';
import { IconBellQuestion, IconVolume, IconVolumeOff } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { href, useAddress } from '../../shell/address';
import { useLostAreas } from '../../shell/otherAreas';
import { useSideFolded } from '../../shell/SidePanels';
import { useWorkplace } from '../../shell/workplace';
import { PRIORITIES, unacknowledged, useAcknowledging, useAlarms, useMayHandle } from './alarm';
import { PriorityMark } from './PriorityMark';
import { useSound } from './sound';

/** On every page: how many alarms there are, and the sound of the worst that nobody has acknowledged. */
export function Annunciator() {
  const { t } = useTranslation('alarms');
  const { area, areas, session } = useWorkplace();
  const { alone, screen } = useAddress();
  const lost = useLostAreas().some((each) => areas.includes(each));
  const [, foldSide] = useSideFolded();
  const alarms = useAlarms().filter(({ shelf }) => !shelf);
  const fresh = alarms.filter(unacknowledged);
  const counted = fresh.length > 0 ? fresh : alarms;
  const worst = PRIORITIES.find((priority) => counted.some((alarm) => alarm.priority === priority));

  // Only those who can silence an alarm hear it, and not from each of their other monitors.
  const sounds = useMayHandle() && (!alone || screen === 'alarms');
  const [muted, mute] = useLocalStorage({ key: 'alarms.muted', defaultValue: false, getInitialValueInEffect: false });
  const sounding = sounds && !muted && fresh.length > 0 ? worst : undefined;
  const audible = useSound(sounding, Math.max(0, ...fresh.map(({ last }) => Date.parse(last))));

  const acknowledging = useAcknowledging();
  useHotkeys(
    [
      [
        'F8',
        ({ repeat }) => {
          // An alarm is acknowledged only from a page that shows it.
          if (sounds && !repeat && fresh[0] && document.querySelector('[data-alarms]'))
            acknowledging.mutate([fresh[0]]);
        },
      ],
    ],
    [],
  );

  const sound = muted ? 'muted' : audible ? 'on' : 'blocked';
  return (
    <Group gap={2} wrap="nowrap" flex="none" data-sounding={audible ? sounding : undefined}>
      {lost && (
        <b className="alarm-count" role="img" aria-label={t('unknown')} title={t('unknown')} data-alarm-count="unknown">
          <IconBellQuestion size={20} />
        </b>
      )}
      {worst && (
        <a
          className="alarm-count figures"
          href={href({ area: area.id, alone, screen: alone ? 'alarms' : session.role === 'DUTY' ? 'duty' : 'mimic' })}
          title={t('summary', { fresh: fresh.length, all: alarms.length })}
          data-alarm-count={counted.length}
          onClick={() => foldSide(false)}
        >
          <PriorityMark priority={worst} flashing={fresh.length > 0} />
          {counted.length}
        </a>
      )}
      {sounds && <SoundButton sound={sound} toggle={() => mute(sound === 'on')} />}
    </Group>
  );
}

/** Says in words when the sound is off, since a missing sound goes unnoticed. */
function SoundButton({ sound, toggle }: { sound: 'on' | 'muted' | 'blocked'; toggle: () => void }) {
  const { t } = useTranslation('alarms');
  const common = { title: t(`sound.${sound}`), 'data-sound': sound, onClick: toggle };
  return sound === 'on' ? (
    <ActionIcon variant="subtle" color="gray" aria-label={common.title} {...common}>
      <IconVolume size={17} />
    </ActionIcon>
  ) : (
    <Button size="xs" px={8} color="#f2c230" c="#1d232b" leftSection={<IconVolumeOff size={17} />} {...common}>
      {t(`silence.${sound}`)}
    </Button>
  );
}
