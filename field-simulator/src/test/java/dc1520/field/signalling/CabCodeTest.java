package dc1520.field.signalling;

import static dc1520.railway.order.CommandType.CALL_ON;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.Direction;
import dc1520.railway.indication.Aspect;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CabCodeTest {
    private final Bench line = new Bench(Layouts.SINGLE_TRACK);

    @ParameterizedTest
    @CsvSource(textBlock = """
            RED,                                 RED_YELLOW
            CALL_ON,                             RED_YELLOW
            YELLOW,                              YELLOW
            GREEN,                               GREEN
            FLASHING_GREEN,                      GREEN
            FLASHING_YELLOW,                     GREEN
            TWO_YELLOWS,                         YELLOW
            TWO_YELLOWS_UPPER_FLASHING,          YELLOW
            TWO_YELLOWS_ONE_BAR,                 YELLOW
            TWO_YELLOWS_UPPER_FLASHING_ONE_BAR,  YELLOW
            FLASHING_GREEN_YELLOW_ONE_BAR,       YELLOW
            TWO_YELLOWS_TWO_BARS,                YELLOW
            TWO_YELLOWS_UPPER_FLASHING_TWO_BARS, YELLOW
            FLASHING_GREEN_YELLOW_TWO_BARS,      YELLOW
            DARK,                                NONE
            """)
    void eachRowOfTheTable(Aspect ahead, CabCode code) {
        assertThat(CabCode.from(ahead)).isEqualTo(code);
    }

    @Test
    void codesAreFedTowardTheTrainAndOnlyInTheSetDirection() {
        assertThat(oddCodes(line)).containsExactly(CabCode.GREEN, CabCode.GREEN, CabCode.YELLOW, CabCode.RED_YELLOW);
        assertThat(line.code("Н2П", Direction.EVEN)).isEqualTo(CabCode.NONE);
    }

    @Test
    void aFailedRedLampEndsTheCodeEvenUnderACallOn() {
        assertThat(line.failLamp("Н", Lamp.RED).code("Н1П", Direction.ODD)).isEqualTo(CabCode.NONE);
        assertThat(line.command(CALL_ON, "Н").code("Н1П", Direction.ODD)).isEqualTo(CabCode.NONE);
    }

    @Test
    void aThroatIsCodedFromTheExitSignalOnlyOverAProvedRoute() {
        assertThat(line.code("НП", Direction.ODD)).isEqualTo(CabCode.NONE);
        assertThat(line.setRoute("Н-2П").occupy("НП").code("НП", Direction.ODD)).isEqualTo(CabCode.RED_YELLOW);
        assertThat(line.command(CALL_ON, "c:Н").code("c:НП", Direction.ODD)).isEqualTo(CabCode.NONE);
    }

    @Test
    void semiAutomaticBlockAndSidingsAreUncoded() {
        assertThat(LineHazards.sendTrain(line).code("Ч1П", Direction.ODD)).isEqualTo(CabCode.NONE);
        assertThat(line.code("4П", Direction.EVEN)).isEqualTo(CabCode.NONE);
    }

    @Test
    void withoutBlockSignalsTheLineIsOneBlockThatTheExitProtects() {
        Bench bare = new Bench(Layouts.WITHOUT_BLOCK_SIGNALS).occupy("Н1П");
        assertThat(oddCodes(bare)).startsWith(CabCode.NONE, CabCode.NONE, CabCode.NONE);
        assertThat(bare.opens("a:НI-Ч")).isFalse();
        assertThat(bare.clear("Н1П").opens("a:НI-Ч")).isTrue();
    }

    private static List<CabCode> oddCodes(Bench bench) {
        return Stream.of("a:Ч1П", "a:Ч2П", "Н2П", "Н1П")
                .map(block -> bench.code(block, Direction.ODD))
                .toList();
    }
}
