package dc1520.server.publish;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.forecast.Outlook;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lists the stations, posts and halts of a run, each with what a feed can say of it. */
final class TripPlaces {
    /**
     * @param stops whether the run, as published or else as added, stops there
     * @param skipped whether a change of plan has taken that stop from it
     */
    record Place(
            StationId id, boolean stops, boolean skipped, Optional<Instant> arrival, Optional<Instant> departure) {}

    private TripPlaces() {}

    /** Every call of a run and every halt that it stops at, in order. Those that lie behind it have no times. */
    static List<Place> of(PlannedRun run, Optional<Outlook.Forecast> forecast) {
        List<Place> places = new ArrayList<>();
        for (int index = 0; index < run.calls().size(); index++) {
            PlannedCall planned = run.calls().get(index);
            int visit = index - forecast.map(Outlook.Forecast::firstCall).orElse(0);
            Optional<PlannedCall> expected = forecast.filter(
                            known -> visit >= 0 && visit < known.calls().size())
                    .map(known -> known.calls().get(visit))
                    .filter(call -> call.station().equals(planned.station()));
            places.add(new Place(
                    planned.station(),
                    planned.stop() || index == 0 || index + 1 == run.calls().size(),
                    false,
                    planned.arrival().flatMap(due -> expected.flatMap(PlannedCall::arrival)),
                    planned.departure().flatMap(due -> expected.flatMap(PlannedCall::departure))));
            List<HaltCall> halts = (visit == -1
                            ? forecast.map(Outlook.Forecast::haltsAhead)
                            : expected.map(PlannedCall::halts))
                    .orElse(List.of());
            for (HaltCall stop : planned.halts()) {
                Optional<HaltCall> times = halts.stream()
                        .filter(each -> each.halt().equals(stop.halt()))
                        .findFirst();
                places.add(new Place(
                        stop.halt(), true, false, times.map(HaltCall::arrival), times.map(HaltCall::departure)));
            }
        }
        return places;
    }

    /**
     * The published places of a run that has been changed. Where it now starts or ends on its published way, its one time
     * is given as both, since the timetable has both.
     */
    static List<Place> ofChanged(PlannedRun published, PlannedRun present, Optional<Outlook.Forecast> forecast) {
        List<Place> remaining = of(present, forecast);
        List<Place> places = new ArrayList<>();
        List<Place> booked = of(published, Optional.empty());
        for (int index = 0; index < booked.size(); index++) {
            Place place = booked.get(index);
            int found = remaining.stream().map(Place::id).toList().indexOf(place.id());
            if (found < 0 || (place.stops() && !remaining.get(found).stops())) {
                places.add(new Place(place.id(), place.stops(), true, Optional.empty(), Optional.empty()));
            } else {
                Place kept = remaining.get(found);
                boolean arrives = index > 0;
                boolean leaves = index + 1 < booked.size();
                places.add(new Place(
                        place.id(),
                        place.stops(),
                        false,
                        kept.arrival().or(kept::departure).filter(any -> arrives),
                        kept.departure().or(kept::arrival).filter(any -> leaves)));
            }
            remaining = remaining.subList(found + 1, remaining.size());
        }
        return places;
    }
}
