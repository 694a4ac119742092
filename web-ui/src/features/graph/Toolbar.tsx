import { Button, Group, Loader, NativeSelect, TextInput } from '@mantine/core';
import { IconChevronLeft, IconChevronRight, IconSearch, IconZoomIn, IconZoomOut } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Chain } from '../../api/line';
import { minuteOfDay } from '../../i18n/time';
import { DateField } from '../../shell/DateField';
import { IconButton } from '../../shell/IconButton';
import { useWorkplace } from '../../shell/workplace';
import { LayerMenu } from './LayerMenu';
import { Legend } from './Legend';
import { extentOf, search, type Thread } from './model/threads';
import { reportingDay, shiftAt, shiftsIn } from './scale/calendar';
import { middleOf, type Period } from './scale/time';
import { selectTrain } from './selection';
import { ZOOM_STEP } from './useSheetGestures';
import { currentWindow, followNow, reveal, show, useViewing, zoomBy } from './viewSettings';

interface Props {
  window: Period;
  corridors: readonly Chain[];
  threads: readonly Thread[];
  loading: boolean;
}

export function Toolbar({ window, corridors, threads, loading }: Props) {
  const { t } = useTranslation('graph');
  const { line, area, features } = useWorkplace();
  const scope = useViewing((viewing) => viewing.scope);
  const follows = useViewing(({ from }) => from === undefined);
  const scopes = [
    { value: 'area', label: area.name },
    ...(line.areas.length > 1 ? [{ value: 'line', label: t('wholeLine') }] : []),
    ...(line.corridors.length > 1
      ? line.corridors.map(({ id, name }) => ({ value: `corridor:${id}`, label: name }))
      : []),
  ];
  return (
    <div className="bar graph-bar">
      {scopes.length > 1 && (
        <NativeSelect
          size="xs"
          aria-label={t('scope')}
          maw={220}
          data-graph-scope
          data={scopes}
          value={scope}
          onChange={({ target }) => useViewing.setState({ scope: target.value })}
        />
      )}
      <PeriodChoice window={window} />
      <Group gap={2} wrap="nowrap">
        <Button
          size="compact-sm"
          fz="xs"
          variant={follows ? 'filled' : 'default'}
          aria-pressed={follows}
          data-follow
          onClick={followNow}
        >
          {t('now')}
        </Button>
        <IconButton label={t('zoom.out')} onClick={() => zoomBy(1 / ZOOM_STEP)}>
          <IconZoomOut size={17} />
        </IconButton>
        <IconButton label={t('zoom.in')} onClick={() => zoomBy(ZOOM_STEP)}>
          <IconZoomIn size={17} />
        </IconButton>
      </Group>
      <Search threads={threads} />
      {loading && <Loader size={14} aria-label={t('shell:loading')} />}
      <Group gap={4} wrap="nowrap" ml="auto">
        {features
          .flatMap(({ graphItems = [] }) => graphItems)
          .map((Item, index) => (
            <Item key={index} window={window} />
          ))}
        <LayerMenu stations={corridors.flatMap(({ stations }) => stations)} />
        <Legend />
      </Group>
    </div>
  );
}

/** Any reporting day, whole or by shift. */
function PeriodChoice({ window }: { window: Period }) {
  const { t } = useTranslation('graph');
  const { line } = useWorkplace();
  const shift = shiftAt(middleOf(window), line);
  const day = reportingDay(shift.day, line);
  const shown = (period: Period) => period.from === window.from && period.to === window.to;
  const clock = (instant: number) => minuteOfDay(instant, line.timeZone);
  const step = (instant: (period: Period) => number) => {
    const next = shiftAt(instant(shown(day) ? day : shift), line);
    show(shown(day) ? reportingDay(next.day, line) : next);
  };
  const choices = [
    ...shiftsIn({ from: day.from, to: day.to - 1 }, line).map((period) => ({
      period,
      label: `${clock(period.from)}–${clock(period.to)}`,
    })),
    { period: day, label: t('period.whole') },
  ];
  return (
    <Group gap={4} wrap="nowrap">
      <IconButton label={t('period.earlier')} onClick={() => step(({ from }) => from - 1)}>
        <IconChevronLeft size={17} />
      </IconButton>
      <DateField
        size="xs"
        aria-label={t('period.day')}
        title={t('period.day')}
        data-graph-day
        value={shift.day}
        change={(date) => show(reportingDay(date, line))}
      />
      <Button.Group>
        {choices.map(({ period, label }) => (
          <Button
            key={label}
            size="compact-sm"
            fz="xs"
            fw={500}
            className="figures"
            variant={shown(period) ? 'filled' : 'default'}
            aria-pressed={shown(period)}
            data-period
            onClick={() => show(period)}
          >
            {label}
          </Button>
        ))}
      </Button.Group>
      <IconButton label={t('period.later')} onClick={() => step(({ to }) => to)}>
        <IconChevronRight size={17} />
      </IconButton>
    </Group>
  );
}

function Search({ threads }: { threads: readonly Thread[] }) {
  const { t } = useTranslation('graph');
  const [text, setText] = useState('');
  const found = search(threads, text, middleOf(currentWindow()))[0];
  const missing = text.trim() !== '' && !found;
  return (
    <TextInput
      size="xs"
      flex="1 0 100px"
      maw={150}
      miw={0}
      leftSection={<IconSearch size={14} />}
      placeholder={t('search.label')}
      aria-label={t('search.label')}
      title={t(missing ? 'search.none' : 'search.hint')}
      error={missing}
      data-graph-search
      value={text}
      onChange={({ target }) => setText(target.value)}
      onKeyDown={({ key }) => {
        if (key === 'Enter' && found) {
          selectTrain(found.run);
          reveal(extentOf(found));
        }
        if (key === 'Escape') setText('');
      }}
    />
  );
}
