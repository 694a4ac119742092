package dc1520.server.inbound.internal;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RunCall;
import dc1520.server.details.internal.Detail;
import dc1520.server.details.internal.DetailsEntry;
import dc1520.server.details.internal.TrainDetails;
import dc1520.server.details.internal.TrainRecords;
import dc1520.server.inbound.internal.TrainMatch.Basis;
import dc1520.server.inbound.internal.TrainMatch.Standing;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.planchange.internal.RevisedRuns;
import dc1520.server.routing.Surroundings;
import dc1520.server.train.Train;
import dc1520.server.train.internal.TrainNumberFormat;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the run that a message names, among those that an area knows. */
final class TrainMatcher {
    /** A number means a run that is under way no further than this from the time in question. */
    private static final Duration SAME_DAY = Duration.ofHours(12);

    /** An announcement of a number is of a new train, if the last one left this long before. */
    private static final Duration SAME_DEPARTURE = Duration.ofHours(2);

    private final Surroundings around;
    private final RevisedRuns revised;
    private final TrainRecords records;
    private final DetailsEntry entry;

    /** The planned runs by each of their folded numbers, since waiting messages ask again and again. */
    private final Map<String, List<RunId>> planned = new HashMap<>();

    private long planEdition = -1;

    TrainMatcher(Surroundings around, RevisedRuns revised, TrainRecords records, DetailsEntry entry) {
        this.around = around;
        this.revised = revised;
        this.records = records;
        this.entry = entry;
    }

    Optional<TrainMatch> of(TrainMessage message) {
        Instant about = message.about().orElse(around.desk().now());
        boolean announces = message.kind() == TrainMessage.Kind.ANNOUNCE;
        return all(message.train(), about)
                .filter(match -> !announces || announcedAgain(match, about))
                .min(TrainMatch.BEST_FIRST);
    }

    /** A number does not mean a train with another index. */
    Stream<TrainMatch> all(TrainName name, Instant about) {
        if (name.run().isPresent()) {
            return name.run().flatMap(run -> match(run, Basis.RUN, about)).stream();
        }
        Stream<TrainMatch> byIndex = name.index().stream()
                .flatMap(index -> records.all().stream()
                        .filter(details -> details.particulars().index().equals(index))
                        .flatMap(details -> match(details.run(), Basis.INDEX, about).stream()));
        Stream<TrainMatch> byNumber = name.number().stream()
                .flatMap(number -> byNumber(number, about))
                .filter(match -> name.index().isEmpty()
                        || !Detail.INDEX.knownIn(records.of(match.run()).particulars()));
        return Stream.concat(byIndex, byNumber);
    }

    private Stream<TrainMatch> byNumber(String number, Instant about) {
        String folded = LookAlikes.fold(number);
        Predicate<String> same =
                other -> LookAlikes.fold(other).equals(folded) || other.equals(number + TrainNumberFormat.MADE_UP);
        return Stream.of(
                        around.describer().trains().stream()
                                .filter(train -> same.test(train.number()))
                                .map(Train::run),
                        plannedUnder(folded).stream(),
                        revised.all().stream()
                                .filter(run ->
                                        run.cancelled() && run.plan().numbers().anyMatch(same))
                                .map(RevisedRun::run),
                        records.all().stream()
                                .filter(details -> details.hasCarried(number))
                                .map(TrainDetails::run))
                .flatMap(runs -> runs)
                .distinct()
                .flatMap(
                        run -> match(
                                run,
                                entry.number(run).filter(same).isPresent() ? Basis.NUMBER : Basis.FORMER_NUMBER,
                                about)
                                .stream())
                .filter(match -> match.distance().compareTo(SAME_DAY) < 0);
    }

    private List<RunId> plannedUnder(String folded) {
        if (planEdition != around.plans().edition()) {
            planEdition = around.plans().edition();
            planned.clear();
            around.plans()
                    .runs()
                    .forEach(run -> run.numbers()
                            .forEach(
                                    number -> planned.computeIfAbsent(LookAlikes.fold(number), any -> new ArrayList<>())
                                            .add(run.id())));
        }
        return planned.getOrDefault(folded, List.of());
    }

    private Optional<TrainMatch> match(RunId run, Basis basis, Instant about) {
        Optional<Train> train = around.describer().train(run);
        Optional<PlannedRun> plan = plan(run);
        Instant now = around.desk().now();
        Instant noted = records.of(run).changed();
        Instant from = plan.map(known -> known.first().time()).orElse(train.isPresent() ? Instant.EPOCH : noted);
        Instant until = plan.map(known -> known.last().time()).orElse(noted);
        Duration distance = Collections.max(List.of(
                Duration.ZERO,
                Duration.between(about, train.isPresent() && now.isBefore(from) ? now : from),
                Duration.between(train.isPresent() && now.isAfter(until) ? now : until, about)));
        Optional<StationId> station =
                entry.station(run).or(() -> plan.map(known -> known.first().station()));

        return entry.number(run)
                .or(() -> plan.map(PlannedRun::number))
                .map(number -> new TrainMatch(
                        run,
                        number,
                        station,
                        basis,
                        standing(run, train),
                        distance,
                        plan.map(known -> known.first().time())));
    }

    private Standing standing(RunId run, Optional<Train> train) {
        if (train.isPresent()) {
            return around.desk().owns(train.get().head()) ? Standing.HERE : Standing.NEARBY;
        }
        boolean superseded = records.all().stream()
                .anyMatch(other -> other.formerRuns().contains(run)
                        && around.describer().train(other.run()).isPresent());
        return superseded || around.plans().run(run).isEmpty() ? Standing.GONE : Standing.PLANNED;
    }

    private boolean announcedAgain(TrainMatch match, Instant leaves) {
        if (match.basis() == Basis.RUN || match.basis() == Basis.INDEX) {
            return match.basis() == Basis.RUN || !endedBefore(match.run(), leaves);
        }
        boolean awaited = match.standing() == Standing.PLANNED
                && (around.plans().published(match.run()).isPresent() || !appeared(match.run()));
        return match.basis() == Basis.NUMBER
                && (awaited
                        || plan(match.run())
                                        .map(run -> Duration.between(run.first().time(), leaves))
                                        .orElse(match.distance())
                                        .abs()
                                        .compareTo(SAME_DEPARTURE)
                                < 0);
    }

    /** The same consist may be announced for another journey. */
    private boolean endedBefore(RunId run, Instant time) {
        return around.describer().train(run).isEmpty()
                && appeared(run)
                && plan(run).filter(plan -> plan.last().time().isBefore(time)).isPresent();
    }

    /** Whether the area has seen the run's train. */
    boolean appeared(RunId run) {
        return around.describer().train(run).isPresent()
                || plan(run)
                        .filter(plan -> around.seenFrom(new RunCall(plan, 0)))
                        .isPresent();
    }

    /** As it stands, or stood before it was cancelled. */
    private Optional<PlannedRun> plan(RunId run) {
        return around.plans().run(run).or(() -> revised.find(run).map(RevisedRun::plan));
    }
}
