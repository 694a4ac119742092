import { ActionIcon, Loader, SegmentedControl, Slider, Text } from '@mantine/core';
import {
  IconPlayerPauseFilled,
  IconPlayerPlayFilled,
  IconPlayerSkipBack,
  IconPlayerSkipForward,
  IconRewindBackward60,
  IconRewindForward60,
} from '@tabler/icons-react';
import { type KeyboardEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useStore } from 'zustand';
import { instantAt, minuteOfDay, timeOfDay, wallClock } from '../../i18n/time';
import { DateField } from '../../shell/DateField';
import { useWorkplace } from '../../shell/workplace';
import type { Player } from './player';

const SPEEDS = [1, 2, 5, 10, 30, 60];
const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

function jump(player: Player, by: number): void {
  const at = player.now();
  if (at !== undefined) void player.seek(at + by);
}

function shiftSpeed(player: Player, by: number): void {
  const { speed } = player.state.getState();
  player.setSpeed(SPEEDS[SPEEDS.indexOf(speed) + by] ?? speed);
}

const ACTIONS = {
  minuteBack: (player) => jump(player, -MINUTE),
  previous: (player) => void player.step(-1),
  toggle: (player) => (player.state.getState().playing ? player.pause() : player.play()),
  next: (player) => void player.step(1),
  minuteOn: (player) => jump(player, MINUTE),
  faster: (player) => shiftSpeed(player, 1),
  slower: (player) => shiftSpeed(player, -1),
} satisfies Record<string, (player: Player) => void>;

const KEYS: Partial<Record<string, keyof typeof ACTIONS>> = {
  'Shift+ArrowLeft': 'minuteBack',
  ArrowLeft: 'previous',
  ' ': 'toggle',
  ArrowRight: 'next',
  'Shift+ArrowRight': 'minuteOn',
  ArrowUp: 'faster',
  ArrowDown: 'slower',
};

/** The replay's keys. A field, the slider or a button keeps those that it has a use for. */
export function press(player: Player, event: KeyboardEvent): void {
  const action = KEYS[(event.shiftKey ? 'Shift+' : '') + event.key];
  const kept = event.key === ' ' ? 'input, select, button' : 'input, select, [role=slider]';
  if (!action || event.ctrlKey || event.altKey || event.metaKey || (event.target as Element).closest(kept)) return;
  event.preventDefault();
  ACTIONS[action](player);
}

export function Controls({ player }: { player: Player }) {
  const { t } = useTranslation('replay');
  const playing = useStore(player.state, (state) => state.playing);
  const speed = useStore(player.state, (state) => state.speed);
  const loading = useStore(player.state, (state) => state.loading);
  const buttons = [
    { action: 'minuteBack', Icon: IconRewindBackward60 },
    { action: 'previous', Icon: IconPlayerSkipBack },
    { action: 'toggle', Icon: playing ? IconPlayerPauseFilled : IconPlayerPlayFilled },
    { action: 'next', Icon: IconPlayerSkipForward },
    { action: 'minuteOn', Icon: IconRewindForward60 },
  ] as const;
  return (
    <div className="bar replay-controls" data-replay-state={loading ? 'loading' : playing ? 'playing' : 'paused'}>
      <ActionIcon.Group>
        {buttons.map(({ action, Icon }) => {
          const label = t(`control.${action === 'toggle' && playing ? 'pause' : action}`);
          return (
            <ActionIcon
              key={action}
              size="lg"
              variant={action === 'toggle' ? 'filled' : 'default'}
              color="var(--dc-past)"
              aria-label={label}
              title={label}
              onClick={() => ACTIONS[action](player)}
              data-replay-control={action}
            >
              <Icon size={19} />
            </ActionIcon>
          );
        })}
      </ActionIcon.Group>
      <SegmentedControl
        size="xs"
        flex="none"
        aria-label={t('speed')}
        title={t('speed')}
        value={String(speed)}
        onChange={(value) => player.setSpeed(Number(value))}
        data={SPEEDS.map((each) => ({ value: String(each), label: `×${each}` }))}
        data-replay-speed={speed}
      />
      <Timeline player={player} />
      <Loader size="xs" color="gray" className="replay-wait" aria-hidden />
    </div>
  );
}

/** A slider over what the journal holds of the day in view, and a field for any other moment. */
function Timeline({ player }: { player: Player }) {
  const { t } = useTranslation('replay');
  const { timeZone } = useWorkplace().line;
  const at = useStore(player.state, (state) => state.at && Math.floor(state.at / 1000) * 1000);
  const journal = useStore(player.state, (state) => state.journal);
  const [dragged, drag] = useState<number>();
  const [typed, type] = useState<string>();
  if (at === undefined || !journal) return <span style={{ flex: 1 }} />;

  const midnight = instantAt(`${wallClock(at, timeZone).slice(0, 10)}T00:00`, timeZone);
  const from = Math.min(at, Math.max(midnight, Math.floor(journal.from / 1000) * 1000));
  const to = Math.max(at, Math.min(midnight + DAY - 1000, journal.to));
  function go({ validity }: HTMLInputElement) {
    if (typed && validity.valid) void player.seek(instantAt(typed, timeZone));
    type(undefined);
  }
  const limit = (instant: number) => (
    <Text size="xs" c="dimmed" className="figures">
      {minuteOfDay(instant, timeZone)}
    </Text>
  );
  return (
    <>
      {limit(from)}
      <Slider
        flex={1}
        miw={120}
        color="var(--dc-past)"
        min={from}
        max={to}
        step={10_000}
        value={dragged ?? at}
        label={(value) => timeOfDay(value, timeZone)}
        thumbLabel={t('seek')}
        thumbProps={{ 'aria-valuetext': timeOfDay(dragged ?? at, timeZone) }}
        onChange={drag}
        onChangeEnd={(value) => void player.seek(value).then(() => drag(undefined))}
        data-replay-slider
      />
      {limit(to)}
      <DateField
        precision="second"
        size="xs"
        flex="none"
        aria-label={t('goTo')}
        title={t('goTo')}
        value={typed ?? wallClock(at, timeZone)}
        onFocus={() => player.pause()}
        change={type}
        onBlur={({ target }) => go(target)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && go(currentTarget)}
        data-replay-goto
      />
    </>
  );
}
