package dc1520.server.traindata;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.RunId;
import dc1520.railway.time.RailwayClock;
import dc1520.server.details.internal.Particulars;
import dc1520.server.details.internal.TrainDetails;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.inbound.internal.TrainMatch;
import dc1520.server.inbound.internal.TrainName;
import dc1520.server.journal.Archive;
import dc1520.server.journal.internal.query.TrainDetailsRows;
import dc1520.server.store.Database;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Finds trains in the stored records and among those that the areas know now. */
@Component
class TrainSearch {
    static final int MOST = 30;

    /** The describer waits no longer for a train to appear. */
    private static final Duration WAITED_FOR = Duration.ofHours(6);

    enum TrainState {
        /** It is on the line. */
        OUT,
        /** It has a plan, and has not appeared. */
        EXPECTED,
        /** It has ended, was cancelled, or goes on under another run. */
        OVER
    }

    /**
     * @param number the one that it carries, or last carried
     * @param station where it is, is to start, or was last timed
     * @param time when it is to start, or was last timed
     */
    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    record FoundTrain(
            RunId run,
            String number,
            TrainState state,
            Optional<StationId> station,
            Optional<Instant> time,
            Optional<TrainDetails> details) {}

    private final AreaQuestions questions;
    private final Archive archive;
    private final RailwayClock clock;
    private final TrainDetailsRows rows;

    TrainSearch(AreaQuestions questions, Archive archive, Database database, RailwayClock clock) {
        this.clock = clock;
        this.questions = questions;
        this.archive = archive;
        this.rows = new TrainDetailsRows(database);
    }

    /** Those that are out come first, then those that are expected, then the latest. */
    List<FoundTrain> find(String name, Optional<Instant> before) {
        Map<RunId, TrainDetails> stored = new LinkedHashMap<>();
        rows.named(name, before, MOST).forEach(details -> stored.put(details.run(), details));
        List<TrainName> names =
                new ArrayList<>(stored.keySet().stream().map(TrainName::of).toList());
        if (before.isEmpty()) {
            names.add(new TrainName(Optional.empty(), Particulars.index(name), Optional.of(name)));
        }
        Map<RunId, TrainMatch> known = nearest(questions.search(names));

        return Stream.concat(stored.keySet().stream(), known.keySet().stream())
                .distinct()
                .map(run -> found(run, Optional.ofNullable(known.get(run)), Optional.ofNullable(stored.get(run))))
                .sorted(Comparator.comparing(FoundTrain::state))
                .limit(MOST)
                .toList();
    }

    /** A run as the area knows it that has its train, or else its plan. */
    Optional<TrainMatch> locate(RunId run) {
        AreaQuestions.Answers<AreaQuestions.Found> answers = questions.search(List.of(TrainName.of(run)));
        Optional<TrainMatch> match = Optional.ofNullable(nearest(answers).get(run));
        if (match.isEmpty() && !answers.complete()) {
            throw AreaQuestions.areaAway();
        }
        return match;
    }

    private static Map<RunId, TrainMatch> nearest(AreaQuestions.Answers<AreaQuestions.Found> answers) {
        Map<RunId, TrainMatch> known = new LinkedHashMap<>();
        answers.all().stream()
                .flatMap(area -> area.trains().stream())
                .sorted(Comparator.comparing(TrainMatch::standing))
                .forEach(match -> known.putIfAbsent(match.run(), match));
        return known;
    }

    private FoundTrain found(RunId run, Optional<TrainMatch> match, Optional<TrainDetails> details) {
        Optional<ActualCall> last = archive.calls(run).stream()
                .filter(row -> !row.withdrawn())
                .map(ExecutedCall::call)
                .max(Comparator.comparing(
                        call -> call.departure().or(call::arrival).orElse(Instant.MIN)));
        Optional<Instant> starts = match.flatMap(TrainMatch::starts);
        TrainState state = switch (match.map(TrainMatch::standing).orElse(TrainMatch.Standing.GONE)) {
            case HERE, NEARBY -> TrainState.OUT;
            case PLANNED ->
                last.isEmpty()
                                && starts.filter(clock.now().minus(WAITED_FOR)::isAfter)
                                        .isEmpty()
                        ? TrainState.EXPECTED
                        : TrainState.OVER;
            case GONE -> TrainState.OVER;
        };
        Optional<StationId> now = match.flatMap(TrainMatch::station);
        return new FoundTrain(
                run,
                match.filter(any -> state != TrainState.OVER)
                        .map(TrainMatch::number)
                        .or(() -> details.flatMap(TrainDetails::lastNumber))
                        .or(() -> last.map(ActualCall::number))
                        .or(() -> match.map(TrainMatch::number))
                        .orElse("—"),
                state,
                state == TrainState.OVER ? last.map(ActualCall::station).or(() -> now) : now,
                last.flatMap(call -> call.departure().or(call::arrival)).or(() -> starts),
                details);
    }
}
