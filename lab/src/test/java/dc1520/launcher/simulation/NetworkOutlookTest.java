package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.forecast.ExtraTrain;
import dc1520.server.forecast.Forecaster;
import dc1520.server.forecast.Outlook;
import dc1520.server.forecast.Trial;
import dc1520.server.routing.Decisions;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forecast on the small line of each kind, against what its trains then do. */
class NetworkOutlookTest {

    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    private static final AreaId AREA = new AreaId("main");
    private static final Path LINES = Path.of(System.getProperty("project.root"), "railway/src/test/resources/lines");

    private Railway railway;
    private DayPlan plan;
    private Field field;
    private Simulation simulation;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ring",
                "triangle",
                "balloon-loop",
                "parallel-sections",
                "junction-post",
                "divided-track",
                "km-break",
                "real-blocks",
                "unequipped"
            })
    void theForecastComesTrue(String line) {
        start(line);
        List<Outlook.Forecast> forecasts = new ArrayList<>();
        for (int minute : List.of(-2, 5, 15, 45)) {
            runTo(minute);
            forecasts.addAll(outlook().forecast());
        }
        runTo(220);

        assertThat(forecasts).isNotEmpty().allSatisfy(forecast -> {
            PlannedRun run = run(forecast.run());
            assertThat(forecast.calls())
                    .extracting(PlannedCall::station)
                    .isEqualTo(run.calls().stream()
                            .skip(forecast.firstCall())
                            .map(PlannedCall::station)
                            .toList());
            ActualCall end = field.truth().stream()
                    .filter(call -> call.run().equals(run.id())
                            && call.station().equals(run.last().station()))
                    .toList()
                    .get(run.visit(run.calls().size() - 1));
            assertThat(forecast.calls().get(forecast.calls().size() - 1).time())
                    .as("%s from call %d", run.number(), forecast.firstCall())
                    .isCloseTo(end.arrival().orElseThrow(), within(90, ChronoUnit.SECONDS));
        });
    }

    @Test
    void aTrainOnTimeIsExpectedAtItsHaltAsBookedUntilItHasLeftIt() {
        start("parallel-sections");
        RunId stopping = new RunId("2026-03-02/6003");
        List<HaltCall> booked = run(stopping).first().halts();

        runTo(0);
        assertThat(forecast(outlook().forecast(), stopping).calls().get(0).halts())
                .isEqualTo(booked);
        runTo(10);
        assertThat(forecast(outlook().forecast(), stopping).haltsAhead())
                .singleElement()
                .satisfies(halt -> assertThat(halt.departure())
                        .isCloseTo(booked.get(0).departure(), within(45, ChronoUnit.SECONDS)));
        runTo(20);
        assertThat(forecast(outlook().forecast(), stopping).haltsAhead()).isEmpty();
    }

    @Test
    void aHeldTrainIsLaterAtItsHalt() {
        start("parallel-sections");
        RunId stopping = new RunId("2026-03-02/6003");
        runTo(0);
        Decisions.Hold hold = new Decisions.Hold(stopping, new StationId("a"), minute(15));

        Outlook.Proposal held = new Forecaster(railway)
                .tryOut(AREA, simulation.sights(), new Trial(List.of(), List.of(hold), List.of(), List.of()));

        assertThat(forecast(held.forecast(), stopping)
                        .calls()
                        .get(0)
                        .halts()
                        .get(0)
                        .arrival())
                .isBetween(minute(20), minute(25));
    }

    @Test
    void trainsOnParallelLinesAreInNoConflict() {
        start("parallel-sections");
        runTo(-5);

        assertThat(outlook().conflicts())
                .noneMatch(conflict -> conflict.stations().size() == 2);
    }

    @Test
    void anExtraTrainIsTimedByTheLengthOfItsWayAndNotByKilometres() {
        start("triangle");

        PlannedRun extra =
                new ExtraTrain("6101", new StationId("y"), new StationId("z"), minute(120)).unhindered(railway);

        assertThat(extra.last().time()).isBetween(minute(138), minute(141));
    }

    private void start(String line) {
        railway = LineFolder.read(LINES.resolve(line));
        plan = DayPlanner.plan(railway, DAY);
        field = Field.create(railway, minute(-10), FieldOptions.UNTROUBLED);
        simulation = new Simulation(railway, field, (area, now, input, outputs) -> {});
        simulation.load(plan);
    }

    private void runTo(int minute) {
        simulation.runUntil(minute(minute));
    }

    private Outlook outlook() {
        return new Forecaster(railway).outlook(AREA, simulation.sights());
    }

    private static Outlook.Forecast forecast(List<Outlook.Forecast> all, RunId run) {
        return all.stream().filter(each -> each.run().equals(run)).findFirst().orElseThrow();
    }

    private PlannedRun run(RunId id) {
        return plan.runs().stream()
                .filter(run -> run.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** From 08:00, when the first train of each line leaves. */
    private Instant minute(int minute) {
        return DAY.atTime(8, 0).atZone(railway.line().timeZone()).toInstant().plusSeconds(60L * minute);
    }
}
