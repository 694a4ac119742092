package dc1520.launcher.released;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldState;
import dc1520.railway.Railway;
import dc1520.railway.wire.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** A line that a release accepted compiles to what it did then. */
class LinesTest {
    private static final String REMEDY =
            " Let the change apply only to a line that asks for it, by a new key or a later"
                    + " 'format' in line.yaml.";

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void everyStationKeepsItsDataVersion(Release release) {
        assertThat(Additions.otherDifferences(
                        "", release.json(CompiledLines.DATA_VERSIONS), CompiledLines.dataVersions(release)))
                .as("A released gateway would refuse every command, and its station would show as unknown." + REMEDY)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void trackRoutesAndConflictsStayTheSame(Release release) {
        assertThat(
                        Additions.otherDifferences(
                                        "", release.json(CompiledLines.COMPILED), CompiledLines.compiled(release))
                                .stream()
                                .limit(20))
                .as("A replay compiles the stored line again, so this would alter the past." + REMEDY)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void aDemosSavedFieldResumesWithItsTrainsAndFaults(Release release) {
        Railway line = release.line("day-1");
        JsonNode saved = release.json(RecordSamples.FIELD);
        FieldState state = Json.MAPPER.treeToValue(saved, FieldState.class);
        assertThat(state.fits(line)).as("The saved field fits its line").isTrue();

        Field field = Field.restore(line, state);
        assertThat(field.trains()).isNotEmpty();
        assertThat(field.faults()).isNotEmpty();
        assertThat(Additions.otherDifferences(
                        "", saved, Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(field.save()))))
                .isEmpty();
    }
}
