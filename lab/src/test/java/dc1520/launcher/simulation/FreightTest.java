package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.FieldOptions;
import dc1520.field.scenario.Scenario;
import dc1520.launcher.simulation.internal.FreightPlanner;
import dc1520.launcher.simulation.internal.FreightTrain;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.SectionId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.details.internal.Crew;
import dc1520.server.details.internal.Particulars;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.routing.Policy;
import dc1520.server.train.Consist;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The simulated yards' freight trains, and the figures of a day that has them. */
class FreightTest {

    private static final Railway DEMO =
            LineFolder.read(Path.of(System.getProperty("project.root"), "examples", "demo"));
    private static final DayPlan DEMO_PLAN = DayPlanner.plan(DEMO, ChangedDay.PLAN.day());

    @Test
    void yardsMakeVariedTrainsAllDayUnderFreeNumbers() {
        List<FreightTrain> trains = FreightPlanner.plan(DEMO, DEMO_PLAN, 120, 1);

        assertThat(trains)
                .hasSize(120)
                .isEqualTo(FreightPlanner.plan(DEMO, DEMO_PLAN, 120, 1))
                .isNotEqualTo(FreightPlanner.plan(DEMO, DEMO_PLAN, 120, 2));
        assertThat(trains)
                .extracting(FreightTrain::number)
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(
                        DEMO_PLAN.runs().stream().map(PlannedRun::number).toList());
        assertThat(trains).extracting(train -> train.particulars().index()).doesNotHaveDuplicates();
        assertThat(trains.stream()
                        .map(train -> train.announced().getEpochSecond() / 3600)
                        .distinct())
                .hasSize(24);
        assertThat(trains).allSatisfy(train -> {
            assertThat(Duration.between(train.announced(), train.leaves()).toMinutes())
                    .isBetween(20L, 40L);
            assertThat(DEMO.line()
                            .station(train.from())
                            .track(train.track())
                            .orElseThrow()
                            .length())
                    .isGreaterThan(train.particulars().metres());
        });
        assertThat(trains)
                .filteredOn(train -> train.from().name().equals("zarechye"))
                .isNotEmpty()
                .allMatch(train -> Integer.parseInt(train.number()) % 2 == 1);
        assertThat(trains)
                .filteredOn(train -> train.to().name().equals("zarechye"))
                .isNotEmpty()
                .allMatch(train -> Integer.parseInt(train.number()) % 2 == 0);
        assertThat(trains)
                .filteredOn(train -> train.particulars().metres() > 850)
                .hasSizeGreaterThan(10);
        assertThat(trains)
                .flatExtracting(train -> train.particulars().marks())
                .contains(Consist.Mark.HEAVY, Consist.Mark.EXPLOSIVES, Consist.Mark.OUT_OF_GAUGE);
    }

    @Test
    void everyFreightTrainOfADayReachesItsEndWithAllRowsRight() {
        SimulatedDay day = SimulatedDay.run(
                ChangedDay.RAILWAY,
                ChangedDay.PLAN,
                new FieldOptions(1, false, true),
                Policy.TIMETABLE,
                16,
                (area, now, input, outputs) -> {});

        assertThat(day.findings()).isEmpty();
        assertThat(day.summary().freight().freightTrains()).isEqualTo(16);
        assertThat(day.summary().freight().trainsUnfinished()).isZero();
        int rows = day.truth().size();
        assertThat(day.summary().executedGraph()).isEqualTo(new Agreement(rows, rows, 0, 0, 0));
    }

    @Test
    void dispatcherAsksTheYardWhichOfTwoTrainsHasAppeared() {
        ChangedDay day = new ChangedDay();
        day.simulation.expect(List.of(train("2101", "f", 40, 700), train("2103", "d", 40, 600)));
        day.finishWithAllRowsRight();
        assertThat(day.simulation.identityQuestions()).isPositive();
        assertThat(day.field.truth()).extracting(ActualCall::number).contains("2101", "2103");
    }

    /** The tail of one of them clears the throat at c in the very report in which its head passes the exit signal. */
    @Test
    void passOfATrainAsLongAsItsTrackIsTimedExactly() {
        for (int metres = 742; metres <= 758; metres += 4) {
            ChangedDay day = new ChangedDay();
            day.simulation.expect(List.of(train("2101", "d", 40, metres)));
            day.finishWithAllRowsRight();
        }
    }

    @Test
    void stopWithTheTailOutsideTheTrackIsCounted() {
        ChangedDay day = new ChangedDay();
        ShortTrackWaits waits = new ShortTrackWaits(day.field);
        day.until(35)
                .field
                .run(Scenario.ofStep(
                        Map.of(
                                "do",
                                "add-train",
                                "train",
                                "2301",
                                "station",
                                "a",
                                "track",
                                "3",
                                "to",
                                "d",
                                "length",
                                "900"),
                        ChangedDay.RAILWAY));
        SectionId track = day.until(36).field.trains().get(0).head().section();
        assertThat(waits.findings()).isEmpty();

        // The centre is not told its length, and takes it for a train that fits.
        day.change(null, PlanEdit.of(PlanEdit.Action.RUN_TO).section(track).to(ChangedDay.at("c")));
        day.until(60);

        assertThat(waits.findings()).singleElement().asString().contains("900 m did not fit c:");
    }

    private static FreightTrain train(String number, String to, int leaves, int metres) {
        Particulars particulars =
                new Particulars("1000-001-" + number, 3000, 40, 160, metres, List.of(), List.of(), Crew.UNKNOWN);
        return new FreightTrain(
                number,
                ChangedDay.minute(leaves - 30),
                ChangedDay.minute(leaves),
                ChangedDay.at("a"),
                "4",
                ChangedDay.at(to),
                particulars);
    }
}
