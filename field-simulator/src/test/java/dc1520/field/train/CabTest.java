package dc1520.field.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CabTest {
    private final Cab cab = new Cab(Cab.Saved.START);

    @ParameterizedTest
    @CsvSource({"RED_YELLOW, true, RED", "RED_YELLOW, false, WHITE", "YELLOW, true, WHITE", "GREEN, true, WHITE"})
    void whenTheCodeEnds(CabLight before, boolean expected, CabLight after) {
        cab.receive(before, true, 0);
        cab.receive(CabLight.WHITE, expected, 500);

        assertThat(cab.light()).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource({"YELLOW, 15, 20", "RED_YELLOW, 15, 20", "WHITE, 60, 90"})
    void vigilanceIsCheckedAtAChangeAndThenAgainAndAgain(CabLight light, int least, int most) {
        List<Long> checks = checksOn(light);

        assertThat(checks).hasSizeGreaterThan(5).startsWith(0L);
        for (int i = 1; i < checks.size(); i++) {
            assertThat(checks.get(i) - checks.get(i - 1)).isBetween(least * 1000L, most * 1000L);
        }
    }

    @Test
    void vigilanceIsNotCheckedOnGreen() {
        assertThat(checksOn(CabLight.GREEN)).isEmpty();
    }

    private List<Long> checksOn(CabLight light) {
        List<Long> checks = new ArrayList<>();
        cab.receive(CabLight.GREEN, true, 0);
        for (long now = 0; now < 600_000; now += 500) {
            cab.receive(light, true, now);
            assertThat(cab.brakes(true, true, now)).isFalse();
            if (cab.save().whistlingSince() == now) {
                checks.add(now);
            }
        }
        return checks;
    }
}
