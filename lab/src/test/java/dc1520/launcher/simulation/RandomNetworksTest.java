package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.FieldOptions;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.server.core.Output;
import dc1520.server.routing.Policy;
import dc1520.server.routing.RoutingView;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For a longer run, give a range of seeds: {@code -Dnetworks=1-500}. */
class RandomNetworksTest {

    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    private static final int TRAINS = 14;

    static LongStream seeds() {
        String asked = System.getProperty("networks");
        if (asked == null) {
            // 51 has a route that releases late, 111 a queue at a post, and 129 three line tracks beside an unequipped
            // station.
            return LongStream.of(1, 2, 3, 4, 51, 111, 129);
        }
        String[] range = asked.split("-");
        return LongStream.rangeClosed(Long.parseLong(range[0]), Long.parseLong(range[1]));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyLateTrainArrives(long seed) {
        Map<String, String> files = new RandomNetwork(seed).files(TRAINS);
        Railway railway = LineFolder.read(files);
        DayPlan plan = DayPlanner.plan(railway, DAY);
        Policy policy = Policy.values()[(int) (seed % Policy.values().length)];
        Map<StationId, List<RoutingView.Wait>> waits = new LinkedHashMap<>();

        SimulatedDay day = SimulatedDay.run(
                railway, plan, new FieldOptions(seed, false, true), policy, (area, now, input, outputs) -> {
                    for (Output output : outputs) {
                        if (output instanceof Output.Show show && show.view() instanceof RoutingView view) {
                            waits.put(view.station(), view.waits());
                        }
                    }
                });

        assertThat(plan.runs()).hasSizeGreaterThanOrEqualTo(TRAINS);
        assertThat(day.findings())
                .as("Seed %d under %s, waiting for %s on%n%s", seed, policy, waits, files.get("line.yaml"))
                .isEmpty();
    }
}
