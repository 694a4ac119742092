package dc1520.field;

import static dc1520.field.TestField.A;
import static dc1520.field.TestField.B;
import static dc1520.field.TestField.C;
import static dc1520.field.TestField.DAY;
import static dc1520.field.TestField.RAILWAY;
import static dc1520.field.TestField.START;
import static dc1520.field.TestField.ends;
import static dc1520.field.TestField.leaves;
import static dc1520.field.TestField.run;
import static dc1520.field.TestField.stops;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.field.train.Unfinished;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FieldStateTest {
    private static final DayPlan PLAN = new DayPlan(
            DAY,
            List.of(
                    run("101", 300, leaves(A, "I", 1), stops(B, "3", 8, 9), ends(C, "I", 16)),
                    run("102", 300, leaves(C, "2", 25), ends(B, "I", 33))));

    private static TestField busy() {
        TestField testField = new TestField(Field.create(RAILWAY, START, new FieldOptions(3, true, true)));
        testField.field.load(PLAN);
        return testField
                .setThrough("3")
                .instruct(
                        "at: 2m, do: inject, fault: link-loss, station: c, for: 10m",
                        "at: 3m, do: inject, fault: false-occupancy, station: b, object: 2П, for: 9m",
                        "at: 7m, do: add-train, train: 4001, station: a, track: 3, to: b",
                        "at: 13m, do: shunt, train: 4001, station: a, moves: [reverse, go 3П]");
    }

    private static String json(Field field) {
        return Json.MAPPER.writeValueAsString(field.save());
    }

    @Test
    void howTimeIsAdvancedMakesNoDifference() {
        TestField inOneGo = busy().pass(2400);
        TestField inBits = busy();
        for (int i = 0; i < 8000; i++) {
            inBits.pass(0.3);
        }

        assertThat(inOneGo.field.truth()).hasSize(3).isEqualTo(inBits.field.truth());
        assertThat(inBits.field.trains()).isEqualTo(inOneGo.field.trains());
        assertThat(inBits.field.faults()).isEqualTo(inOneGo.field.faults());
    }

    @Test
    void aFieldRestoredEveryHalfMinuteEndsAsOneThatNeverStopped() {
        TestField unbroken = busy();
        TestField broken = busy();
        for (int i = 0; i < 80; i++) {
            broken = new TestField(
                    Field.restore(RAILWAY, Json.MAPPER.readValue(json(broken.pass(30.2).field), FieldState.class)));
            unbroken.pass(30.2);

            assertThat(broken.field.trains()).isEqualTo(unbroken.field.trains());
            assertThat(broken.field.device(C).linkUp())
                    .isEqualTo(unbroken.field.device(C).linkUp());
        }
        assertThat(json(broken.field)).isEqualTo(json(unbroken.field));
    }

    @Test
    void aDayIsLoadedOnlyOnce() {
        Field field = Field.restore(RAILWAY, busy().field.save());
        field.load(PLAN);

        assertThat(field.unfinished()).extracting(Unfinished::number).containsExactly("101", "102");
    }

    @Test
    void aStateOfAnotherLineOrVersionIsRefused() {
        Railway other = LineFolder.read(Map.of("line.yaml", """
                format: 1
                name: Other
                timeZone: UTC
                stations: [{id: a, km: 0, template: terminus}, {id: b, km: 8, template: terminus}]
                sections: [{from: a, to: b, tracks: 1}]
                """));
        Field field = busy().field;
        FieldState later =
                Json.MAPPER.readValue(json(field).replaceFirst("\"version\":1", "\"version\":2"), FieldState.class);

        assertThatThrownBy(() -> Field.restore(other, field.save()))
                .isInstanceOf(CannotRun.class)
                .hasMessageContaining("line");
        assertThatThrownBy(() -> Field.restore(RAILWAY, later))
                .isInstanceOf(CannotRun.class)
                .hasMessageContaining("version 2");
    }
}
