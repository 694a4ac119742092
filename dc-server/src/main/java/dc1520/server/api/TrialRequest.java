package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Station;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import dc1520.server.core.Phrase;
import dc1520.server.forecast.ExtraTrain;
import dc1520.server.forecast.Outlook;
import dc1520.server.forecast.Trial;
import dc1520.server.routing.Decisions;
import dc1520.server.web.Problems;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A dispatcher's request to try out a meeting, a hold, a pinned track or an extra train.
 *
 * @param run the run concerned; for an extra train, its number
 * @param station where; for an extra train, where it starts
 * @param other the run to be met or overtaken; for an extra train, the station where it ends
 * @param time the end of a hold, or an extra train's departure
 */
record TrialRequest(
        @Nullable String kind,
        @Nullable String run,
        @Nullable String station,
        @Nullable String other,
        @Nullable String track,
        @Nullable String time) {

    private static final Duration FURTHEST = Duration.ofHours(4);

    private enum Kind {
        MEET,
        HOLD,
        PIN,
        EXTRA
    }

    Trial trial(Railway railway, Lookup lookup, AreaId area, Outlook outlook, Instant now) {
        Kind wanted = Problems.constant(Kind.class, kind, "kind");
        Station at = lookup.station(Problems.required(station, "station"));
        if (!at.area().equals(area)) {
            throw Problems.forbidden("Station " + at.id() + " is in another area.");
        }
        List<Trial.Meeting> meetings = new ArrayList<>();
        List<Decisions.Hold> holds = new ArrayList<>();
        List<Decisions.Pin> pins = new ArrayList<>();
        List<PlannedRun> extras = new ArrayList<>();
        switch (wanted) {
            case MEET ->
                meetings.add(new Trial.Meeting(
                        coming(run, "run", at, outlook), coming(other, "other", at, outlook), at.id()));
            case HOLD -> holds.add(new Decisions.Hold(coming(run, "run", at, outlook), at.id(), soon(now)));
            case PIN -> pins.add(new Decisions.Pin(coming(run, "run", at, outlook), at.id(), trackOf(at)));
            case EXTRA -> extras.add(extra(railway, at, lookup.station(Problems.required(other, "other")), now));
        }
        return new Trial(meetings, holds, pins, extras);
    }

    private PlannedRun extra(Railway railway, Station from, Station to, Instant now) {
        String number = Problems.required(run, "run").strip();
        if (!number.matches("\\d{1,5}\\p{L}?")) {
            throw Problems.badRequest("A train number has up to five digits and may end in a letter.");
        }
        try {
            return new ExtraTrain(number, from.id(), to.id(), soon(now)).unhindered(railway);
        } catch (BadInput impossible) {
            throw Problems.badRequest(
                    impossible.problems().stream().map(Problem::message).collect(Collectors.joining("; ")));
        }
    }

    private static RunId coming(@Nullable String id, String field, Station station, Outlook outlook) {
        RunId run = new RunId(Problems.required(id, field));
        boolean calls = outlook.forecast().stream()
                .filter(forecast -> forecast.run().equals(run))
                .flatMap(forecast -> forecast.calls().stream())
                .anyMatch(call -> call.station().equals(station.id()));
        if (!calls) {
            throw Problems.refused(Phrase.of("proposal.not-coming", "station", station.name()));
        }
        return run;
    }

    private String trackOf(Station at) {
        return at.track(Problems.required(track, "track"))
                .orElseThrow(() -> Problems.notFound("Station " + at.id() + " has no such track."))
                .name();
    }

    private Instant soon(Instant now) {
        return Lookup.instant(time, "time")
                .filter(instant -> instant.isAfter(now) && instant.isBefore(now.plus(FURTHEST)))
                .orElseThrow(() -> Problems.refused(Phrase.of("proposal.bad-time")));
    }
}
