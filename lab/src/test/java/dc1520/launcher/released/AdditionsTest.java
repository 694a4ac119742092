package dc1520.launcher.released;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.wire.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The comparisons with a release let additions pass, and nothing else. */
class AdditionsTest {
    private static final String API = """
            {paths: {/locks: {post: {summary: Old,
              parameters: [{in: query, name: area, schema: {type: string}}],
              requestBody: {content: {json: {schema: {$ref: #/components/schemas/Ask}}}},
              responses: {200: {content: {json: {schema: {$ref: #/components/schemas/Lock}}}}}}}},
             components: {schemas: {
              Ask: {required: [object], properties: {object: {type: string}, description: {type: string}}},
              Lock: {required: [id], properties: {id: {type: integer}, state: {enum: [ON, OFF]}}}}}}""";

    @Test
    void jsonMayGainFieldsOnly() {
        assertThat(differences("{a: [{b: x}]}", "{a: [{b: x, c: y}], d: z}")).isEmpty();
        assertThat(differences("{a: [{b: x}]}", "{a: [{b: y}]}")).containsExactly(".a[0].b was \"x\" and is \"y\"");
        assertThat(differences("{a: x}", "{b: x}")).containsExactly(".a was \"x\" and is absent");
        assertThat(differences("[x]", "[x, y]"))
                .containsExactly(" had 1 entries and has 2; entry 1 was absent and is \"y\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            summary: Old                | summary: New                                    |
            [ON, OFF]                   | [ON, OFF, LOST]                                 |
            required: [id]              | required: [id, state]                           |
            required: [object]          | required: []                                    |
            {object: {                  | {note: {type: string}, object: {                |
            parameters: [               | parameters: [{in: query, name: page},           |
            /locks                      | /bolts                                          | /locks is gone
            [ON, OFF]                   | [ON]                                            | Lock state enum has lost "OFF"
            required: [id]              | required: []                                    | Lock required has lost "id"
            type: integer               | type: string                                    | Lock id type was "integer" and is "string"
            description: {              | text: {                                         | Ask description is gone
            required: [object]          | required: [object, description]                 | Ask now requires "description"
            object: {type: string}      | object: {type: string, maxLength: 9}            | Ask object has a new maxLength
            name: area                  | name: zone                                      | /locks post query area is gone
            name: area                  | name: area, required: true                      | /locks post query area is now required
            parameters: [               | parameters: [{in: query, name: page, required: true}, | /locks post now requires query page
            requestBody: {              | requestBody: {required: true,                   | /locks post requestBody is now required
            """)
    void anApiMayGrowButNotDemandMore(String before, String after, String expected) {
        assertThat(API).contains(before);
        assertThat(ApiChanges.breaks(json(API), json(API.replace(before, after))))
                .isEqualTo(expected == null ? List.of() : List.of(expected));
    }

    @Test
    void aRequestMayComeToAllowNull() {
        String released = API.replace("id: {type: integer}", "id: {type: [integer, null]}");
        String today = released.replace("object: {type: string}", "object: {type: [string, null]}");
        assertThat(ApiChanges.breaks(json(released), json(today))).isEmpty();
        assertThat(ApiChanges.breaks(json(today), json(released)))
                .containsExactly("Ask object type has lost \"string\"", "Ask object type has lost \"null\"");
    }

    @Test
    void anAnswerMayComeToStateNullOnlyIfTheReleaseMarkedNoFieldAsNullable() {
        String today = API.replace("id: {type: integer}", "id: {type: [integer, null]}")
                .replace("{enum: [ON, OFF]}", "{anyOf: [{enum: [ON, OFF]}, {type: null}]}");
        assertThat(ApiChanges.breaks(json(API), json(today))).isEmpty();
        assertThat(ApiChanges.breaks(json(API), json(today.replace("[integer, null]", "[string, null]"))))
                .containsExactly("Lock id type was \"integer\" and is \"string\"");

        String marking = "description: {type: [string, null]}";
        assertThat(ApiChanges.breaks(
                        json(API.replace("description: {type: string}", marking)),
                        json(today.replace("description: {type: string}", marking))))
                .containsExactly(
                        "Lock id type was \"integer\" and is [\"integer\",\"null\"]", "Lock state enum is gone");
    }

    @Test
    void aPartOfAComposedSchemaMayGrowLikeAnyOther() {
        String released = API.replace("{enum: [ON, OFF]}", "{allOf: [{properties: {by: {type: string}}}]}");
        assertThat(ApiChanges.breaks(json(released), json(released.replace("{by:", "{at: {type: string}, by:"))))
                .isEmpty();
        assertThat(ApiChanges.breaks(json(released), json(released.replace("{by:", "{who:"))))
                .containsExactly("Lock state by is gone");
    }

    private static List<String> differences(String released, String today) {
        return Additions.otherDifferences("", json(released), json(today));
    }

    /** Puts quotes round every word but {@code true}. */
    private static JsonNode json(String bare) {
        return Json.MAPPER.readTree(bare.replaceAll("[\\w$#/]+", "\"$0\"").replace("\"true\"", "true"));
    }
}
