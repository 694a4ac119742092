package dc1520.field.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays each condition's scenario with and without it, so that removing any one condition makes a test fail. */
class EveryConditionIsNeededTest {
    static Stream<Hazard> hazards() {
        return Stream.of(RouteHazards.ALL, StationHazards.ALL, LineHazards.ALL).flatMap(List::stream);
    }

    @Test
    void everyConditionHasAScenario() {
        assertThat(hazards().map(Hazard::condition)).contains(Condition.values());
    }

    @ParameterizedTest
    @MethodSource("hazards")
    void theConditionPreventsItsHazard(Hazard hazard) {
        assertThat(hazard.happensWithout(Set.of())).as("%s in force", hazard).isFalse();
    }

    @ParameterizedTest
    @MethodSource("hazards")
    void withoutTheConditionTheHazardHappens(Hazard hazard) {
        assertThat(hazard.happensWithout(Set.of(hazard.condition())))
                .as("%s left out", hazard)
                .isTrue();
    }
}
