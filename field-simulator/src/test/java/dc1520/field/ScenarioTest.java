package dc1520.field;

import static dc1520.field.TestField.A;
import static dc1520.field.TestField.B;
import static dc1520.field.TestField.RAILWAY;
import static dc1520.field.TestField.departure;
import static dc1520.field.TestField.express;
import static dc1520.field.TestField.reception;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dc1520.field.scenario.Scenario;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.PointId;
import dc1520.railway.indication.Detection;
import dc1520.railway.line.ControlZone;
import dc1520.railway.order.CommandType;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.problem.BadInput;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    private static Scenario read(String text, Charset charset) {
        return Scenario.read("s.yaml", text.getBytes(charset), RAILWAY);
    }

    @Test
    void aTitleMayBeTranslatedUnderALanguageCode() {
        String file = "format: 1\ntitle: Урок\ntranslations:\n  %s\nsteps:\n  - {do: remove, train: 1}\n";

        assertThat(read(file.formatted("en: {title: Lesson}"), StandardCharsets.UTF_8)
                        .translations())
                .containsExactly(Map.entry("en", new Scenario.Wording("Lesson", "")));
        for (String bad : List.of("English: {title: Lesson}", "en: {name: Lesson}", "en: Lesson")) {
            assertThatThrownBy(() -> read(file.formatted(bad), StandardCharsets.UTF_8))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("s.yaml:4");
        }
    }

    @Test
    void anAddedTrainRunsToItsEnd() {
        TestField testField = new TestField()
                .instruct("at: 1m, do: add-train, train: 2001, station: Alpha, track: 3, to: b, length: 500");
        assertThat(testField.pass(50).field.trains()).isEmpty();
        assertThat(testField.pass(20).train("2001").length()).isCloseTo(500, within(0.001));

        testField.set(departure(A, "3"), reception(B, "2")).pass(1200);

        assertThat(testField.field.truth())
                .extracting(ActualCall::station, ActualCall::track)
                .containsExactly(tuple(A, "3"), tuple(B, "2"));
        assertThat(testField.field.trains()).isEmpty();
    }

    @Test
    void aDelayedTrainStopsWhereItIsAndThenGoesOn() {
        TestField testField =
                new TestField(express("101", 200)).setThrough("I").pass(120).instruct("do: delay, train: 101, for: 5m");

        assertThat(testField.pass(290).train("101").speedKmh()).isZero();
        assertThat(testField.pass(20).train("101").speedKmh()).isPositive();
    }

    @Test
    void aShunterThrowsAPointOnlyUnderLocalControl() {
        ControlZone zone = RAILWAY.line().station(A).zones().get(0);
        PointId point = zone.points().get(0);
        String step = "do: throw, station: a, to: minus, point: " + point.name();
        TestField testField = new TestField();
        assertThat(testField.instruct(step).pass(10).reads(point).state()).isEqualTo(Detection.PLUS);

        testField.order(CommandType.LOCAL_CONTROL_GRANT, zone.id()).pass(10);

        assertThat(testField.instruct(step).pass(10).reads(point).state()).isEqualTo(Detection.MINUS);
    }

    @Test
    void aScenarioWithOneBadStepDoesNothing() {
        TestField testField = new TestField();

        assertThatThrownBy(() -> testField.instruct(
                        "do: inject, fault: link-loss, station: b", "at: 1h, do: delay, train: 999, for: 1m"))
                .hasMessage("trial.yaml:5: error: no train 999 is on the line or still to start");
        assertThat(testField.field.faults()).isEmpty();
        assertThat(testField.field.pending()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            do: explode                                                  | 'explode' is not one of add-train, delay
            do: delay, train: 101                                        | 'for' is missing
            do: delay, train: 101, for: 5                                | '5' is not a time such as
            do: delay, train: 101, for: 25h                              | limit of 24 hours
            do: remove, train: 101, tarin: 1                             | 'tarin' is not known here
            do: remove, train: 101, train: 102                           | 'train' is already given
            do: inject, fault: link-loss, station: z                     | the line has no station 'z'
            do: inject, fault: false-occupancy, station: b, object: Н    | cannot have the fault false-occupancy
            do: add-train, train: 1, station: a, track: 9, to: c         | tracks I, 2, 3, not from '9'
            do: add-train, train: 1, station: a, track: I, to: a         | no train can run from a to a
            do: add-train, train: 1, station: a, track: I, to: c, length: 900 | from 10 to 830
            do: add-train, train: 101, station: a, track: I, to: c       | there is already a train 101
            do: shunt, train: 101, station: a, moves: [go М99]           | no section or signal 'М99'
            do: shunt, train: 101, station: a, moves: [[go]]             | expected a single value
            do: [remove                                                  | not valid YAML
            """)
    void aBadStepIsNamedWithItsLine(String step, String message) {
        assertThatThrownBy(() -> new TestField(express("101", 200)).instruct(step))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("trial.yaml:4: error: ")
                .hasMessageContaining(message);
    }

    @Test
    void everyBadStepIsReportedAtOnce() {
        assertThatThrownBy(() -> new TestField().instruct("do: a", "do: inject, fault: link-loss, station: b", "do: b"))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(bad.problems())
                                .extracting(problem -> problem.place().line())
                                .containsExactly(4, 6));
    }

    @Test
    void otherVersionsAndExcessesAreRefused() {
        Map.of(
                        "format: 2\ntitle: t\n",
                        "format 1 only",
                        "",
                        "the file is empty",
                        "a: " + "[".repeat(5000),
                        "nested more than",
                        "#".repeat(300_000),
                        "limit of 256 KB")
                .forEach((text, message) -> assertThatThrownBy(() -> read(text, StandardCharsets.UTF_8))
                        .isInstanceOf(BadInput.class)
                        .hasMessageContaining(message));
    }

    @Test
    void aFileFromWindowsWithLatinLookAlikesReadsLikeACleanOne() {
        String clean =
                "format: 1\ntitle: Ложная занятость\nsteps:\n- {do: inject, fault: false-occupancy, station: b, object: НП}\n";

        assertThat(read(clean.replace("\n", "\r\n").replace("НП", "HП"), Charset.forName("windows-1251")))
                .isEqualTo(read(clean, StandardCharsets.UTF_8));
    }

    @Test
    void theDemoExercisesRunOnTheDemoLine() throws IOException {
        Path demo = Path.of(System.getProperty("project.root"), "examples", "demo");
        Railway railway = LineFolder.read(demo);
        try (Stream<Path> listing = Files.list(demo.resolve("exercises"))) {
            List<Path> files = listing.toList();
            assertThat(files).hasSizeGreaterThanOrEqualTo(3);
            for (Path file : files) {
                Field field = Field.create(railway, TestField.START, FieldOptions.UNTROUBLED);
                field.run(Scenario.read(file.toString(), Files.readAllBytes(file), railway));
                field.advanceTo(TestField.minute(60));

                assertThat(field.pending()).isEmpty();
                assertThat(field.trains()).isNotEmpty();
                assertThat(field.faults()).noneMatch(fault -> fault.activeAt(field.now()));
            }
        }
    }
}
