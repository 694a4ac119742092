package dc1520.server.area;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Area;
import dc1520.railway.wire.Json;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.core.Note;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import dc1520.server.train.Train;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Builds the areas of a changed or restored line from those of its former version. Each capability says what it carries
 * over; this finds the former areas that each new one succeeds, and notes what was left behind.
 */
public final class Succession {
    private final Railway before;
    private final Map<AreaId, AreaCore> former;
    private final Railway after;
    private final boolean restored;
    private final Map<AreaId, AreaCore> cores = new LinkedHashMap<>();
    private final Set<List<String>> shown = new HashSet<>();

    /** @param restored whether the former cores come from a backup */
    public Succession(Railway before, Map<AreaId, AreaCore> former, Railway after, boolean restored) {
        this.before = before;
        this.former = former;
        this.after = after;
        this.restored = restored;
        for (Area area : after.line().areas()) {
            AreaCore core = carriedOver(area);
            cores.put(area.id(), core);
            core.views().forEach(view -> shown.add(List.of(view.topic(), view.key())));
        }
    }

    public AreaCore core(AreaId area) {
        return Objects.requireNonNull(cores.get(area), area::name);
    }

    /** A note for each train, lock, possession or other matter that no area shows any more, for one area to journal. */
    public List<Note> leftBehind(AreaId area, Instant now) {
        return before.line().areas().stream()
                .filter(old -> successor(old).equals(area))
                .flatMap(old -> formerCore(old.id()).views().stream())
                .filter(view -> !shown.contains(List.of(view.topic(), view.key())))
                .flatMap(Succession::matters)
                .distinct()
                .map(text -> Note.of(now, Note.Kind.SYSTEM, Phrase.of("system.left-behind"))
                        .because(Optional.of(text)))
                .toList();
    }

    private static Stream<Phrase> matters(View view) {
        if (view instanceof Train train) {
            return Stream.of(Phrase.of("train.lost", "number", train.number(), "section", train.head()));
        }
        return view instanceof Outstanding business
                ? business.matters().stream().map(Outstanding.Matter::text)
                : Stream.empty();
    }

    private AreaId successor(Area old) {
        return Collections.min(after.line().areas(), nearestTo(old)).id();
    }

    /** The area of the same id comes first, and then those with most stations in common. */
    private static Comparator<Area> nearestTo(Area area) {
        return Comparator.comparing((Area other) -> !other.id().equals(area.id()))
                .thenComparingLong(other -> -other.stations().stream()
                        .filter(area.stations()::contains)
                        .count());
    }

    private AreaCore carriedOver(Area area) {
        List<Area> predecessors = before.line().areas().stream()
                .filter(old -> LineChange.succeeds(area, old))
                .sorted(nearestTo(area))
                .toList();
        if (predecessors.isEmpty()) {
            return new AreaCore(after, area.id());
        }
        AreaCore nearest = formerCore(predecessors.get(0).id());
        Map<String, JsonNode> states = new LinkedHashMap<>();
        for (AreaCapability<?> capability : nearest.capabilities()) {
            carryOver(capability, area, predecessors).ifPresent(state -> states.put(capability.name(), state));
        }
        return AreaCore.restore(
                after,
                area.id(),
                new AreaSnapshot(AreaSnapshot.VERSION, nearest.snapshot().desk(), states));
    }

    private <S> Optional<JsonNode> carryOver(AreaCapability<S> capability, Area area, List<Area> predecessors) {
        List<LineChange.Former<S>> formers = predecessors.stream()
                .map(predecessor -> new LineChange.Former<>(
                        predecessor,
                        capability
                                .stateType()
                                .cast(formerCore(predecessor.id())
                                        .capability(capability.getClass())
                                        .saveToCarryOver())))
                .toList();
        return capability
                .carryOver(new LineChange<>(before, after, area, formers, restored))
                .map(state -> Json.MAPPER.valueToTree(SavedStates.toWrite(capability, state)));
    }

    private AreaCore formerCore(AreaId area) {
        return Objects.requireNonNull(former.get(area), area::name);
    }
}
