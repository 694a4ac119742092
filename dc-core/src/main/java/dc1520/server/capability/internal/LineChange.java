package dc1520.server.capability.internal;

import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What one capability had in the former areas that an area of the new line succeeds. Its methods keep the entries that
 * belong to the new area: an entry goes with its station, whichever area now has it, and is dropped if any object that it
 * names is gone. An entry at no former area's own station comes from the nearest, if the new area watches its stations.
 *
 * @param formers never empty. The nearest comes first: the area of the same id, or that with most stations in common.
 * @param restored whether the states come from a backup. They then rest on a situation that is long past, so nothing
 *     that would give commands unasked may be carried over.
 */
public record LineChange<S>(Railway before, Railway after, Area area, List<Former<S>> formers, boolean restored) {
    /** An area of the former line, with the state that the capability had there. */
    public record Former<S>(Area area, S state) {}

    /** Whether an area of the new line takes anything over from a former one: it has its id, or one of its stations. */
    public static boolean succeeds(Area area, Area former) {
        return former.id().equals(area.id()) || !Collections.disjoint(former.stations(), area.stations());
    }

    /** The state of the nearest former area, which gives whatever is tied to no station. */
    public S nearest() {
        return formers.get(0).state();
    }

    /** The same change for one part of the state. */
    public <P> LineChange<P> part(Function<S, P> part) {
        List<Former<P>> parts = formers.stream()
                .map(former -> new Former<>(former.area(), part.apply(former.state())))
                .toList();
        return new LineChange<>(before, after, area, parts, restored);
    }

    /** Keeps entries that name one object each. */
    public <E> List<E> byObject(Function<S, List<E>> entries, Function<E, ObjectId> object) {
        return byObjects(entries, entry -> Stream.of(object.apply(entry)));
    }

    /** Keeps entries that name any number of objects. */
    public <E> List<E> byObjects(
            Function<S, ? extends Collection<E>> entries, Function<E, Stream<? extends ObjectId>> objects) {
        return formers.stream()
                .flatMap(former -> entries.apply(former.state()).stream()
                        .filter(entry -> belongs(objects.apply(entry).toList(), former.area())))
                .distinct()
                .toList();
    }

    /** Keeps the entries of a map whose values name no object. */
    public <K extends ObjectId, V> Map<K, V> byKey(Function<S, Map<K, V>> map) {
        Map<K, V> kept = new LinkedHashMap<>();
        for (Former<S> former : formers) {
            map.apply(former.state()).forEach((key, value) -> {
                if (belongs(List.of(key), former.area())) {
                    kept.put(key, value);
                }
            });
        }
        return kept;
    }

    private boolean belongs(List<? extends ObjectId> objects, Area former) {
        if (!objects.stream().allMatch(this::exists)) {
            return false;
        }
        List<StationId> stations = objects.stream().map(ObjectId::station).toList();
        List<StationId> owned =
                stations.stream().filter(former.stations()::contains).toList();
        return owned.isEmpty()
                ? former.id().equals(formers.get(0).area().id())
                        && after.line().watchedBy(area.id()).containsAll(stations)
                : !Collections.disjoint(owned, area.stations());
    }

    private boolean exists(ObjectId object) {
        return object instanceof RouteId route
                ? after.routes().find(route).isPresent()
                : after.line().has(object);
    }
}
