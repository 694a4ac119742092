package dc1520.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dc1520.field.safety.SafetyMonitor;
import dc1520.field.scenario.Scenario;
import dc1520.railway.Railway;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Trains on every shape of line, routed by duty officers. */
class NetworkRunningTest {
    private static void instruct(Field field, Map<String, ?> step) {
        field.run(Scenario.ofStep(step, field.railway()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "balloon-loop",
                "block-post",
                "divided-track",
                "double-branch",
                "halt",
                "junction-post",
                "km-break",
                "km-falling",
                "new-number",
                "no-gateway",
                "parallel-sections",
                "point-in-track",
                "real-blocks",
                "ring",
                "three-line-tracks",
                "track-two-circuits",
                "triangle"
            })
    void everyTrainMakesItsPlannedCallsOnTime(String name) {
        Railway railway = SmallLines.unequipped(name);
        Field field = SmallLines.field(railway, FieldOptions.UNTROUBLED);
        SafetyMonitor monitor = SafetyMonitor.watch(field);

        SmallLines.finish(field, 6);

        assertThat(field.unfinished()).isEmpty();
        assertThat(field.incidents()).isEmpty();
        assertThat(monitor.violations()).isEmpty();
        for (PlannedRun run : DayPlanner.plan(railway, TestField.DAY).runs()) {
            List<ActualCall> rows = field.truth().stream()
                    .filter(row -> row.run().equals(run.id()))
                    .toList();
            assertThat(rows).hasSameSizeAs(run.calls());
            for (int i = 0; i < rows.size(); i++) {
                PlannedCall call = run.calls().get(i);
                ActualCall row = rows.get(i);
                assertThat(List.of(row.number(), row.station(), row.track()))
                        .isEqualTo(List.of(run.numberAfter(i), call.station(), call.track()));
                assertThat(row.departure().or(row::arrival).orElseThrow())
                        .as("%s", row)
                        .isCloseTo(call.time(), within(4, ChronoUnit.MINUTES));
            }
        }
    }

    @Test
    void aTrainStandsAtAHaltUntilItsTimeWhereKilometresFall() {
        Railway railway = SmallLines.unequipped(
                "halt",
                text -> text.replace("id: a, km: 0", "id: a, km: 18")
                        .replace("km: 20", "km: 0")
                        .replace("to: c,", "to: c, km: falling,"));
        Field field = SmallLines.field(railway, FieldOptions.UNTROUBLED);
        List<Instant> stood = new ArrayList<>();
        field.observe(any -> field.trains().stream()
                .filter(train -> train.speedKmh() == 0 && Math.abs(train.headOrdinate() - 9000) < 1)
                .forEach(train -> stood.add(field.now())));

        SmallLines.finish(field, 1);

        HaltCall stop = DayPlanner.plan(railway, TestField.DAY)
                .runs()
                .get(0)
                .first()
                .halts()
                .get(0);
        assertThat(stood.get(0)).isBetween(stop.arrival().minusSeconds(60), stop.arrival());
        assertThat(stood.get(stood.size() - 1)).isEqualTo(stop.departure());
    }

    @Test
    void aClimbSlowsAFreightTrainAndNeverStopsIt() {
        List<Long> minutes = Stream.of(0, 12, 30)
                .map(grade -> {
                    Railway railway = SmallLines.unequipped(
                            "halt",
                            text -> text.replace(
                                    "to: c,", "to: c, grades: [{from: 2, to: 18, grade: " + grade + "}],"));
                    Field field = Field.create(railway, TestField.START, FieldOptions.UNTROUBLED);
                    instruct(
                            field, Map.of("do", "add-train", "train", "2001", "station", "a", "track", "I", "to", "c"));
                    return Duration.between(
                                    TestField.START, SmallLines.finish(field, 3).now())
                            .toMinutes();
                })
                .toList();

        assertThat(minutes).isSorted().doesNotHaveDuplicates().allMatch(time -> time < 120);
    }

    @Test
    void anAddedTrainTakesTheShorterWayRoundARingOrAllOfIt() {
        Field field = Field.create(SmallLines.unequipped("ring"), TestField.START, FieldOptions.UNTROUBLED);
        instruct(field, Map.of("do", "add-train", "train", "2001", "station", "a", "track", "I", "to", "c"));
        SmallLines.finish(field, 1);
        instruct(field, Map.of("do", "add-train", "train", "2003", "station", "b", "track", "I", "to", "b"));

        assertThat(SmallLines.finish(field, 1).truth())
                .extracting(row -> row.station().name())
                .containsExactly("a", "c", "b", "c", "a", "b");
    }

    @Test
    void aTrainCannotBeAddedAtAPostOrAHalt() {
        Field field = SmallLines.field(SmallLines.unequipped("block-post"), FieldOptions.UNTROUBLED);
        Field withHalt = SmallLines.field(SmallLines.unequipped("halt"), FieldOptions.UNTROUBLED);

        assertThatThrownBy(() -> instruct(
                        field, Map.of("do", "add-train", "train", "1", "station", "a", "track", "I", "to", "b")))
                .hasMessageContaining("b is a post");
        assertThatThrownBy(() -> instruct(
                        withHalt, Map.of("do", "add-train", "train", "1", "station", "h9", "track", "I", "to", "c")))
                .hasMessageContaining("is a halt");
    }
}
