package dc1520.field.train;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RandomDelaysTest {
    private static final List<RunId> RUNS =
            IntStream.range(0, 1000).mapToObj(n -> new RunId("2026-03-02/" + n)).toList();

    @Test
    void troublesDependOnTheSeedAndTheRunAndNotOnTheOrderOfAsking() {
        RandomDelays delays = new RandomDelays(true, 1);
        List<Long> starts = RUNS.stream().map(delays::lateStart).toList();

        assertThat(delays.lateStart(RUNS.get(999))).isEqualTo(starts.get(999));
        assertThat(RUNS.stream().map(new RandomDelays(true, 1)::lateStart)).isEqualTo(starts);
        assertThat(RUNS.stream().map(new RandomDelays(true, 2)::lateStart)).isNotEqualTo(starts);
        assertThat(RUNS.stream().map(new RandomDelays(false, 1)::lateStart)).containsOnly(0L);
    }

    @Test
    void eachTroubleStrikesItsShareOfRuns() {
        RandomDelays delays = new RandomDelays(true, 7);

        assertThat(RUNS.stream().filter(run -> delays.lateStart(run) > 0)).hasSizeBetween(200, 300);
        assertThat(RUNS.stream().filter(run -> delays.speedShare(run) < 1)).hasSizeBetween(100, 190);
        assertThat(RUNS.stream().filter(run -> delays.longDwell(run, new StationId("b")) > 0))
                .hasSizeBetween(25, 80);
    }
}
