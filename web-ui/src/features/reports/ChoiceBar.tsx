import { Group, NativeSelect, SegmentedControl, Text } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { minuteOfDay } from '../../i18n/time';
import { DateField } from '../../shell/DateField';
import { IconButton } from '../../shell/IconButton';
import { useWorkplace } from '../../shell/workplace';
import { reportingDay, shiftsIn } from '../graph/scale/calendar';
import { firstDay, type Span, stepped, useChoice } from './choice';

const LATE_FROM = [1, 2, 3, 5, 10, 15, 30];

/** Which stations and which time a report covers and, where it `judges` trains, what counts as late. */
export function ChoiceBar({ day, judges, children }: { day: string; judges: boolean; children: ReactNode }) {
  const { t } = useTranslation('reports');
  const { line, area } = useWorkplace();
  const choice = useChoice();
  const whole = reportingDay(day, line);
  const shifts = shiftsIn({ from: whole.from, to: whole.to - 1 }, line).map(({ from, to, first }) => ({
    value: first ? '1' : '2',
    label: [from, to].map((at) => minuteOfDay(at, line.timeZone)).join('–'),
  }));
  return (
    <div className="bar reports-choice">
      {line.areas.length > 1 && (
        <NativeSelect
          size="xs"
          aria-label={t('graph:scope')}
          data-report-scope
          data={[
            { value: 'area', label: area.name },
            { value: 'line', label: t('graph:wholeLine') },
          ]}
          value={choice.wholeLine ? 'line' : 'area'}
          onChange={({ target }) => useChoice.setState({ wholeLine: target.value === 'line' })}
        />
      )}
      <SegmentedControl
        size="xs"
        className="figures"
        aria-label={t('span.label')}
        data-report-span
        data={[...shifts, { value: 'day', label: t('span.day') }, { value: 'period', label: t('span.period') }]}
        value={choice.span}
        onChange={(span) => useChoice.setState({ span: span as Span })}
      />
      <Group gap={4} wrap="nowrap">
        <IconButton label={t('earlier')} onClick={() => useChoice.setState(stepped(choice, day, -1))}>
          <IconChevronLeft size={17} />
        </IconButton>
        {choice.span === 'period' && (
          <>
            <DayField field="since" value={firstDay(choice, day)} />–
          </>
        )}
        <DayField field="day" value={day} />
        <IconButton label={t('later')} onClick={() => useChoice.setState(stepped(choice, day, 1))}>
          <IconChevronRight size={17} />
        </IconButton>
      </Group>
      {judges && (
        <Group component="label" gap={6} wrap="nowrap">
          <Text span size="xs">
            {t('lateFrom')}
          </Text>
          <NativeSelect
            size="xs"
            data-report-late
            data={LATE_FROM.map((minutes) => ({ value: String(minutes), label: `${minutes} ${t('min')}` }))}
            value={choice.late}
            onChange={({ target }) => useChoice.setState({ late: Number(target.value) })}
          />
        </Group>
      )}
      {children}
    </div>
  );
}

function DayField({ field, value }: { field: 'since' | 'day'; value: string }) {
  const { t } = useTranslation('reports');
  return (
    <DateField
      size="xs"
      aria-label={t(field)}
      title={t(field)}
      data-report-date={field}
      value={value}
      change={(day) => useChoice.setState({ [field]: day })}
    />
  );
}
