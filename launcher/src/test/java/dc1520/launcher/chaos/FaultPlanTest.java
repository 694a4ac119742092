package dc1520.launcher.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FaultPlanTest {
    private static List<Fault> faults(int count, long seed) {
        return FaultPlan.draw(count, seed).stream()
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
    void noRoundBreaksOnePartTwice() {
        assertThat(FaultPlan.draw(500, 1))
                .allSatisfy(round ->
                        assertThat(round.all()).map(fault -> fault.kind().lane).doesNotHaveDuplicates());
    }
}
