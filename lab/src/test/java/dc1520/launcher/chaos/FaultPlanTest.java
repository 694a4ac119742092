package dc1520.launcher.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FaultPlanTest {
    private static final Set<Fault.Kind> ALL = Set.of(Fault.Kind.values());

    private static List<Fault> faults(int count, long seed) {
        return FaultPlan.draw(count, seed, ALL).stream()
                .flatMap(round -> round.all().stream())
                .toList();
    }

    @Test
    void aPlanHasAsManyFaultsAsWereAskedForAndFollowsFromItsSeed() {
        for (int count = 1; count <= 30; count++) {
            assertThat(faults(count, 7)).isEqualTo(faults(100, 7).subList(0, count));
        }
        assertThat(faults(100, 8)).isNotEqualTo(faults(100, 7));
    }

    @Test
    void aHundredFaultsIncludeEveryKind() {
        for (long seed = 0; seed < 20; seed++) {
            assertThat(faults(100, seed)).map(Fault::kind).contains(Fault.Kind.values());
        }
    }

    @Test
    void aHundredFaultsPutEachWrongClockAheadAndBehind() {
        for (Fault.Kind kind : List.of(Fault.Kind.SKEW_GATEWAY_CLOCK, Fault.Kind.SKEW_GATEWAY_CLOCK_BY_HOURS)) {
            assertThat(faults(100, 1))
                    .filteredOn(fault -> fault.kind() == kind)
                    .map(fault -> fault.skew().isNegative())
                    .contains(true, false);
        }
    }

    @Test
    void anyKindCanBeAskedForAlone() {
        for (Fault.Kind kind : ALL) {
            assertThat(FaultPlan.draw(20, 1, Set.of(kind)).get(0).all())
                    .map(Fault::kind)
                    .contains(kind);
        }
    }

    @Test
    void noRoundBreaksOnePartTwice() {
        assertThat(FaultPlan.draw(500, 1, ALL))
                .allSatisfy(round ->
                        assertThat(round.all()).map(fault -> fault.kind().lane).doesNotHaveDuplicates());
    }
}
