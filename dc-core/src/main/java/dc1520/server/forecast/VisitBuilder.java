package dc1520.server.forecast;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.server.routing.Ways;
import dc1520.server.schedule.Schedule;
import dc1520.server.schedule.TrackLosses;
import dc1520.server.schedule.Traffic;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Turns a run's calls into the scheduler's visits: the tracks that it can use, and how long each step takes. */
final class VisitBuilder {
    private final NumberedNetwork network;
    private final RunRoutes routes;
    private final ForecastInputs inputs;
    private final Predicate<StationId> tracksFree;
    private final Map<StationId, Map<Direction, Long>> wanted = new HashMap<>();
    /** The tracks that trains are planned to leave from, or to run through. */
    private final Map<StationId, Long> departures = new HashMap<>();

    /** @param tracksFree the stations at which the scheduler may move trains off their planned tracks to gain time */
    VisitBuilder(NumberedNetwork network, RunRoutes routes, ForecastInputs inputs, Predicate<StationId> tracksFree) {
        this.network = network;
        this.routes = routes;
        this.inputs = inputs;
        this.tracksFree = tracksFree;
        for (RemainingRun remaining : inputs.remainingRuns) {
            for (int index = 0; index < remaining.run().calls().size(); index++) {
                RunCall at = new RunCall(remaining.run(), index);
                PlannedCall call = at.planned();
                wanted.computeIfAbsent(call.station(), station -> new EnumMap<>(Direction.class))
                        .merge(at.entering(network.line()), berths(at), (one, other) -> one | other);
                if (call.departure().isPresent()) {
                    departures.merge(call.station(), mask(call.station(), call.track()), (one, other) -> one | other);
                }
            }
        }
    }

    List<Traffic.Visit> of(RemainingRun remaining, Traction traction) {
        return IntStream.range(remaining.firstCall(), remaining.run().calls().size())
                .mapToObj(call -> visit(remaining, call, traction))
                .toList();
    }

    /** Seconds from a call to the next, without the losses of a start or a side track. */
    int running(PlannedRun run, int call, Traction traction) {
        PlannedCall next = run.calls().get(call + 1);
        double shift = network.on(run, call, traction).arrivalShift(network.trackLength(next.station(), next.track()));
        int usual = (int) Math.max(1, inputs.times.seconds(run, call, traction) + (next.stop() ? shift : 0));
        return usual
                + inputs.impediments.loss(
                        network.span(run, call), usual, run.calls().get(call).time());
    }

    private Traffic.Visit visit(RemainingRun remaining, int index, Traction traction) {
        PlannedRun run = remaining.run();
        PlannedCall call = run.calls().get(index);
        StationId station = call.station();
        RunCall at = new RunCall(run, index);
        Direction here = at.entering(network.line());
        Direction journey = remaining.direction(network.line());
        Optional<String> fixed = routedTrack(remaining, at).or(() -> inputs.decisions.pinned(run.id(), station));
        String track = fixed.or(
                        () -> inputs.decisions.track(run.id(), station).filter(any -> !tracksFree.test(station)))
                .orElse(call.track());
        long preferred = mask(station, track);
        boolean ends = index + 1 == run.calls().size();
        long usable = usable(at);
        if (ends && tracksFree.test(station)) {
            // A train that ends may stay, so it is not moved onto a track that others are to leave from.
            long elsewhere = usable & (preferred | ~departures.getOrDefault(station, 0L));
            usable = elsewhere == 0 ? usable : elsewhere;
        }
        long tracks = fixed.isPresent() || usable == 0 ? preferred : usable;
        long spare = wanted.getOrDefault(station, Map.of()).getOrDefault(here.opposite(), 0L);
        int booked = call.stop() && !ends ? inputs.seconds(call.time()) : -Schedule.NEVER;
        Traction coming = network.on(run, Math.max(0, index - 1), traction);
        return new Traffic.Visit(
                network.number(station),
                tracks,
                preferred,
                spare == tracks && Long.bitCount(spare) == 1 ? 0 : spare,
                Math.max(
                        booked,
                        inputs.decisions
                                .heldUntil(run.id(), station)
                                .map(inputs::seconds)
                                .orElse(booked)),
                call.stop() ? dwell(run, index, coming) : 0,
                inputs.seconds(call.arrival().orElse(call.time())),
                ends ? -1 : link(at),
                ends ? 0 : running(run, index, traction),
                approach(run, index, traction, tracks != preferred && tracksFree.test(station)),
                here != journey,
                at.sectionAfter(network.line())
                        .filter(way -> way.direction() != journey)
                        .isPresent());
    }

    /** The usual line track, or another of the section if a possession closes that one when the train is due. */
    private int link(RunCall call) {
        List<Integer> links = network.links(call.run(), call.index());
        return links.stream()
                .filter(link -> links.size() > 1
                        && !inputs.impediments.closed(network.spans().get(link), call.time()))
                .findFirst()
                .orElse(links.get(0));
    }

    private int dwell(PlannedRun run, int index, Traction traction) {
        PlannedCall call = run.calls().get(index);
        double track = network.trackLength(call.station(), call.track());
        if (index + 1 == run.calls().size()) {
            return (int) (traction.drawingUp(track) + PlannedRun.REMOVED_AFTER.toSeconds());
        }
        return (int) traction.dwell(index == 0 ? 0 : track);
    }

    private Traffic.Approach approach(PlannedRun run, int index, Traction traction, boolean movable) {
        PlannedCall call = run.calls().get(index);
        Traction here = network.on(run, Math.max(0, index - 1), traction);
        List<StationTrack> tracks = network.line().station(call.station()).tracks();
        int[] in = new int[tracks.size()];
        int[] out = new int[tracks.size()];
        for (int i = 0; i < tracks.size(); i++) {
            StationTrack track = tracks.get(i);
            in[i] = (int) here.turningIn(network.speedIn(run, index, track.name()), track.length(), call.stop());
            out[i] = (int) here.turningOut(network.speedOut(run, index, track.name()), call.stop());
        }
        int headway = index == 0 ? 0 : network.span(run, index - 1).headway(here.topSpeed());
        int trailing = index == 0 ? 0 : Math.max(0, running(run, index - 1, traction) - headway);
        return new Traffic.Approach(headway, trailing, new TrackLosses(in, out), movable);
    }

    private Optional<String> routedTrack(RemainingRun remaining, RunCall call) {
        return remaining.advance().stream()
                .filter(any -> call.index() <= remaining.firstCall() + remaining.committed())
                .flatMap(advance -> advance.tracks().stream())
                .filter(section -> section.station().equals(call.station()))
                .flatMap(section -> network.line().stationTrack(section).stream())
                .map(StationTrack::name)
                .findFirst();
    }

    /** The tracks that it can reach, fits on and finds in service; those with a platform, if it needs one. */
    private long usable(RunCall at) {
        PlannedCall call = at.planned();
        long usable = berths(at) & network.mask(call.station(), track -> inputs.impediments.usable(track, call.time()));
        long platforms = usable & network.mask(call.station(), StationTrack::platform);
        return Ways.boards(at.run(), call) && platforms != 0 ? platforms : usable;
    }

    private long mask(StationId station, String track) {
        return network.mask(station, each -> each.name().equals(track));
    }

    private long berths(RunCall call) {
        List<SectionId> berths = routes.berths(call);
        return network.mask(call.station(), track -> berths.contains(track.section()));
    }
}
