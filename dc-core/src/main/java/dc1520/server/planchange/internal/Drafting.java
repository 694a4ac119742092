package dc1520.server.planchange.internal;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Location;
import dc1520.railway.line.Station;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RoutableWays;
import dc1520.railway.plan.internal.TrackLimits;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.Minutes;
import dc1520.server.routing.Surroundings;
import dc1520.server.train.Train;
import dc1520.server.train.internal.TrainNumberFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the rules for one draft share: the area's knowledge, the checks that most of them make, and the warnings so far. */
final class Drafting {
    /** No change sets a time further than this from now. */
    static final Duration FURTHEST = Duration.ofHours(24);

    /** Two runs may share a number if this much time lies between them. */
    private static final Duration NUMBER_APART = Duration.ofHours(2);

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm");

    final Surroundings around;
    final Line line;
    final Instant now;
    final RoutableWays ways;
    final TrackLimits limits;
    final RevisedRuns revised;
    final PlanEdit edit;
    private final List<Phrase> warnings = new ArrayList<>();

    Drafting(Surroundings around, RoutableWays ways, TrackLimits limits, RevisedRuns revised, PlanEdit edit) {
        this.around = around;
        this.line = around.desk().line();
        this.now = around.desk().now().truncatedTo(ChronoUnit.SECONDS);
        this.ways = ways;
        this.limits = limits;
        this.revised = revised;
        this.edit = edit;
    }

    void warn(Phrase warning) {
        warnings.add(warning);
    }

    PlanDraft draft(Phrase text, StationId station, RevisedRun changed) {
        return draft(text, station, List.of(changed), Optional.empty());
    }

    PlanDraft draft(Phrase text, StationId station, List<RevisedRun> runs, Optional<Integer> firstLaid) {
        return new PlanDraft(
                text, station, runs, firstLaid, warnings.stream().distinct().toList());
    }

    String name(StationId place) {
        return line.network().location(place).map(Location::name).orElse(place.name());
    }

    String clock(Instant time) {
        return CLOCK.format(Minutes.of(time, line.timeZone()));
    }

    /** The index of a run's next call at a station. */
    int callAt(RunStanding subject, StationId station) {
        PlannedRun run = subject.plan();
        ImpossibleChange.unless(
                run.callAt(station).isPresent(),
                Phrase.of("plan.not-on-way", "train", subject.number(), "station", name(station)));
        return run.nextIndexOf(station, subject.left()).orElseThrow(() -> hasLeft(subject, station));
    }

    ImpossibleChange hasLeft(RunStanding subject, StationId station) {
        return new ImpossibleChange(Phrase.of("plan.has-left", "train", subject.number(), "station", name(station)));
    }

    /** Refuses a change at a call that the train has left, or has its route out of. */
    void requireFree(RunStanding subject, int call) {
        StationId station = subject.plan().calls().get(call).station();
        if (call < subject.left()) {
            throw hasLeft(subject, station);
        }
        ImpossibleChange.unless(
                call >= subject.free(),
                Phrase.of("plan.route-set", "train", subject.number(), "station", name(station)));
    }

    /** Refuses to move the end of a run whose train is to go on from there under another. */
    void requireOpenEnd(RunStanding subject) {
        ImpossibleChange.unless(
                subject.state().continuedBy().isEmpty(),
                Phrase.of(
                        "plan.continued",
                        "train",
                        subject.number(),
                        "station",
                        name(subject.plan().last().station())));
    }

    Station withTracks(StationId id) {
        ImpossibleChange.unless(
                line.has(id) && !line.station(id).post(), Phrase.of("plan.no-tracks", "station", name(id)));
        return line.station(id);
    }

    /** The time that the edit gives, which may not lie in the past. */
    Optional<Instant> futureTime() {
        edit.time()
                .ifPresent(time -> ImpossibleChange.unless(
                        !time.isBefore(now.minusSeconds(60)) && !time.isAfter(now.plus(FURTHEST)),
                        Phrase.of("plan.bad-time")));
        return edit.time();
    }

    /** Refuses a number that people could take for another train's. */
    void requireNumber(PlannedRun run, Set<RunId> own) {
        ImpossibleChange.unless(TrainNumberFormat.wellFormed(run.number()), Phrase.of("train.bad-number"));
        ImpossibleChange.unless(
                !numberTaken(run.number(), run, own), Phrase.of("plan.number-taken", "number", run.number()));
    }

    boolean numberTaken(String number, PlannedRun wanting, Set<RunId> own) {
        return numberTaken(number, wanting, own, NUMBER_APART);
    }

    boolean numberTaken(String number, PlannedRun wanting, Set<RunId> own, Duration apart) {
        String folded = LookAlikes.fold(number);
        Instant from = wanting.first().time().minus(apart);
        Instant until = wanting.last().time().plus(apart);
        Stream<String> planned = around.plans().runs().stream()
                .filter(run -> !own.contains(run.id())
                        && run.first().time().isBefore(until)
                        && run.last().time().isAfter(from))
                .flatMap(PlannedRun::numbers);
        Stream<String> carried = around.describer().trains().stream()
                .filter(train -> !own.contains(train.run()) && from.isBefore(now))
                .map(Train::number);
        return Stream.concat(planned, carried)
                .anyMatch(other -> LookAlikes.fold(other).equals(folded));
    }

    /** An id that no run has, for a train that leaves at this time. */
    RunId newRun(String number, Instant leaves) {
        String name = LocalDate.ofInstant(leaves, line.timeZone()) + "/" + number + "+" + clock(leaves);
        return Stream.iterate(1, repeat -> repeat + 1)
                .map(repeat -> new RunId(repeat == 1 ? name : name + "~" + repeat))
                .filter(id ->
                        around.plans().run(id).isEmpty() && revised.find(id).isEmpty())
                .findFirst()
                .orElseThrow();
    }
}
