package dc1520.server.capability.internal;

import java.util.function.Function;

/** Says that each view or input of a type is kept as a row of a table, in the transaction of its journal batch. */
public final class StoredRows<T> {
    private final QueryTable table;
    private final Class<T> type;
    private final Function<T, Object> key;

    private StoredRows(QueryTable table, Class<T> type, Function<T, Object> key) {
        this.table = table;
        this.type = type;
        this.key = key;
    }

    public static <T> StoredRows<T> every(Class<T> type, QueryTable table) {
        return new StoredRows<>(table, type, row -> new Object());
    }

    /** Of a batch's rows with one key, only the last is written. */
    public static <T> StoredRows<T> latest(Class<T> type, Function<T, Object> key, QueryTable table) {
        return new StoredRows<>(table, type, key);
    }

    public QueryTable table() {
        return table;
    }

    public Class<T> type() {
        return type;
    }

    /** Equal for two rows if the later replaces the earlier. */
    public Object keyOf(Object row) {
        return key.apply(type.cast(row));
    }
}
