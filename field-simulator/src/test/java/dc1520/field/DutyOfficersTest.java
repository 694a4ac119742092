package dc1520.field;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.fault.FaultKind;
import dc1520.field.internal.RegisterEntry;
import dc1520.field.safety.SafetyMonitor;
import dc1520.field.scenario.Action;
import dc1520.field.scenario.Scenario;
import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.problem.Place;
import dc1520.railway.wire.Json;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DutyOfficersTest {
    private static final Railway LINE = SmallLines.unequipped("no-gateway");

    /** More trains than the line can carry, each between two stations drawn by chance. */
    private static Railway crowded(String name, long seed) {
        List<String> stations = SmallLines.unequipped(name).line().stations().stream()
                .filter(station -> !station.post())
                .map(station -> station.id().name())
                .toList();
        Random random = new Random(seed);
        StringBuilder timetable = new StringBuilder("train,station,arrival,departure\n");
        for (int i = 0; i < 14; i++) {
            List<String> ends = new ArrayList<>(stations);
            Collections.shuffle(ends, random);
            timetable.append(
                    "%1$d,%2$s,,8:%4$02d\n%1$d,%3$s,9:%4$02d,\n".formatted(6001 + i, ends.get(0), ends.get(1), 4 * i));
        }
        return SmallLines.unequipped(name, text -> text.startsWith("train,") ? timetable.toString() : text);
    }

    @ParameterizedTest
    @CsvSource({"no-gateway, 1", "no-gateway, 2", "ring, 3", "block-post, 4"})
    void aCrowdOfLateTrainsNeverLocksAmongFaults(String name, long seed) {
        Field field = SmallLines.field(crowded(name, seed), new FieldOptions(seed, false, true));
        SafetyMonitor monitor = SafetyMonitor.watch(field);
        Random random = new Random(seed);
        for (int minute = 0; minute < 240; minute += 3) {
            FaultKind kind = FaultKind.values()[random.nextInt(FaultKind.values().length)];
            List<ObjectId> objects = kind.objectsOn(field.railway().line());
            if (!objects.isEmpty()) {
                Action fault = new Action.Inject(
                        kind,
                        objects.get(random.nextInt(objects.size())),
                        Optional.of(Duration.ofSeconds(random.nextInt(5, 400))));
                field.run(new Scenario(
                        "", "", List.of(new Scenario.Step(Duration.ofMinutes(minute), fault, new Place("test", 0)))));
            }
        }

        assertThat(SmallLines.finish(field, 16).unfinished()).isEmpty();
        assertThat(monitor.violations()).isEmpty();
    }

    @Test
    void theyWriteDownEachTrueTimeOnce() {
        Field field = SmallLines.finish(SmallLines.field(LINE, FieldOptions.UNTROUBLED), 6);

        for (ActualCall row : field.truth()) {
            assertThat(field.timesToType())
                    .filteredOn(entry -> entry.run().equals(Optional.of(row.run()))
                            && entry.station().equals(row.station()))
                    .allMatch(entry -> entry.track().equals(row.track()))
                    .extracting(RegisterEntry::at)
                    .isEqualTo(Stream.concat(row.arrival().stream(), row.departure().stream())
                            .distinct()
                            .toList());
        }
        assertThat(field.timesToType()).extracting(RegisterEntry::event).contains(RegisterEntry.Event.values());
    }

    @Test
    void theyWorkOnWhileAPersonTypes() {
        Field field = SmallLines.field(LINE, FieldOptions.UNTROUBLED);
        field.run(Scenario.ofStep(Map.of("do", "type-times", "by", "people"), LINE));

        Field restored = SmallLines.finish(Field.restore(LINE, field.save()), 6);

        assertThat(restored.unfinished()).isEmpty();
        assertThat(restored.timesToType()).isEmpty();
    }

    @Test
    void aFieldThatIsRestoredOftenRunsTheSame() {
        Field unbroken = SmallLines.field(LINE, FieldOptions.UNTROUBLED);
        Field broken = SmallLines.field(LINE, FieldOptions.UNTROUBLED);
        for (int i = 0; i < 60; i++) {
            broken.advanceTo(broken.now().plusSeconds(70));
            broken = Field.restore(
                    LINE, Json.MAPPER.readValue(Json.MAPPER.writeValueAsString(broken.save()), FieldState.class));
        }
        unbroken.advanceTo(broken.now());

        assertThat(broken.truth()).isEqualTo(unbroken.truth());
        assertThat(broken.timesToType()).isNotEmpty().isEqualTo(unbroken.timesToType());
    }

    @Test
    void theRoutesOfATrainThatIsRemovedAreCancelled() {
        Field field = SmallLines.field(LINE, FieldOptions.UNTROUBLED);
        field.advanceTo(field.now().plus(Duration.ofMinutes(37)));
        field.run(Scenario.ofStep(Map.of("do", "remove", "train", "6002"), LINE));

        assertThat(SmallLines.finish(field, 6).unfinished()).isEmpty();
    }
}
