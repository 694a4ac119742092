package dc1520.server.forecast;

import dc1520.railway.id.StationId;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.routing.Decisions;
import dc1520.server.routing.Ways;
import dc1520.server.schedule.Schedule;
import dc1520.server.schedule.Traffic;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The areas' knowledge put as a scheduling problem, with the way back from its numbers to trains and times. */
final class Situation {
    /** Tracks are chosen for the arrivals of this many seconds, since the choice is soon made again. */
    private static final int TRACKS_AHEAD = 1200;

    private final Network network;
    private final Knowledge known;
    private final Traffic traffic;

    /** @param tracksFree the stations at which the scheduler may move trains off their planned tracks to gain time */
    Situation(Network network, Ways ways, Knowledge known, Predicate<StationId> tracksFree) {
        this.network = network;
        this.known = known;
        Journeys journeys = new Journeys(network, known, new Visits(network, ways, known, tracksFree));
        traffic = new Traffic(
                network.line().stations().size(),
                network.spans().stream()
                        .map(span -> network.describe(span, known.impediments.closures(span)))
                        .toList(),
                known.members.stream().map(journeys::of).toList());
    }

    Traffic traffic() {
        return traffic;
    }

    Network network() {
        return network;
    }

    Decisions decisions() {
        return known.decisions;
    }

    List<Member> members() {
        return known.members;
    }

    Instant instant(int seconds) {
        return known.now.plusSeconds(seconds);
    }

    /** A train that stands on no known track is shown on its planned one. */
    String trackName(Schedule schedule, int train, int visit) {
        PlannedCall call = members().get(train).call(visit);
        List<StationTrack> tracks = network.line().station(call.station()).tracks();
        return schedule.track(train, visit) < tracks.size()
                ? tracks.get(schedule.track(train, visit)).name()
                : call.track();
    }

    /** Where a schedule soon takes trains off their planned tracks. */
    List<Decisions.Pin> movedTracks(Schedule schedule) {
        List<Decisions.Pin> moved = new ArrayList<>();
        for (int train = 0; train < members().size(); train++) {
            Member member = members().get(train);
            for (int visit = 0; visit < member.visits() && schedule.arrival(train, visit) < TRACKS_AHEAD; visit++) {
                String track = trackName(schedule, train, visit);
                if (!track.equals(member.call(visit).track())) {
                    moved.add(new Decisions.Pin(
                            member.run().id(), member.call(visit).station(), track));
                }
            }
        }
        return moved;
    }

    List<Outlook.Forecast> forecasts(Schedule schedule) {
        List<Outlook.Forecast> forecasts = new ArrayList<>();
        for (int train = 0; train < members().size(); train++) {
            Member member = members().get(train);
            List<PlannedCall> calls = new ArrayList<>();
            for (int visit = 0; visit < member.visits(); visit++) {
                int arrival = schedule.arrival(train, visit);
                int departure = schedule.departure(train, visit);
                boolean starts = member.firstCall() + visit == 0;
                if ((starts ? departure : arrival) < Schedule.NEVER) {
                    calls.add(new PlannedCall(
                            member.call(visit).station(),
                            trackName(schedule, train, visit),
                            starts ? Optional.empty() : Optional.of(instant(arrival)),
                            departure < Schedule.NEVER ? Optional.of(instant(departure)) : Optional.empty(),
                            departure != arrival));
                }
            }
            PlannedRun run = member.run();
            long delay = Math.min(schedule.delay(train), Sight.HORIZON.toSeconds());
            forecasts.add(new Outlook.Forecast(run.id(), member.number(), run.category(), delay, calls));
        }
        return forecasts;
    }
}
