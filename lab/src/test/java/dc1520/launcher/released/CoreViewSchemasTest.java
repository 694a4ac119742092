package dc1520.launcher.released;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.wire.Json;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The views that today's core shows are as the OpenAPI document describes them. */
class CoreViewSchemasTest {
    private final ApiDocument document = ApiDocument.committed();

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void everyViewOfAReleasedDayFitsTheSchemaOfItsTopic(Release release) {
        Map<String, JsonNode> schemas = new HashMap<>();
        for (JsonNode form : document.schema("Keyed").get("oneOf")) {
            schemas.put(form.at("/properties/topic/enum/0").asString(), form.at("/properties/value"));
        }
        Set<String> seen = new HashSet<>();
        for (String area : StoredJournal.AREAS) {
            for (JsonNode step : new StoredJournal(release, area).playFromTheStart()) {
                step.path("views").forEachEntry((name, view) -> {
                    String topic = name.substring(0, name.indexOf(' '));
                    seen.add(topic);
                    assertThat(schemas).containsKey(topic);
                    assertThat(document.violations(schemas.get(topic), view))
                            .as("%s: %s", name, view)
                            .isEmpty();
                });
            }
        }
        assertThat(seen).contains("object", "train", "command", "alarm", "annotation");
    }

    @Test
    void aMissingNullOrUnlistedFieldIsAViolation() {
        assertThat(fits("{'code':'x','values':{}}")).isTrue();
        assertThat(fits("{'code':'x'}")).isFalse();
        assertThat(fits("{'code':null,'values':{}}")).isFalse();
        assertThat(fits("{'code':'x','values':{},'more':1}")).isFalse();
    }

    private boolean fits(String phrase) {
        return document.violations(document.schema("Phrase"), Json.MAPPER.readTree(phrase.replace('\'', '"')))
                .isEmpty();
    }
}
