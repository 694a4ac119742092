package dc1520.server.report;

import dc1520.railway.plan.RunId;
import dc1520.server.annotation.Annotation;
import dc1520.server.annotation.Mark;
import dc1520.server.annotation.Place;
import dc1520.server.annotation.Subject;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says which causes of delay a report counts. A cause counts where and when the loss that it explains does, or else one
 * report would show its minutes under the cause and another the same minutes as having none.
 */
final class EnteredDelayCauses {

    /** A cause explains a loss this near to its own time. A report needs the causes and runs of this margin too. */
    static final Duration MARGIN = Duration.ofHours(6);

    /** @param number the one that the train had at the cause's place */
    record Cause(Annotation entry, Subject.Delay delay, String number) {}

    private final Coverage coverage;
    private final Map<RunId, List<Cause>> entered;
    private final Map<RunId, List<Cause>> counted = new HashMap<>();

    EnteredDelayCauses(Coverage coverage, List<Annotation> annotations) {
        this.coverage = coverage;
        entered = annotations.stream()
                .flatMap(entry -> entry.mark().subject() instanceof Subject.Delay delay
                        ? Stream.of(new Cause(entry, delay, delay.number()))
                        : Stream.empty())
                .collect(Collectors.groupingBy(cause -> cause.delay().run()));
        entered.forEach((run, causes) -> counted.put(
                run,
                causes.stream()
                        .filter(cause -> covers(cause.entry().mark(), List.of()))
                        .toList()));
    }

    /** Sets a run's causes against its times, and gives those that count. */
    List<Cause> add(TrainRecord run) {
        if (!entered.containsKey(run.id())) {
            return List.of();
        }
        List<RunLateness.Timing> timings = RunLateness.of(run).timings();
        List<Cause> causes = entered.get(run.id()).stream()
                .filter(cause -> covers(cause.entry().mark(), timings))
                .map(cause -> new Cause(
                        cause.entry(),
                        cause.delay(),
                        run.numberAt(cause.entry().mark().place())))
                .toList();
        counted.put(run.id(), causes);
        return causes;
    }

    /** All that count, oldest first. */
    List<Cause> all() {
        return counted.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(
                                (Cause cause) -> cause.entry().mark().from())
                        .thenComparing(cause -> cause.entry().id().toString()))
                .toList();
    }

    /** A cause at a place where its train lost nothing counts at its own station and time. */
    private boolean covers(Mark mark, List<RunLateness.Timing> timings) {
        return lossExplained(mark, timings)
                .map(loss -> coverage.has(loss.station(), loss.at()))
                .orElseGet(() -> coverage.has(mark.place().station(), mark.from()));
    }

    /** The loss on the cause's line section or, failing that, the greatest at its stations. */
    private static Optional<RunLateness.Timing> lossExplained(Mark mark, List<RunLateness.Timing> timings) {
        Place place = mark.place();
        return timings.stream()
                .filter(timing -> timing.lost() > 0 && place.touches(timing.station()))
                .filter(timing ->
                        Duration.between(mark.from(), timing.at()).abs().compareTo(MARGIN) < 0)
                .max(Comparator.comparing((RunLateness.Timing timing) ->
                                timing.from().filter(place::touches).isPresent())
                        .thenComparingLong(RunLateness.Timing::lost));
    }
}
