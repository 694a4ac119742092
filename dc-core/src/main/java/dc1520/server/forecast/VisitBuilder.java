package dc1520.server.forecast;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.TrackLimits;
import dc1520.server.routing.Decisions;
import dc1520.server.routing.Ways;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns a run's calls into visits: the tracks that it can use, and how long each step takes. */
final class VisitBuilder {
    /** Following trains keep a block apart, and this many metres more for a throat and a train. */
    private static final double BEYOND_A_BLOCK = 1200;

    private static final int LONGEST_HEADWAY = 300;

    /** Metres from an entry signal to the track, and from an exit signal to the line. */
    private static final double THROAT = 300;

    private final PlanningNetwork network;
    private final ForecastInputs inputs;
    private final Decisions decisions;
    /** The tracks that trains are planned to leave from, or to run through. */
    private final Map<StationId, Set<String>> leftFrom = new HashMap<>();

    /** @param decisions whose holds and pins bind the trains */
    VisitBuilder(PlanningNetwork network, ForecastInputs inputs, Decisions decisions) {
        this.network = network;
        this.inputs = inputs;
        this.decisions = decisions;
        for (RemainingRun remaining : inputs.remainingRuns) {
            for (int visit = 0; visit + 1 < remaining.visits(); visit++) {
                PlannedCall call = remaining.call(visit);
                leftFrom.computeIfAbsent(call.station(), station -> new HashSet<>())
                        .add(call.track());
            }
        }
    }

    /** @param since when it is at its first visit */
    List<Visit> of(RemainingRun remaining, Traction traction, Optional<Leg> coming, int since) {
        List<Visit> visits = new ArrayList<>();
        Optional<Leg> before = coming;
        int time = since;
        for (int index = 0; index < remaining.visits(); index++) {
            RunCall call = remaining.runCall(index);
            time = Math.max(time, inputs.seconds(call.time()));
            Optional<Leg> leg = call.last() ? Optional.empty() : Optional.of(leg(call, open(call, time), traction));
            visits.add(visit(remaining, call, traction, before, leg));
            time += leg.map(Leg::running).orElse(0);
            before = leg;
        }
        return visits;
    }

    Leg leg(RunCall from, Span span, Traction traction) {
        PlannedRun run = from.run();
        PlannedCall next = run.calls().get(from.index() + 1);
        Traction on = traction.limitedTo(span.speed());
        double track = network.trackLength(next.station(), next.track());
        double shift = next.stop() ? on.arrivalShift(track) : 0;
        int running = (int) Math.max(1, inputs.times.seconds(run, from.index(), traction) + shift);
        double approach = (track + THROAT) / on.topSpeed() + on.startLoss() + shift;
        return new Leg(
                span,
                from.sectionAfter(network.line()).orElseThrow().direction() == Direction.ODD,
                running,
                (int) on.startLoss(),
                (int) ((run.length() + THROAT) / on.topSpeed()),
                (int) Math.max(0, Math.min(approach, running / 2.0)),
                (int) Math.min((span.length() / span.blocks() + BEYOND_A_BLOCK) / on.topSpeed(), LONGEST_HEADWAY),
                inputs.impediments.onLine(span, on, running),
                network.keptClearBeside(run, span));
    }

    /** The usual line track, or another of the section if a possession closes that one when the train comes. */
    private Span open(RunCall call, int time) {
        List<Span> spans = network.spans(call.run(), call.index());
        for (Span span : spans) {
            if (inputs.impediments.possessions(span).stream()
                    .noneMatch(closed -> closed.from() <= time && time < closed.until())) {
                return span;
            }
        }
        return spans.get(0);
    }

    private Visit visit(
            RemainingRun remaining, RunCall call, Traction traction, Optional<Leg> before, Optional<Leg> leg) {
        PlannedCall planned = call.planned();
        Traction here = network.on(call.run(), Math.max(0, call.index() - 1), traction);
        int dwell = planned.stop() ? dwell(call, here) : 0;
        int due = inputs.seconds(planned.arrival().orElse(planned.time()));
        int booked = planned.stop() && !call.last() ? inputs.seconds(planned.time()) : -Times.NEVER;
        Optional<String> routed = routedTrack(remaining, call);
        List<StationWay> ways = ways(call, routed, before, leg);
        boolean choice = ways.stream().anyMatch(way -> !inputs.impediments.failed(call.station(), way.track()));
        int stay = before.map(Leg::approach).orElse(0) + Math.max(dwell, booked - due);
        List<Berth> berths = new ArrayList<>(ways.size());
        for (StationWay way : ways) {
            berths.add(berth(call, way, here, stay, choice));
        }
        berths.sort(Comparator.comparing((Berth berth) -> !berth.way().track().equals(planned.track()))
                .thenComparing(berth -> !berth.suits()));
        return new Visit(
                call,
                call.entering(network.line()),
                berths,
                routed.isPresent(),
                due,
                Math.max(booked, inputs.expectedStart(call)),
                decisions
                        .heldUntil(call.run().id(), call.station())
                        .map(inputs::seconds)
                        .orElse(-Times.NEVER),
                dwell,
                network.ways().outside(call),
                leg);
    }

    /** The track that it is routed or pinned to, or starts from; otherwise all that routing might give it. */
    private List<StationWay> ways(RunCall call, Optional<String> routed, Optional<Leg> before, Optional<Leg> leg) {
        Optional<LineEndId> in = call.previous()
                .map(previous -> before.map(Leg::span).orElseGet(() -> network.span(call.run(), previous.index())))
                .flatMap(span -> span.endAt(call.station()));
        Optional<LineEndId> out = leg.flatMap(next -> next.span().endAt(call.station()));
        Optional<String> fixed = routed.or(
                () -> decisions.pinned(call.run().id(), call.station()).filter(any -> in.isPresent()));
        String wanted = fixed.orElse(call.planned().track());
        List<StationWay> ways = in.isEmpty()
                ? List.of()
                : network.ways().through(call, in, out).stream()
                        .filter(way -> way.track().equals(wanted) || (fixed.isEmpty() && way.tracksEntered() == 1))
                        .toList();
        return ways.isEmpty() ? List.of(network.ways().from(call, wanted, in, out)) : ways;
    }

    private Berth berth(RunCall call, StationWay way, Traction here, int stay, boolean choice) {
        PlannedCall planned = call.planned();
        boolean stops = planned.stop();
        Optional<StationTrack> track = network.line().station(call.station()).track(way.track());
        double length = track.map(StationTrack::length).orElse(0.0);
        double speedIn = network.speedIn(call.run(), call.index(), way.track());
        double speedOut = network.speedOut(call.run(), call.index(), way.track());
        double in = here.turningIn(speedIn, length, stops);
        double out = here.turningOut(speedOut, stops);
        boolean noPlatform = Ways.boards(call.run(), planned)
                && !track.map(StationTrack::platform).orElse(true);
        boolean blocks =
                call.last() && leftFrom.getOrDefault(call.station(), Set.of()).contains(way.track());
        return new Berth(
                way,
                (int) in,
                (int) out,
                (int) here.turningOut(speedOut, true),
                way.track().equals(planned.track()) || !(noPlatform || blocks),
                stops || call.index() == 0 || call.last()
                        ? Optional.empty()
                        : network.ways().against(call, way.track(), TrackLimits.Use.WAIT),
                inputs.impediments.entering(
                        call.station(), way.track(), stay, limit -> here.turningIn(limit, length, stops) - in, choice),
                inputs.impediments.restrictions(
                        call.station(), way.track(), limit -> here.turningOut(limit, stops) - out));
    }

    private int dwell(RunCall call, Traction traction) {
        double track = network.trackLength(call.station(), call.planned().track());
        if (call.last()) {
            return (int) (traction.drawingUp(track) + PlannedRun.REMOVED_AFTER.toSeconds());
        }
        return (int) traction.dwell(call.index() == 0 ? 0 : track);
    }

    private Optional<String> routedTrack(RemainingRun remaining, RunCall call) {
        return remaining.advance().stream()
                .filter(any -> call.index() <= remaining.firstCall() + remaining.committed())
                .flatMap(advance -> advance.tracks().stream())
                .filter(section -> section.station().equals(call.station()))
                .flatMap(section -> network.line().stationTrack(section).stream())
                .map(StationTrack::name)
                .reduce((first, later) -> later);
    }
}
