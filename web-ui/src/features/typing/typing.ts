import { create } from 'zustand';
import type { Station } from '../../api/line';
import type { Schema } from '../../api/schema';
import { useWorkplace } from '../../shell/workplace';
import { useTopic } from '../../stream/live';

export type ExpectedTrain = Schema<'ExpectedTrain'>;

export type TypedEvent = ExpectedTrain['event'];

/** A form for one call, or without `train` for a train that no list has, at one of these stations. */
export interface Form {
  stations: string[];
  train?: ExpectedTrain;
}

/** The station whose list is open in a dialog, and the form that is open over any list. */
export const useTyping = create<{ station?: string; form?: Form }>(() => ({}));

export function openList(station: string | undefined): void {
  useTyping.setState({ station });
}

export function openForm(form: Form | undefined): void {
  useTyping.setState({ form });
}

/** Whether a station's times are typed: it is unequipped, or its link has been silent since the beginning of time. */
export function takesTypedTimes(station: Station, link: Schema<'LinkView'> | undefined): boolean {
  return !station.equipped || (link?.state === 'SILENT' && Date.parse(link.since) === 0);
}

/** Those of the stations on the screen. */
export function useTypedStations(): string[] {
  const { area, stations } = useWorkplace();
  const links = useTopic('link');
  return area.stations.filter((id) => {
    const station = stations.get(id);
    return (
      station &&
      takesTypedTimes(
        station,
        links.find((link) => link.station === id),
      )
    );
  });
}

export function focusFirstTrain(within: ParentNode | null): void {
  within?.querySelector<HTMLElement>('[data-expected-trains] button')?.focus();
}

/** The time that typing this event would replace. */
export function typedTime(train: ExpectedTrain | undefined, event: TypedEvent): string | undefined {
  const { arrival, departure } = train?.row?.call ?? {};
  return { ARRIVAL: arrival, DEPARTURE: departure, PASS: departure ?? arrival }[event] ?? undefined;
}
