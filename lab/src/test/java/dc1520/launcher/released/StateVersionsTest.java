package dc1520.launcher.released;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.released.StateShapes.Shape;
import dc1520.railway.wire.Json;
import dc1520.server.core.Capability;
import dc1520.server.core.StateUpgrade;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A saved state changes only with a new version, and its upgrades lose nothing that a release saved. */
class StateVersionsTest {
    private record Counter(long count) {}

    private record Renamed(long total) {}

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void aStateWhoseShapeHasChangedHasALaterVersion(Release release) {
        Map<String, Shape> today =
                StateShapes.of(release).stream().collect(Collectors.toMap(Shape::name, each -> each));
        List<Shape> released = release.rows(StateShapes.FILE).stream()
                .map(row -> Json.MAPPER.treeToValue(row, Shape.class))
                .toList();
        assertThat(today.keySet())
                .as("A capability's name in a snapshot lasts")
                .containsAll(released.stream().map(Shape::name).toList());
        assertThat(released.stream().flatMap(shape -> unversioned(shape, today.get(shape.name())).stream()))
                .as("Append a step to upgrades() of each capability named here. StateUpgrade.NEW_FIELDS will do for new"
                        + " fields whose absence is read rightly.")
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void everyValueOfAReleasedSnapshotIsStillReadAfterItsUpgrades(Release release) {
        Set<String> lost = new TreeSet<>();
        for (String area : StoredJournal.AREAS) {
            StoredJournal journal = new StoredJournal(release, area);
            for (Capability<?> capability : StateShapes.capabilities(journal.empty())) {
                journal.snapshots.values().stream()
                        .flatMap(snapshot -> snapshot.get("capabilities").optional(capability.name()).stream())
                        .forEach(state -> lost.addAll(
                                lost(capability.name(), state, capability.upgrades(), capability.stateType())));
            }
        }
        assertThat(lost)
                .as("Today's record does not read these values. Move or remove them in a step of upgrades().")
                .isEmpty();
    }

    @Test
    void aRenamedFieldIsCaughtUntilItHasAVersionAndAStepThatMovesIt() {
        Shape released = StateShapes.of("counter", 1, Counter.class);
        assertThat(unversioned(released, StateShapes.of("counter", 1, Renamed.class)))
                .containsExactly("counter lost .count: long", "counter gained .total: long");
        assertThat(unversioned(released, StateShapes.of("counter", 2, Renamed.class)))
                .isEmpty();

        JsonNode saved = Json.MAPPER.valueToTree(new Counter(7));
        assertThat(lost("counter", saved, List.of(StateUpgrade.NEW_FIELDS), Renamed.class))
                .containsExactly("counter.count was 7 and is absent");
        assertThat(lost("counter", saved, List.of(state -> state.set("total", state.remove("count"))), Renamed.class))
                .isEmpty();
    }

    /** A new constant of an enum needs no version, since nothing that was saved reads differently for it. */
    private static List<String> unversioned(Shape released, Shape today) {
        List<String> changes = new ArrayList<>();
        if (today.version() <= released.version()) {
            Stream.concat(missing(released.fields(), today.fields()), missing(released.constants(), today.constants()))
                    .forEach(path -> changes.add(today.name() + " lost " + path));
            missing(today.fields(), released.fields()).forEach(path -> changes.add(today.name() + " gained " + path));
        }
        return changes;
    }

    private static Stream<String> missing(Set<String> these, Set<String> from) {
        return these.stream().filter(each -> !from.contains(each));
    }

    private static List<String> lost(String name, JsonNode saved, List<StateUpgrade> upgrades, Class<?> type) {
        ObjectNode state = (ObjectNode) saved.deepCopy();
        int version = state.path("stateVersion").asInt(1);
        state.remove("stateVersion");
        upgrades.subList(version - 1, upgrades.size()).forEach(upgrade -> upgrade.apply(state));
        return Additions.otherDifferences(name, asText(state), asText(Json.MAPPER.treeToValue(state, type)));
    }

    private static JsonNode asText(Object value) {
        return Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(value));
    }
}
