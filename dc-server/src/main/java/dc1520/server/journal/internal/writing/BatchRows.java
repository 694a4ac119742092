package dc1520.server.journal.internal.writing;

import dc1520.server.capability.internal.QueryTable;
import dc1520.server.capability.internal.StoredRows;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the views and inputs of one batch that their capabilities want kept as rows, and its unreadable records. */
public final class BatchRows {
    record SetAsideRow(String topic, long offset, String cause, byte[] value) {}

    private final Map<Class<?>, StoredRows<?>> declared;
    private final Map<QueryTable, Map<Object, Object>> rows = new EnumMap<>(QueryTable.class);
    private final List<SetAsideRow> setAside = new ArrayList<>();

    public BatchRows(Map<Class<?>, StoredRows<?>> declared) {
        this.declared = declared;
    }

    /** Ignores a value that no capability has declared. */
    public void offer(Object value) {
        StoredRows<?> stored = declared.get(value.getClass());
        if (stored != null) {
            rows.computeIfAbsent(stored.table(), table -> new LinkedHashMap<>()).put(stored.keyOf(value), value);
        }
    }

    /** Adds a Kafka record that could not be read. */
    public void setAside(String topic, long offset, String cause, byte[] value) {
        setAside.add(new SetAsideRow(topic, offset, cause, value));
    }

    List<SetAsideRow> setAsideRows() {
        return setAside;
    }

    <T> List<T> of(QueryTable table, Class<T> type) {
        return rows.getOrDefault(table, Map.of()).values().stream()
                .map(type::cast)
                .toList();
    }
}
