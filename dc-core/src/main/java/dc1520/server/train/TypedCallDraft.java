package dc1520.server.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.graph.TypeTime;
import dc1520.server.train.internal.TrainNumberFormat;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One call of one train as it stands before a person types a time, with the defaults for what they leave out.
 *
 * @param call its index in the planned run
 * @param train as the describer follows it, or did until lately
 * @param row what the executed graph has of it
 */
record TypedCallDraft(
        Line line,
        TrainLabel label,
        Station station,
        int visit,
        Optional<CallMatcher> plan,
        Optional<Integer> call,
        Optional<Movement> train,
        Optional<ExecutedCall> row) {

    Optional<Instant> arrival() {
        return row.flatMap(it -> it.call().arrival());
    }

    Optional<Instant> departure() {
        return row.flatMap(it -> it.call().departure());
    }

    /** The time that an event would replace. */
    Optional<Instant> time(TypeTime.Event event) {
        return switch (event) {
            case ARRIVAL -> arrival();
            case DEPARTURE -> departure();
            case PASS -> departure().or(this::arrival);
        };
    }

    /** The number under which the train leaves. */
    String number() {
        return row.map(it -> it.call().number())
                .or(() -> plan.filter(it -> it.changesNumber() && !label.renumbered())
                        .flatMap(it -> call.map(it.run()::numberAfter)))
                .orElse(label.number());
    }

    /** The one typed before, the planned one, or else a main track. */
    String track() {
        return row.map(it -> it.call().track())
                .or(() -> plan.flatMap(
                        it -> call.map(index -> it.run().calls().get(index).track())))
                .or(() -> station.tracks().stream()
                        .min(Comparator.comparing((StationTrack it) -> !it.receives(direction()))
                                .thenComparing(it -> !it.main()))
                        .map(StationTrack::name))
                .orElse("");
    }

    /** The way that the train faces on the station's plan: as planned, as it came, or else as its number implies. */
    Direction direction() {
        return plan.flatMap(it -> call.map(it::direction))
                .or(() -> train.flatMap(this::facing))
                .orElseGet(() -> TrainNumberFormat.direction(label.number()));
    }

    private Optional<Direction> facing(Movement movement) {
        HeldSection head = movement.head();
        Optional<TypedCall> typed = movement.typedCall();
        if (typed.filter(it -> it.station().equals(station.id())).isPresent()) {
            return typed.map(TypedCall::direction);
        }
        Optional<LineSectionId> on = typed.flatMap(TypedCall::onward)
                .or(() -> line.lineTrackOf(head.section()).map(LineTrack::section));
        return line.network().leaving(station.id()).stream()
                .filter(way -> on.equals(Optional.of(way.section().id())))
                .findFirst()
                .map(way -> line.network().sideLeft(way).entering());
    }

    /** The line section typed before, the planned one, or else the only one ahead. */
    Optional<LineSectionId> onward() {
        List<DirectedSection> all = line.network().leaving(station.id());
        List<DirectedSection> ahead = all.stream()
                .filter(way -> all.size() == 1 || line.network().sideLeft(way).leaving() == direction())
                .toList();
        return row.flatMap(ExecutedCall::onward)
                .or(() -> plan.flatMap(it -> call.flatMap(index -> it.run().sectionAfter(index, line)))
                        .or(() -> ahead.size() == 1 ? Optional.of(ahead.get(0)) : Optional.empty())
                        .map(way -> way.section().id()));
    }

    TypedCall typed(
            String track, Optional<Instant> arrival, Optional<Instant> departure, Optional<LineSectionId> onward) {
        return new TypedCall(
                label,
                station.id(),
                visit,
                call,
                track,
                direction(),
                arrival,
                departure,
                departure.flatMap(any -> onward),
                List.of());
    }
}
