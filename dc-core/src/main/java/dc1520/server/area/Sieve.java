package dc1520.server.area;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.server.annotation.Place;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Joins the states that one capability had in former areas, and lets through what still belongs in a new one. It needs
 * no help from the capability: a state is a record of lists and maps, whose entries name their objects by typed ids.
 *
 * @param donors the former areas; the first also gives whatever is not tied to one of their stations
 */
record Sieve(Railway railway, Area area, List<Area> donors) {

    /** Takes a value of the same kind from each donor. */
    Object merge(List<Object> values) {
        Object first = values.get(0);
        if (first instanceof List) {
            Set<Object> kept = new LinkedHashSet<>();
            for (int donor = 0; donor < values.size(); donor++) {
                for (Object entry : (List<?>) values.get(donor)) {
                    if (belongs(entry, donor)) {
                        kept.add(entry);
                    }
                }
            }
            return List.copyOf(kept);
        }
        if (first instanceof Map) {
            Map<Object, Object> kept = new LinkedHashMap<>();
            for (int donor = 0; donor < values.size(); donor++) {
                for (Map.Entry<?, ?> entry : ((Map<?, ?>) values.get(donor)).entrySet()) {
                    if (belongs(List.of(entry.getKey(), entry.getValue()), donor)) {
                        kept.put(entry.getKey(), entry.getValue());
                    }
                }
            }
            return kept;
        }
        if (first instanceof Optional<?> single) {
            return single.filter(entry -> belongs(entry, 0));
        }
        return first instanceof Record ? mergeParts(values) : first;
    }

    private Object mergeParts(List<Object> records) {
        Class<?> type = records.get(0).getClass();
        RecordComponent[] parts = type.getRecordComponents();
        Object[] merged = Stream.of(parts)
                .map(part ->
                        merge(records.stream().map(each -> read(each, part)).toList()))
                .toArray();
        try {
            Constructor<?> make = type.getDeclaredConstructor(
                    Stream.of(parts).map(RecordComponent::getType).toArray(Class[]::new));
            make.setAccessible(true);
            return make.newInstance(merged);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("Cannot make a " + type.getName(), failure);
        }
    }

    private boolean belongs(Object entry, int donor) {
        List<Object> named = named(entry).toList();
        if (!named.stream().allMatch(this::exists)) {
            return false;
        }
        List<StationId> stations = named.stream()
                .filter(ObjectId.class::isInstance)
                .map(id -> ((ObjectId) id).station())
                .toList();
        List<StationId> owned =
                stations.stream().filter(donors.get(donor).stations()::contains).toList();
        return owned.isEmpty()
                ? donor == 0 && railway.line().watchedBy(area.id()).containsAll(stations)
                : !Collections.disjoint(owned, area.stations());
    }

    private boolean exists(Object name) {
        if (name instanceof RouteId route) {
            return railway.routes().find(route).isPresent();
        }
        if (name instanceof ObjectId object) {
            return railway.line().has(object);
        }
        if (name instanceof Place place) {
            return !place.sections(railway.line()).isEmpty();
        }
        return name.equals(area.id());
    }

    /** Every object, area and place in a value. A place comes after its stations, which it needs to be looked up. */
    private static Stream<Object> named(Object value) {
        if (value instanceof ObjectId || value instanceof AreaId) {
            return Stream.of(value);
        }
        Stream<?> parts = Stream.empty();
        if (value instanceof Collection<?> entries) {
            parts = entries.stream();
        } else if (value instanceof Map<?, ?> map) {
            parts = Stream.of(map.keySet(), map.values());
        } else if (value instanceof Optional<?> single) {
            parts = single.stream();
        } else if (value instanceof Record) {
            parts = Stream.of(value.getClass().getRecordComponents()).map(part -> read(value, part));
        }
        return Stream.concat(parts.flatMap(Sieve::named), Stream.of(value).filter(Place.class::isInstance));
    }

    private static Object read(Object record, RecordComponent part) {
        try {
            Method accessor = part.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("Cannot read " + part, failure);
        }
    }
}
