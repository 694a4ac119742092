package dc1520.server.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map over a fixed set of keys. A changed table shares all but one small page with the one that it came
 * from, so the describer can afford to keep a table for each recent event.
 */
final class PagedMap<K, V> {
    private static final int PAGE = 32;

    private final Map<K, Integer> slots;
    private final List<List<@Nullable V>> pages;

    private PagedMap(Map<K, Integer> slots, List<List<@Nullable V>> pages) {
        this.slots = slots;
        this.pages = pages;
    }

    static <K, V> PagedMap<K, V> empty(Stream<K> keys) {
        Map<K, Integer> slots = new LinkedHashMap<>();
        keys.forEach(key -> slots.putIfAbsent(key, slots.size()));
        List<@Nullable V> blank = new ArrayList<>(Collections.<@Nullable V>nCopies(PAGE, null));
        return new PagedMap<>(slots, new ArrayList<>(Collections.nCopies(slots.size() / PAGE + 1, blank)));
    }

    @Nullable
    V get(K key) {
        Integer slot = slots.get(key);
        return slot == null ? null : pages.get(slot / PAGE).get(slot % PAGE);
    }

    /** A key that the table does not have is passed over. */
    PagedMap<K, V> with(K key, V value) {
        Integer slot = slots.get(key);
        if (slot == null) {
            return this;
        }
        List<@Nullable V> page = new ArrayList<>(pages.get(slot / PAGE));
        page.set(slot % PAGE, value);
        List<List<@Nullable V>> changed = new ArrayList<>(pages);
        changed.set(slot / PAGE, page);
        return new PagedMap<>(slots, changed);
    }

    /** The keys that have a value, in their first order. */
    Map<K, V> toMap() {
        Map<K, V> map = new LinkedHashMap<>();
        slots.keySet().forEach(key -> Optional.ofNullable(get(key)).ifPresent(value -> map.put(key, value)));
        return map;
    }
}
