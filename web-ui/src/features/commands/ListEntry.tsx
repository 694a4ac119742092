import { CloseButton, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { stationOf } from '../../api/line';
import { mayCommand } from '../../api/session';
import { minuteOfDay } from '../../i18n/time';
import { stationName, useWorkplace } from '../../shell/workplace';

interface Props {
  object: string;
  what: string;
  since: string;
  author: string;
  removal: { label: string; act: () => void };
}

/** The head of a list's entry that somebody made at a station, and that whoever works the station may remove. */
export function EntryHead({ object, what, since, author, removal }: Props) {
  const workplace = useWorkplace();
  const station = workplace.stations.get(stationOf(object));
  return (
    <Group gap={6} wrap="nowrap">
      <Text fz={13} flex={1}>
        <b>{stationName(workplace, object)}</b> · {what}
      </Text>
      <Text size="xs" c="dimmed" truncate maw={120} className="figures">
        {minuteOfDay(since, workplace.line.timeZone)} · {author}
      </Text>
      {station && mayCommand(workplace.session, station) && (
        <CloseButton
          size="sm"
          aria-label={`${removal.label}: ${what}`}
          title={removal.label}
          data-remove
          // The second half of a double click would land on the entry that has moved up.
          onClick={({ detail }) => detail < 2 && removal.act()}
        />
      )}
    </Group>
  );
}

/** At the side of the mimic such a list shows only while it has entries. */
export function BriefList({ none, children }: { none: string; children: ReactNode[] }) {
  return children.length === 0 ? (
    <Text size="sm" c="dimmed" p="sm" data-brief="empty">
      {none}
    </Text>
  ) : (
    <ul className="entries" data-brief>
      {children}
    </ul>
  );
}
