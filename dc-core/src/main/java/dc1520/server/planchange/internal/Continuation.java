package dc1520.server.planchange.internal;

import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RoutableWays.Stand;
import dc1520.server.core.Phrase;
import dc1520.server.plan.internal.Start;
import dc1520.server.train.internal.TrainNumberFormat;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Drafts the run under which a train goes on from a track where it turns back or has been stabled. A run has no
 * reversal, and a stabled train may leave days later under another number, so each is a run of its own.
 *
 * @param former gives the train's kind, length and load
 * @param number the one that the train carries now
 */
record Continuation(Drafting drafting, PlannedRun former, String number) {
    /** A suburban train has a cab at each end. Any other has its locomotive brought round. */
    private static final Duration CHANGING_CABS = Duration.ofMinutes(5);

    private static final Duration RUNNING_ROUND = Duration.ofMinutes(15);
    /** A typed number means the nearest run within this time, so a number that nobody asked for keeps clear of them all. */
    private static final Duration OTHER_DAY = Duration.ofHours(12);

    private static final Pattern PLAIN_NUMBER = Pattern.compile("(\\d{1,5})(\\D*)");

    /**
     * @param arrived how the train comes to stand
     * @param starts the ways in which it may leave
     * @param there when it is on that track
     */
    RevisedRun from(Stand arrived, List<Stand> starts, StationId to, Instant there) {
        PathLaying paths = new PathLaying(drafting);
        StationId station = arrived.track().section().station();
        List<DirectedSection> exits = starts.stream()
                .flatMap(stand -> drafting.ways.from(stand).stream())
                .toList();
        List<DirectedSection> way = paths.way(exits, to).orElseThrow(() -> paths.noWay(station, to));
        Stand start = starts.stream()
                .filter(stand -> drafting.ways.from(stand).contains(way.get(0)))
                .findFirst()
                .orElseThrow();
        boolean reverses = !start.equals(arrived);
        Duration needed = !reverses
                ? PlannedRun.READY_BEFORE
                : former.category() == Category.SUBURBAN ? CHANGING_CABS : RUNNING_ROUND;
        Instant leaves = drafting.futureTime().orElse(there.plus(needed));
        ImpossibleChange.unless(
                leaves.isAfter(there.minusSeconds(60)),
                Phrase.of("plan.too-early", "train", number, "station", drafting.name(station)));
        PlannedRun standing = former.over(
                reverses && former.category().carriesPassengers()
                        ? stopsOnTheWayBack(start, leaves)
                        : List.of(Calls.start(station, start.track().name(), leaves)));
        PlannedRun laid = paths.lay(standing, 0, Optional.of(start), way, leaves);
        String next = drafting.edit.number().orElseGet(() -> reverses ? oppositeNumber(laid) : number);
        PlannedRun run = laid.startingAs(drafting.newRun(next, leaves), next, start.facing());
        if (!next.equals(number)) {
            drafting.requireNumber(run, Set.of(former.id()));
        }
        return RevisedRun.unchanged(run, Optional.empty())
                .starting(new Start(Start.Kind.CONTINUATION, drafting.now))
                .continuing(new RevisedRun.Former(former.id(), number));
    }

    /** Its calls so far in reverse, from which the way back takes its stops. Only their lengths count, not their times. */
    private List<PlannedCall> stopsOnTheWayBack(Stand start, Instant leaves) {
        StationId station = start.track().section().station();
        int turn = former.nextIndexOf(station, 1).orElse(0);
        List<PlannedCall> calls = new ArrayList<>();
        for (int index = turn; index >= 0; index--) {
            PlannedCall call = former.calls().get(index);
            Instant arrived = Calls.arrival(call);
            Optional<PlannedCall> before =
                    index == 0 ? Optional.empty() : Optional.of(former.calls().get(index - 1));
            List<HaltCall> halts = new ArrayList<>();
            before.map(PlannedCall::halts)
                    .orElse(List.of())
                    .forEach(halt -> halts.add(
                            0,
                            new HaltCall(
                                    halt.halt(),
                                    leaves.plus(Duration.between(halt.departure(), arrived)),
                                    leaves.plus(Duration.between(halt.arrival(), arrived)))));
            calls.add(new PlannedCall(
                    index == turn ? station : call.station(),
                    index == turn ? start.track().name() : "",
                    Optional.of(leaves.minus(Duration.between(arrived, call.time())))
                            .filter(any -> !calls.isEmpty()),
                    Optional.of(leaves),
                    call.stop() || index == turn,
                    before.flatMap(PlannedCall::onward),
                    List.copyOf(halts),
                    Optional.empty()));
        }
        return calls;
    }

    /** The nearest free number of the other parity. One that is not a plain number, as a made-up one, stays. */
    private String oppositeNumber(PlannedRun run) {
        Matcher plain = PLAIN_NUMBER.matcher(number);
        if (!plain.matches() || !TrainNumberFormat.wellFormed(number)) {
            return number;
        }
        int digits = Integer.parseInt(plain.group(1));
        return Stream.iterate(digits % 2 == 1 || digits == 0 ? digits + 1 : digits - 1, other -> other + 2)
                .map(other -> other + plain.group(2))
                .filter(other -> !drafting.numberTaken(other, run, Set.of(former.id()), OTHER_DAY))
                .findFirst()
                .orElseThrow();
    }
}
