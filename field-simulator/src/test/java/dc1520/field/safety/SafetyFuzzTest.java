package dc1520.field.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.SmallLineFiles;
import dc1520.field.train.Incident;
import dc1520.railway.order.CommandType;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick share by default. {@code -Dfuzz.inputs=1000000} gives the full run, and {@code -Dfuzz.seed} its first line. */
class SafetyFuzzTest {
    private static final int QUICK_SHARE = 50_000;
    private static final int INPUTS_PER_LINE = 5_000;
    private static final int INPUTS_PER_SMALL_LINE = 2_000;

    @Test
    void noRandomCommandOrFaultBreachesSafety() {
        int inputs = Integer.getInteger("fuzz.inputs", QUICK_SHARE);
        FuzzCounts counts = new FuzzCounts();
        for (long seed = Long.getLong("fuzz.seed", 1); counts.of(Fuzzer.INPUTS) < inputs; seed++) {
            Fuzzer fuzzer = new Fuzzer(seed, counts);
            assertThat(fuzzer.run(INPUTS_PER_LINE)).as(fuzzer::story).isEmpty();
            assertThat(fuzzer.incidents())
                    .as(fuzzer::story)
                    .extracting(Incident::kind)
                    .isSubsetOf(Incident.Kind.OVERRUN, Incident.Kind.VIGILANCE_BRAKE);
        }
        if (inputs != QUICK_SHARE) {
            System.out.print(counts);
        }

        long thousands = inputs / 1000;
        assertThat(counts.of("routes set")).isGreaterThan(15 * thousands);
        assertThat(counts.of("station signals cleared")).isGreaterThan(15 * thousands);
        assertThat(counts.of("train km")).isGreaterThan(10 * thousands);
        assertThat(counts.of("shunting km")).isGreaterThan(thousands);
        assertThat(counts.of("faults")).isGreaterThan(20 * thousands);
        if (inputs >= QUICK_SHARE) {
            assertThat(CommandType.values()).allMatch(type -> counts.of("taken: " + type) > 0);
        }
    }

    /** {@code -Dfuzz.rounds=20} tries each line with so many seeds. */
    @ParameterizedTest
    @MethodSource("dc1520.field.SmallLineFiles#names")
    void norDoesAnyOnASmallLine(String name) {
        FuzzCounts counts = new FuzzCounts();
        for (long seed = 1; seed <= Integer.getInteger("fuzz.rounds", 1); seed++) {
            Fuzzer fuzzer = new Fuzzer(seed, SmallLineFiles.of(name), counts);
            assertThat(fuzzer.run(INPUTS_PER_SMALL_LINE)).as(fuzzer::story).isEmpty();
            assertThat(fuzzer.incidents())
                    .as(fuzzer::story)
                    .extracting(Incident::kind)
                    .isSubsetOf(Incident.Kind.OVERRUN, Incident.Kind.VIGILANCE_BRAKE);
        }
        assertThat(counts.of("station signals cleared")).isGreaterThan(10);
        assertThat(counts.of("train km")).isPositive();
    }

    /** The whole chain can fail: real trains and the real interlocking, judged by the same monitor. */
    @Test
    void responsibleCommandsGivenWithoutALookAtTheGroundDoBreachIt() {
        assertThat(IntStream.rangeClosed(1, 10)
                        .anyMatch(seed -> !new Fuzzer(seed, new FuzzCounts())
                                .careless()
                                .run(INPUTS_PER_LINE)
                                .isEmpty()))
                .isTrue();
    }

    @Test
    void aSeedAlwaysTellsTheSameStory() {
        List<String> stories = Stream.generate(() -> new Fuzzer(2, new FuzzCounts()))
                .limit(2)
                .map(fuzzer -> fuzzer.run(500) + fuzzer.story())
                .toList();
        assertThat(stories.get(0)).isEqualTo(stories.get(1));
    }

    @Test
    void theGeneratedLinesUseEverythingThatALineCanHave() {
        String all = IntStream.rangeClosed(1, 50)
                .mapToObj(seed -> String.join("", Fuzzer.files(seed).values()))
                .collect(Collectors.joining());
        assertThat(all)
                .contains("terminus", "passing-loop", "double-track", "double-to-single", "junction")
                .contains("route-relay", "small-station", "semi-automatic", "reversible: true", "overlap: 200")
                .contains("aspects: 4", "axle-counters", "sidings: [{km")
                .contains("crossing: true", "crossings: [{km", "zone: true", "diamond", "slip", "{over:", "НМ");
    }
}
