package dc1520.field.signalling;

import static dc1520.railway.order.CommandType.CONSENT_GIVE;
import static dc1520.railway.order.CommandType.DIRECTION_CHANGE;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.track.Frog;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AspectTableTest {
    private final Bench station = new Bench(Layouts.SINGLE_TRACK);
    private final Bench yard = new Bench(Layouts.YARD);

    @ParameterizedTest
    @CsvSource(nullValues = "straight", textBlock = """
            straight,  YELLOW,               FLASHING_YELLOW,                     FLASHING_GREEN,                      GREEN
            ONE_IN_9,  TWO_YELLOWS,          TWO_YELLOWS_UPPER_FLASHING,          TWO_YELLOWS_UPPER_FLASHING,          TWO_YELLOWS_UPPER_FLASHING
            ONE_IN_11, TWO_YELLOWS,          TWO_YELLOWS_UPPER_FLASHING,          TWO_YELLOWS_UPPER_FLASHING,          TWO_YELLOWS_UPPER_FLASHING
            ONE_IN_18, TWO_YELLOWS_ONE_BAR,  TWO_YELLOWS_UPPER_FLASHING_ONE_BAR,  TWO_YELLOWS_UPPER_FLASHING_ONE_BAR,  FLASHING_GREEN_YELLOW_ONE_BAR
            ONE_IN_22, TWO_YELLOWS_TWO_BARS, TWO_YELLOWS_UPPER_FLASHING_TWO_BARS, TWO_YELLOWS_UPPER_FLASHING_TWO_BARS, FLASHING_GREEN_YELLOW_TWO_BARS
            """)
    void eachRowOfTheTable(Frog frog, Aspect nextAtStop, Aspect nextSlow, Aspect nextAllows80, Aspect nextOpen) {
        Function<Aspect, Aspect> before = next -> AspectTable.proceed(Optional.ofNullable(frog), next);
        assertThat(Stream.of(Aspect.RED, Aspect.DARK, Aspect.CALL_ON, Aspect.WHITE)
                        .map(before))
                .containsOnly(nextAtStop);
        assertThat(Stream.of(Aspect.TWO_YELLOWS, Aspect.TWO_YELLOWS_UPPER_FLASHING, Aspect.FLASHING_YELLOW_WHITE)
                        .map(before))
                .containsOnly(nextSlow);
        assertThat(Stream.of(Aspect.TWO_YELLOWS_ONE_BAR, Aspect.FLASHING_GREEN_YELLOW_TWO_BARS)
                        .map(before))
                .containsOnly(nextAllows80);
        assertThat(Stream.of(Aspect.YELLOW, Aspect.FLASHING_YELLOW, Aspect.FLASHING_GREEN, Aspect.GREEN)
                        .map(before))
                .containsOnly(nextOpen);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            GREEN,                          GREEN,     YELLOW
            GREEN,                          YELLOW,    GREEN
            FLASHING_GREEN,                 GREEN,     FLASHING_YELLOW
            YELLOW,                         YELLOW,    RED
            TWO_YELLOWS,                    YELLOW,    RED
            TWO_YELLOWS_ONE_BAR,            GREEN_BAR, TWO_YELLOWS
            FLASHING_GREEN_YELLOW_ONE_BAR,  GREEN,     TWO_YELLOWS_UPPER_FLASHING_ONE_BAR
            FLASHING_GREEN_YELLOW_TWO_BARS, GREEN_BAR, TWO_YELLOWS_UPPER_FLASHING
            FLASHING_GREEN_YELLOW_TWO_BARS, YELLOW,    RED
            FLASHING_YELLOW_WHITE,          WHITE,     RED
            WHITE,                          WHITE,     RED
            CALL_ON,                        WHITE,     RED
            CALL_ON,                        RED,       CALL_ON
            RED,                            RED,       DARK
            BLUE,                           BLUE,      DARK
            """)
    void aFailedLampGivesAMoreRestrictiveAspect(Aspect wanted, Lamp failed, Aspect shown) {
        assertThat(AspectTable.shown(wanted, Aspect.RED, failed::equals)).isEqualTo(shown);
    }

    @ParameterizedTest
    @EnumSource(value = Aspect.class, mode = EnumSource.Mode.EXCLUDE, names = "UNKNOWN")
    void withEveryLampFailedASignalIsDark(Aspect wanted) {
        assertThat(AspectTable.shown(wanted, Aspect.RED, lamp -> true)).isEqualTo(Aspect.DARK);
    }

    @Test
    void signalsFollowEachOtherThroughAStation() {
        station.at("a").setRoute("Н-2П");
        assertThat(Stream.of("1Н", "Н").map(station::aspect))
                .containsExactly(Aspect.FLASHING_YELLOW, Aspect.TWO_YELLOWS);
        station.occupy("Ч2П").setRoute("Н2-Ч");
        assertThat(Stream.of("Н", "Н2").map(station::aspect))
                .containsExactly(Aspect.TWO_YELLOWS_UPPER_FLASHING, Aspect.TWO_YELLOWS);
    }

    @Test
    void aFlatTurnoutShowsItsBar() {
        assertThat(yard.setRoute("Ч4-НД").aspect("Ч4")).isEqualTo(Aspect.FLASHING_GREEN_YELLOW_ONE_BAR);
    }

    @Test
    void aWrongTrackEntryShowsTwoYellowsOnly() {
        assertThat(yard.setRoute("НД-4П").aspect("НД")).isEqualTo(Aspect.TWO_YELLOWS);
    }

    @Test
    void aWrongTrackDepartureShowsFlashingYellowWithWhite() {
        assertThat(yard.command(DIRECTION_CHANGE, "Н").setRoute("ЧI-Н").aspect("ЧI"))
                .isEqualTo(Aspect.FLASHING_YELLOW_WHITE);
    }

    @ParameterizedTest
    @CsvSource({"НI-Ч, НI, GREEN", "Н2-Ч, Н2, TWO_YELLOWS"})
    void anExitOntoSemiAutomaticBlockIgnoresTheNextSignal(String route, String signal, Aspect shown) {
        assertThat(station.command(CONSENT_GIVE, "c:Н").setRoute(route).aspect(signal))
                .isEqualTo(shown);
    }

    @Test
    void aFailedLampIsReported() {
        assertThat(station.failLamp("Н", Lamp.RED).shows(station.signal("Н")))
                .isEqualTo(new Indication.OfSignal(station.signal("Н"), Aspect.DARK, Set.of(Flag.LAMP_FAILED)));
    }
}
