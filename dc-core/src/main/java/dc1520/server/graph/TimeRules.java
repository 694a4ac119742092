package dc1520.server.graph;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.server.core.Phrase;
import dc1520.server.graph.CorrectTimes.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Checks a typed time against what the indications gave for its call, and against the train's calls on either side. */
record TimeRules(Line line) {

    /** No indication is this far out, so such a time has a wrong date. */
    private static final Duration FURTHEST = Duration.ofHours(12);

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm:ss");

    /** The order of a train's calls is that of the indications, which no correction can upset. */
    private static final Comparator<ExecutedCall> ALONG_THE_WAY = Comparator.comparing(
            row -> row.indicated().present().stream().findFirst().orElse(Instant.MIN));

    /** A time that stays as it is goes unchecked, so that a row with two wrong times can be mended one by one. */
    Optional<Phrase> against(ExecutedCall row, Times wanted, Collection<ExecutedCall> run) {
        Optional<Instant> arrival = wanted.arrival()
                .filter(any -> !wanted.arrival().equals(row.call().arrival()));
        Optional<Instant> departure = wanted.departure()
                .filter(any -> !wanted.departure().equals(row.call().departure()));
        List<ExecutedCall> others = run.stream()
                .filter(other -> !other.withdrawn() && !other.key().equals(row.key()))
                .toList();
        return new Times(arrival, departure)
                .present().stream()
                        .flatMap(time -> tooFar(row, time).or(() -> outOfOrder(row, time, others)).stream())
                        .findFirst();
    }

    /** A train that was not seen to leave may have stood for any length of time. */
    private Optional<Phrase> tooFar(ExecutedCall row, Instant time) {
        Times indicated = row.indicated();
        Optional<Instant> missed = indicated.present().stream()
                .findFirst()
                .filter(first -> time.isBefore(first.minus(FURTHEST)))
                .or(() -> indicated.departure().filter(last -> time.isAfter(last.plus(FURTHEST))));
        return missed.map(recorded -> Phrase.of(
                "graph.too-far", "time", words(time), "hours", FURTHEST.toHours(), "recorded", words(recorded)));
    }

    private Optional<Phrase> outOfOrder(ExecutedCall row, Instant time, List<ExecutedCall> others) {
        Optional<ExecutedCall> before = others.stream()
                .filter(other -> ALONG_THE_WAY.compare(other, row) < 0)
                .max(ALONG_THE_WAY);
        Optional<ExecutedCall> after = others.stream()
                .filter(other -> ALONG_THE_WAY.compare(other, row) > 0)
                .min(ALONG_THE_WAY);
        return before.map(ExecutedCall::call)
                .flatMap(call -> call.departure()
                        .or(call::arrival)
                        .filter(time::isBefore)
                        .map(left -> Phrase.of(
                                "graph.before-previous-call", "station", name(call.station()), "time", words(left))))
                .or(() -> after.map(ExecutedCall::call)
                        .flatMap(call -> call.arrival()
                                .or(call::departure)
                                .filter(time::isAfter)
                                .map(came -> Phrase.of(
                                        "graph.after-next-call",
                                        "station",
                                        name(call.station()),
                                        "time",
                                        words(came)))));
    }

    private String name(StationId station) {
        return line.has(station) ? line.station(station).name() : station.name();
    }

    private String words(Instant time) {
        return CLOCK.format(time.atZone(line.timeZone()));
    }
}
