package dc1520.server.publish;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.RunId;
import dc1520.server.graph.ExecutedCall;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A record of the train events topic. It carries the whole row of the executed graph as it now stands. Other systems
 * rely on its fields, so it does not share them with the stored row.
 *
 * @param id the same whenever this event is sent again, and the record's key
 * @param sequence rises with each change of a row
 * @param typed whether a person has typed a time of it, at an unequipped station
 * @param index the train's, if it was known when the event was sent
 */
record TrainEvent(
        int version,
        String id,
        long sequence,
        Type type,
        RunId run,
        String number,
        Category category,
        StationId station,
        int visit,
        String track,
        Optional<Instant> arrival,
        Optional<Instant> departure,
        boolean estimated,
        boolean corrected,
        boolean withdrawn,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean typed,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<String> index) {
    static final int VERSION = 1;

    enum Type {
        ARRIVAL,
        DEPARTURE,
        PASS,
        CORRECTION;

        @JsonValue
        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The events for one change of a row. */
    static List<TrainEvent> of(long sequence, Optional<ExecutedCall> before, ExecutedCall row, Optional<String> index) {
        ActualCall call = row.call();
        return types(before.filter(old -> !old.withdrawn()), row).stream()
                .map(type -> new TrainEvent(
                        VERSION,
                        row.key() + "/" + sequence + "/" + type.word(),
                        sequence,
                        type,
                        call.run(),
                        call.number(),
                        row.category(),
                        call.station(),
                        row.visit(),
                        call.track(),
                        call.arrival(),
                        call.departure(),
                        row.estimated(),
                        row.correction().isPresent(),
                        row.withdrawn(),
                        row.typed(),
                        index))
                .toList();
    }

    private static List<Type> types(Optional<ExecutedCall> before, ExecutedCall row) {
        if (row.withdrawn()) {
            return before.isPresent() ? List.of(Type.CORRECTION) : List.of();
        }
        ActualCall call = row.call();
        boolean arrived = call.arrival().isPresent()
                && before.flatMap(old -> old.call().arrival()).isEmpty();
        boolean left = call.departure().isPresent()
                && before.flatMap(old -> old.call().departure()).isEmpty();
        if (left && call.arrival().equals(call.departure())) {
            return List.of(Type.PASS);
        }
        List<Type> types = new ArrayList<>();
        if (before.filter(old -> arrived || left ? contradicts(old.call(), call) : !old.equals(row))
                .isPresent()) {
            types.add(Type.CORRECTION);
        }
        if (arrived) {
            types.add(Type.ARRIVAL);
        }
        if (left) {
            types.add(Type.DEPARTURE);
        }
        return types;
    }

    private static boolean contradicts(ActualCall told, ActualCall call) {
        return (told.arrival().isPresent() && !told.arrival().equals(call.arrival()))
                || (told.departure().isPresent() && !told.departure().equals(call.departure()));
    }
}
