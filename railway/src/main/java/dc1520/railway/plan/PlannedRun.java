package dc1520.railway.plan;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dc1520.railway.id.Direction;
import dc1520.railway.id.Parity;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A train's planned journey without a reversal, with a call at every station and post on its way, passed ones included.
 * It may come to a station more than once, so a call is known by its index, or by its station and {@link #visit}.
 *
 * @param number the one under which it starts
 * @param startDirection the way it faces on its first track, on that station's plan
 * @param length metres
 * @param load empty if nothing is known of it
 * @param stays whether the train stays on its last track, stabled or to turn back, and is not taken off the line
 */
public record PlannedRun(
        RunId id,
        String number,
        Category category,
        @JsonProperty("parity") Direction startDirection,
        double length,
        int maxSpeedKmh,
        List<PlannedCall> calls,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Load> load,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean stays) {
    /** A train stands ready on its first track this long before it is due to leave, if the track is free by then. */
    public static final Duration READY_BEFORE = Duration.ofMinutes(3);

    /** A train waits this long past its departure for a late one that is planned over its first track before it. */
    public static final Duration WAITS_FOR_TRACK = Duration.ofMinutes(30);

    /** A train stands on its last track this long before it is taken off the line. */
    public static final Duration REMOVED_AFTER = Duration.ofMinutes(1);

    /** A run of unknown load, which is taken off the line at its end. */
    public PlannedRun(
            RunId id,
            String number,
            Category category,
            Direction startDirection,
            double length,
            int maxSpeedKmh,
            List<PlannedCall> calls) {
        this(id, number, category, startDirection, length, maxSpeedKmh, calls, Optional.empty(), false);
    }

    /** @deprecated Give a {@link Direction}. */
    @Deprecated
    public PlannedRun(
            RunId id,
            String number,
            Category category,
            Parity parity,
            double length,
            int maxSpeedKmh,
            List<PlannedCall> calls) {
        this(id, number, category, parity.direction(), length, maxSpeedKmh, calls);
    }

    /** @deprecated A train's direction changes its label on the way. Use {@link #sectionAfter} or {@link #startDirection}. */
    @Deprecated
    public Parity parity() {
        return Parity.of(startDirection);
    }

    public PlannedCall first() {
        return calls.get(0);
    }

    public PlannedCall last() {
        return calls.get(calls.size() - 1);
    }

    /** Its first call at this station. */
    public Optional<PlannedCall> callAt(StationId station) {
        return calls.stream().filter(call -> call.station().equals(station)).findFirst();
    }

    /** The call that follows its first at this station. */
    public Optional<PlannedCall> callAfter(StationId station) {
        return calls.stream()
                .dropWhile(call -> !call.station().equals(station))
                .skip(1)
                .findFirst();
    }

    /** How many of its earlier calls are at the station of this one. */
    public int visit(int index) {
        StationId station = calls.get(index).station();
        return (int) calls.subList(0, index).stream()
                .filter(call -> call.station().equals(station))
                .count();
    }

    /** The index of its call at a station, with its visits there counted from 0. */
    public OptionalInt indexOf(StationId station, int visit) {
        return IntStream.range(0, calls.size())
                .filter(i -> calls.get(i).station().equals(station))
                .skip(visit)
                .findFirst();
    }

    /** The index of its first call at a station that is not before the given call. */
    public OptionalInt nextIndexOf(StationId station, int from) {
        return IntStream.range(from, calls.size())
                .filter(i -> calls.get(i).station().equals(station))
                .findFirst();
    }

    /** The line section from this call to the next; empty after the last call, or if the line has no such section. */
    public Optional<DirectedSection> sectionAfter(int index, Line line) {
        PlannedCall call = calls.get(index);
        return index + 1 == calls.size()
                ? Optional.empty()
                : line.network().between(call.station(), calls.get(index + 1).station(), call.onward());
    }

    /** The line section from the call before to this one; empty for the first call. */
    public Optional<DirectedSection> sectionBefore(int index, Line line) {
        return index == 0 ? Optional.empty() : sectionAfter(index - 1, line);
    }

    /** The number under which it leaves this call. */
    public String numberAfter(int index) {
        return calls.subList(0, index + 1).stream()
                .flatMap(call -> call.newNumber().stream())
                .reduce(number, (earlier, later) -> later);
    }

    /** Every number that it is planned under, in order. */
    public Stream<String> numbers() {
        return Stream.concat(Stream.of(number), calls.stream().flatMap(call -> call.newNumber().stream()));
    }

    /** The same train over other calls. */
    public PlannedRun over(List<PlannedCall> otherCalls) {
        return new PlannedRun(id, number, category, startDirection, length, maxSpeedKmh, otherCalls, load, stays);
    }

    /** The same journey for another consist. */
    public PlannedRun carrying(double metres, Load carried) {
        Optional<Load> known = Optional.of(carried).filter(any -> !carried.equals(Load.UNKNOWN));
        return new PlannedRun(id, number, category, startDirection, metres, maxSpeedKmh, calls, known, stays);
    }

    public PlannedRun staying(boolean atItsEnd) {
        return new PlannedRun(id, number, category, startDirection, length, maxSpeedKmh, calls, load, atItsEnd);
    }

    /** The same train as a run with another id, number or start. */
    public PlannedRun startingAs(RunId otherId, String otherNumber, Direction facing) {
        return new PlannedRun(otherId, otherNumber, category, facing, length, maxSpeedKmh, calls, load, stays);
    }

    /** Whether it can be run on a line, which may be a later version of the one that it was planned for. */
    public boolean fits(Line line) {
        return calls.stream().allMatch(call -> line.has(call.station()) && hasTrack(line.station(call.station()), call))
                && IntStream.range(0, calls.size() - 1).allMatch(i -> hasWayOn(i, line));
    }

    private static boolean hasTrack(Station station, PlannedCall call) {
        return station.post()
                ? call.track().isEmpty()
                : station.track(call.track()).isPresent();
    }

    private boolean hasWayOn(int index, Line line) {
        return sectionAfter(index, line)
                .filter(way -> calls.get(index).halts().stream()
                        .allMatch(stop -> way.section().halts().stream()
                                .anyMatch(halt -> halt.id().equals(stop.halt()))))
                .isPresent();
    }
}
