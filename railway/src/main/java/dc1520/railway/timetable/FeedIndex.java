package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** A feed's routes, stops or services by id. A faulty row is a fault only of the trips that refer to its id. */
final class FeedIndex<T> {
    private final Column id;
    private final String files;
    private final LeftOutTrips leftOut;
    private final Map<String, T> values = new LinkedHashMap<>();
    private final Map<String, BadInput> faults = new HashMap<>();

    /** @param files where an id is expected, for messages */
    FeedIndex(Column id, String files, LeftOutTrips leftOut) {
        this.id = id;
        this.files = files;
        this.leftOut = leftOut;
    }

    /** Hands each row to the reader with its id. No trip can refer to a row with no id, so that is only counted. */
    void read(Table table, BiConsumer<String, Row> reader) {
        table.forEach(
                row -> {
                    try {
                        reader.accept(row.require(id), row);
                    } catch (BadInput fault) {
                        note(row, fault);
                    }
                },
                this::note);
    }

    private void note(Row row, BadInput fault) {
        row.find(id).ifPresentOrElse(key -> faults.putIfAbsent(key, fault), () -> leftOut.addStrayRow(fault));
    }

    /** For readers to fill and to list. */
    Map<String, T> values() {
        return values;
    }

    /** What a row of another file refers to. */
    T of(Row referrer) {
        BadInput fault = faults.get(referrer.require(id));
        if (fault != null) {
            throw fault;
        }
        T value = values.get(referrer.text(id));
        if (value == null) {
            throw referrer.bad(id, "in " + files);
        }
        return value;
    }
}
