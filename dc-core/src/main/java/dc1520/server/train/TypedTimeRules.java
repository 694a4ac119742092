package dc1520.server.train;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.core.Desk;
import dc1520.server.core.Phrase;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.graph.ExecutedGraph;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Checks the times of a typed call against the clock, and against the train's calls before and after it. */
final class TypedTimeRules {
    /** An area keeps its rows for a little longer than this. */
    private static final Duration OLDEST = Duration.ofHours(12);

    /** The times of one of the train's other calls. */
    private record Other(int call, StationId station, Optional<Instant> arrival, Optional<Instant> departure) {}

    private final Desk desk;
    private final ExecutedGraph graph;

    TypedTimeRules(Desk desk, ExecutedGraph graph) {
        this.desk = desk;
        this.graph = graph;
    }

    /** @param time the one of the call's times that is being typed */
    Optional<Phrase> against(TypedCall call, Instant time, Optional<CallMatcher> plan, Optional<Movement> train) {
        return Phrase.of("graph.in-the-future")
                .when(time.isAfter(desk.now()))
                .or(() -> Phrase.of("typed.too-old", "hours", OLDEST.toHours())
                        .when(time.plus(OLDEST).isBefore(desk.now())))
                .or(() -> Phrase.of("graph.leaves-before-arrival")
                        .when(call.arrival().filter(call.time()::isBefore).isPresent()))
                .or(() -> call.call().flatMap(index -> outOfOrder(index, time, others(plan.orElseThrow(), train))));
    }

    private Optional<Phrase> outOfOrder(int index, Instant time, List<Other> others) {
        Optional<Phrase> early = others.stream()
                .filter(other -> other.call() < index)
                .max(Comparator.comparing(Other::call))
                .flatMap(other -> other.departure()
                        .or(other::arrival)
                        .filter(time::isBefore)
                        .map(left ->
                                Phrase.of("graph.before-previous-call", "station", name(other), "time", words(left))));
        return early.or(() -> others.stream()
                .filter(other -> other.call() > index)
                .min(Comparator.comparing(Other::call))
                .flatMap(other -> other.arrival()
                        .or(other::departure)
                        .filter(time::isAfter)
                        .map(came -> Phrase.of("graph.after-next-call", "station", name(other), "time", words(came)))));
    }

    /** An estimate, or a row under a number that is only a guess, refutes nothing. */
    private List<Other> others(CallMatcher plan, Optional<Movement> train) {
        PlannedRun run = plan.run();
        boolean guessed = train.filter(it -> it.label().doubtful()).isPresent();
        List<Other> others = new ArrayList<>();
        for (int call = 0; call < run.calls().size(); call++) {
            Optional<ActualCall> row = graph.row(run.id(), run.calls().get(call).station(), run.visit(call))
                    .filter(it -> !it.withdrawn() && !it.estimated() && (it.typed() || !guessed))
                    .map(ExecutedCall::call);
            if (row.isPresent()) {
                others.add(new Other(
                        call,
                        row.get().station(),
                        row.get().arrival(),
                        row.get().departure()));
            }
        }
        for (TypedCall typed :
                train.flatMap(Movement::typed).map(TypedWay::calls).orElse(List.of())) {
            typed.call()
                    .filter(any -> !desk.owns(typed.station()))
                    .ifPresent(
                            call -> others.add(new Other(call, typed.station(), typed.arrival(), typed.departure())));
        }
        return others;
    }

    private String name(Other other) {
        return desk.line().station(other.station()).name();
    }

    String words(Instant time) {
        return DateTimeFormatter.ofPattern("HH:mm:ss")
                .format(time.atZone(desk.line().timeZone()));
    }
}
