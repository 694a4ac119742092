package dc1520.launcher.released;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.wire.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** Today's core makes the same of a release's journal as that release did, input by input. */
class CoreReplayTest {
    private static final String ADVICE = """
            A past day replays differently. If the new behaviour is meant, add a constant to RuleChange and keep the old
            behaviour where desk.applies(RuleChange.X) is false. If only runs from a snapshot differ, a saved state is
            loaded differently: see "Saved states" in docs/architecture.md. Never record a release's files again to pass.
            Each run shows its first differing step""";
    private static final JsonNode NOTHING = MissingNode.getInstance();

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void aReleasedJournalReplaysTheSameFromItsStartAndFromEachSnapshot(Release release) {
        Map<String, List<JsonNode>> released = release.rows(StoredJournal.PLAYED).stream()
                .collect(Collectors.groupingBy(step -> step.get("run").asString()));
        Set<String> topics = released.values().stream()
                .flatMap(List::stream)
                .flatMap(step -> step.path("views").propertyNames().stream())
                .map(CoreReplayTest::topic)
                .collect(Collectors.toSet());
        Map<String, List<JsonNode>> today = new TreeMap<>();
        StoredJournal.AREAS.forEach(area -> today.putAll(new StoredJournal(release, area).playEveryWay()));

        assertThat(today.keySet()).isEqualTo(released.keySet());
        assertThat(today.keySet().stream()
                        .flatMap(run -> firstDifference(released.get(run), today.get(run), topics).stream()
                                .limit(4)
                                .map(difference -> "\n" + run + ", " + difference)))
                .as(ADVICE)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void everyCapabilityHasSomethingToRememberInSomeSnapshot(Release release) {
        Set<String> saved = new TreeSet<>();
        Set<String> filled = new TreeSet<>();
        for (String area : StoredJournal.AREAS) {
            StoredJournal journal = new StoredJournal(release, area);
            Map<String, JsonNode> blank = journal.empty().snapshot().capabilities();
            journal.snapshots.forEach((batch, snapshot) -> {
                saved.addAll(snapshot.get("capabilities").propertyNames());
                journal.restored(batch).snapshot().capabilities().forEach((name, state) -> {
                    if (!state.equals(blank.get(name))) {
                        filled.add(name);
                    }
                });
            });
        }
        assertThat(filled).containsAll(saved);
    }

    @Test
    void aChangedLostOrNewResultIsFoundAndANewFieldOrTopicIsNot() {
        String released = "{'step':1,'views':{'train 1':{'head':'a'}},'Noted':[{'code':'x'}]}";
        assertThat(differences(
                        released,
                        "{'step':1,'views':{'train 1':{'head':'a','new':1},'clock a':{}},'Noted':[{'code':'x','y':2}]}",
                        "{'step':2,'views':{'train 1':{'head':'a','new':2}}}"))
                .isEmpty();
        assertThat(differences(released, released.replace("'a'", "'b'")))
                .singleElement()
                .asString()
                .endsWith("view train 1.head was \"a\" and is \"b\"");
        assertThat(differences(released, released.replace("'step':1", "'step':2")))
                .isNotEmpty();
        assertThat(differences(released, released, "{'step':2,'views':{'train 2':{}}}"))
                .isNotEmpty();
        assertThat(differences(released, released, "{'step':2,'views':{'train 1':null}}"))
                .isNotEmpty();
        assertThat(differences(released, released, "{'step':2,'Send':[{}]}")).isNotEmpty();
    }

    private static List<String> differences(String released, String... today) {
        return firstDifference(steps(released), steps(today), Set.of("train"));
    }

    private static List<JsonNode> steps(String... texts) {
        return Stream.of(texts)
                .map(text -> Json.MAPPER.readTree(text.replace('\'', '"')))
                .toList();
    }

    /** Screens are compared rather than changes, since a view with a new field may be shown more often. */
    private static List<String> firstDifference(List<JsonNode> released, List<JsonNode> today, Set<String> topics) {
        Map<Integer, JsonNode> then = byNumber(released);
        Map<Integer, JsonNode> now = byNumber(today);
        Map<String, JsonNode> screenThen = new HashMap<>();
        Map<String, JsonNode> screenNow = new HashMap<>();
        for (int number : union(then.keySet(), now.keySet())) {
            JsonNode was = then.getOrDefault(number, NOTHING);
            JsonNode is = now.getOrDefault(number, NOTHING);
            List<String> found = new ArrayList<>();
            for (String key : union(show(was, screenThen), show(is, screenNow))) {
                if (topics.contains(topic(key))) {
                    found.addAll(Additions.otherDifferences(
                            "view " + key,
                            screenThen.getOrDefault(key, NOTHING),
                            screenNow.getOrDefault(key, NOTHING)));
                }
            }
            for (String kind : union(results(was), results(is))) {
                found.addAll(Additions.otherDifferences(kind, was.path(kind), is.path(kind)));
            }
            if (!found.isEmpty()) {
                JsonNode step = was.isObject() ? was : is;
                String where = "step " + number + " (" + step.path("input").asString("") + " at "
                        + step.path("at").asString("") + "): ";
                return found.stream().map(where::concat).toList();
            }
        }
        return List.of();
    }

    private static Set<String> show(JsonNode step, Map<String, JsonNode> screen) {
        step.path("views").forEachEntry((key, view) -> screen.compute(key, (same, old) -> view.isNull() ? null : view));
        return new HashSet<>(step.path("views").propertyNames());
    }

    private static Set<String> results(JsonNode step) {
        Set<String> kinds = new HashSet<>(step instanceof ObjectNode ? step.propertyNames() : List.of());
        kinds.removeAll(Set.of("run", "step", "at", "input", "views"));
        return kinds;
    }

    private static String topic(String key) {
        return key.substring(0, key.indexOf(' '));
    }

    private static Map<Integer, JsonNode> byNumber(List<JsonNode> steps) {
        return steps.stream().collect(Collectors.toMap(step -> step.get("step").asInt(), step -> step));
    }

    private static <T extends Comparable<T>> Set<T> union(Set<T> one, Set<T> other) {
        Set<T> both = new TreeSet<>(one);
        both.addAll(other);
        return both;
    }
}
