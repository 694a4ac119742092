package dc1520.server.planchange.internal;

import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.Load;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RoutableWays.Stand;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.track.Piece;
import dc1520.server.core.Phrase;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Lays a run on from one of its calls over a new way, with a track and the time of an unhindered train at each station.
 * Where the way has stations and halts of the old one, the train keeps its stops there, and leaves none of them early.
 */
record PathLaying(Drafting drafting) {
    /** What a start from rest adds to a running time, at the least. */
    private static final Duration STARTING = Duration.ofSeconds(30);

    private static final Duration PASSENGER_DWELL = Duration.ofMinutes(1);

    /** A train that stands is given this long to get ready. */
    static final Duration GETTING_READY = Duration.ofMinutes(1);

    /** Metres of a track that are left free for stopping short of the signal. */
    private static final double STOPPING_ROOM = 30;

    /** The sections by which a train can go on from a call. */
    List<DirectedSection> exits(PlannedRun run, int call, Optional<Stand> fixed) {
        Station station = drafting.line.station(run.calls().get(call).station());
        return fixed.map(drafting.ways::from)
                .or(() -> run.sectionBefore(call, drafting.line).map(drafting.ways::after))
                .orElseGet(() -> drafting.line.network().leaving(station.id()).stream()
                        .filter(out -> out.to().isPresent()
                                && !drafting.ways.sending(out).isEmpty())
                        .toList());
    }

    /** The shortest way to a station, over what the edit asks for. */
    Optional<List<DirectedSection>> way(List<DirectedSection> firsts, StationId to) {
        PlanEdit edit = drafting.edit;
        drafting.withTracks(to);
        Predicate<DirectedSection> wanted = way -> edit.over()
                .map(way.section().id()::equals)
                .orElseGet(() -> edit.via().isEmpty() || edit.via().equals(way.to()));
        return drafting.ways.shortest(firsts, wanted, to);
    }

    ImpossibleChange noWay(StationId from, StationId to) {
        Phrase text = Phrase.of("plan.no-way", "from", drafting.name(from), "to", drafting.name(to));
        boolean steered =
                drafting.edit.via().isPresent() || drafting.edit.over().isPresent();
        return new ImpossibleChange(steered ? text.ofKind("VIA") : text);
    }

    /** A train of unknown length is taken to be a usual one that fits every station of its way, and its author is told. */
    PlannedRun assumingLength(PlannedRun run, List<DirectedSection> way) {
        double metres = Stream.concat(
                        Stream.of(run.first().station()), way.stream().flatMap(each -> each.to().stream()))
                .flatMap(
                        id -> drafting.line.station(id).tracks().stream()
                                .map(StationTrack::length)
                                .max(Comparator.naturalOrder())
                                .stream())
                .map(longest -> Math.max(longest / 2, longest - STOPPING_ROOM))
                .reduce(run.length(), Math::min);
        drafting.warn(Phrase.of("plan.length-assumed", "length", Math.round(metres)));
        return run.carrying(metres, run.load().orElse(Load.UNKNOWN));
    }

    /**
     * @param fixed the track on which the train stands at that call, or is being received
     * @param leaves the earliest time at which it goes on from there
     */
    PlannedRun lay(PlannedRun run, int from, Optional<Stand> fixed, List<DirectedSection> way, Instant leaves) {
        List<PlannedCall> calls = new ArrayList<>(run.calls().subList(0, from));
        Direction facing = run.startDirection();
        Optional<DirectedSection> in = run.sectionBefore(from, drafting.line);
        Instant arrival = Calls.arrival(run.calls().get(from));
        int unmatched = from;
        for (int step = 0; step <= way.size(); step++) {
            Optional<DirectedSection> out = way.stream().skip(step).findFirst();
            StationId station = step == 0
                    ? run.calls().get(from).station()
                    : in.orElseThrow().to().orElseThrow();
            OptionalInt match = run.nextIndexOf(station, unmatched);
            Optional<RunCall> old =
                    match.stream().mapToObj(index -> new RunCall(run, index)).findFirst();
            unmatched = match.orElse(unmatched - 1) + 1;
            boolean stops = calls.isEmpty()
                    || out.isEmpty()
                    || old.filter(PathLaying::keepsStop).isPresent();
            Instant departure =
                    departure(arrival, step == 0 ? leaves : arrival, old.filter(any -> stops && !calls.isEmpty()));
            Optional<Stand> stand = fixed.filter(any -> calls.size() == from);
            if (stand.isEmpty() && !drafting.line.station(station).post()) {
                stand = Optional.of(track(run, station, in, out, stops, old, arrival));
            }
            facing = calls.isEmpty() ? stand.map(Stand::facing).orElse(facing) : facing;
            List<HaltCall> halts = halts(old, out, departure);
            calls.add(new PlannedCall(
                    station,
                    stand.map(on -> on.track().name()).orElse(""),
                    Optional.of(arrival).filter(any -> !calls.isEmpty()),
                    out.map(any -> departure),
                    stops,
                    out.filter(this::parallel).map(next -> next.section().id()),
                    halts,
                    old.flatMap(call -> call.planned().newNumber()).filter(any -> out.isPresent())));
            arrival = out.map(next -> arrivalAfter(run, next, stops ? departure.plus(STARTING) : departure, halts))
                    .orElse(departure);
            in = out;
        }
        return run.over(List.copyOf(calls))
                .startingAs(run.id(), run.number(), facing)
                .staying(false);
    }

    /** Where a train used to end, only one with passengers still stops. */
    private static boolean keepsStop(RunCall old) {
        return old.planned().stop() && (!old.last() || old.run().category().carriesPassengers());
    }

    private static Instant departure(Instant arrival, Instant earliest, Optional<RunCall> stop) {
        Instant booked = stop.map(call -> {
                    Duration dwell = call.last()
                            ? PASSENGER_DWELL
                            : Duration.between(Calls.arrival(call.planned()), call.time());
                    return Calls.latest(call.time(), arrival.plus(dwell));
                })
                .orElse(earliest);
        return Calls.latest(booked, earliest);
    }

    private Stand track(
            PlannedRun run,
            StationId station,
            Optional<DirectedSection> in,
            Optional<DirectedSection> out,
            boolean stops,
            Optional<RunCall> old,
            Instant time) {
        TrackPicker picker = new TrackPicker(drafting, run);
        Optional<String> former = old.filter(call -> call.planned().stop() == stops)
                .map(call -> call.planned().track());
        if (in.isEmpty()) {
            List<Stand> options = picker.named(station, drafting.ways.sending(out.orElseThrow()));
            return picker.pick(station, options, TrackPicker.Purpose.START, time, former);
        }
        TrackPicker.Purpose purpose =
                out.isEmpty() ? TrackPicker.Purpose.END : stops ? TrackPicker.Purpose.STOP : TrackPicker.Purpose.PASS;
        return picker.pick(station, drafting.ways.receiving(in.get(), out), purpose, time, former);
    }

    private List<HaltCall> halts(Optional<RunCall> old, Optional<DirectedSection> out, Instant departure) {
        return old.filter(call ->
                        out.isPresent() && call.sectionAfter(drafting.line).equals(out))
                .map(call -> Calls.later(call.planned().halts(), Duration.between(call.time(), departure)))
                .orElse(List.of());
    }

    private Instant arrivalAfter(PlannedRun run, DirectedSection way, Instant setsOff, List<HaltCall> halts) {
        double limit = drafting.line.network().piecesOf(way.section().tracks().get(0)).stream()
                .mapToDouble(Piece::speedKmh)
                .max()
                .orElse(run.maxSpeedKmh());
        Instant arrival = setsOff.plusSeconds(Math.round(3.6 * way.length() / Math.min(limit, run.maxSpeedKmh())));
        return halts.stream().map(halt -> halt.departure().plus(STARTING)).reduce(arrival, Calls::latest);
    }

    private boolean parallel(DirectedSection way) {
        return drafting.line
                        .network()
                        .between(way.from().orElseThrow(), way.to().orElseThrow())
                        .size()
                > 1;
    }
}
