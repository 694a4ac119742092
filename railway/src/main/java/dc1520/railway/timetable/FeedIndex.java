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
    private final Map<String, T> values = new LinkedHashMap<>();
    private final Map<String, BadInput> faults = new HashMap<>();

    /** @param files where an id is expected, for messages */
    FeedIndex(Column id, String files) {
        this.id = id;
        this.files = files;
    }

    /** Hands each row to the reader with its id. A row with no id could be any trip's, so it refuses the feed. */
    void read(Table table, BiConsumer<String, Row> reader) {
        table.forEach(
                row -> {
                    String key = row.require(id);
                    try {
                        reader.accept(key, row);
                    } catch (BadInput fault) {
                        faults.putIfAbsent(key, fault);
                    }
                },
                (row, fault) -> faults.putIfAbsent(row.require(id), fault));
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
