package dc1520.railway.plan;

import dc1520.railway.line.Station;
import dc1520.railway.problem.Place;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * A train's call at a station, before it has been given a track. Both times are the same where it starts, ends or
 * passes.
 *
 * @param choices the tracks that it may be given; none at a post
 * @param named whether the timetable names its track
 */
record DraftCall(
        String number,
        Station station,
        Kind kind,
        Instant arrival,
        Instant departure,
        boolean needsPlatform,
        List<TrackChoices.Choice> choices,
        boolean named,
        Optional<Leg.Step> onward,
        Optional<String> newNumber,
        Place place) {

    /** In the order of their claim to the main track. */
    enum Kind {
        PASS,
        STOP,
        START,
        END
    }

    /** From when the train is on its track. */
    Instant from() {
        return kind == Kind.START ? departure.minus(PlannedRun.READY_BEFORE) : arrival;
    }

    Instant until() {
        return kind == Kind.END ? arrival.plus(PlannedRun.REMOVED_AFTER) : departure;
    }

    PlannedCall on(String track) {
        return new PlannedCall(
                station.id(),
                track,
                kind == Kind.START ? Optional.empty() : Optional.of(arrival),
                kind == Kind.END ? Optional.empty() : Optional.of(departure),
                kind != Kind.PASS,
                onward.filter(Leg.Step::parallel)
                        .map(step -> step.section().section().id()),
                onward.map(Leg.Step::halts).orElse(List.of()),
                newNumber);
    }
}
