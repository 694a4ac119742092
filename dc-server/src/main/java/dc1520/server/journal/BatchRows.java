package dc1520.server.journal;

import dc1520.server.capability.internal.QueryTable;
import dc1520.server.capability.internal.StoredRows;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the views and inputs of one batch that their capabilities want kept as rows. */
final class BatchRows {
    private final Map<Class<?>, StoredRows<?>> declared;
    private final Map<QueryTable, Map<Object, Object>> rows = new EnumMap<>(QueryTable.class);

    BatchRows(Map<Class<?>, StoredRows<?>> declared) {
        this.declared = declared;
    }

    /** Passes over a value that no capability has declared. */
    void offer(Object value) {
        StoredRows<?> stored = declared.get(value.getClass());
        if (stored != null) {
            rows.computeIfAbsent(stored.table(), table -> new LinkedHashMap<>()).put(stored.keyOf(value), value);
        }
    }

    <T> List<T> of(QueryTable table, Class<T> type) {
        return rows.getOrDefault(table, Map.of()).values().stream()
                .map(type::cast)
                .toList();
    }
}
