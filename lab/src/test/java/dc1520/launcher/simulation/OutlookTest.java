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
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.annotation.Annotate;
import dc1520.server.annotation.Mark;
import dc1520.server.annotation.Place;
import dc1520.server.annotation.Subject;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.forecast.ExtraTrain;
import dc1520.server.forecast.Forecaster;
import dc1520.server.forecast.Outlook;
import dc1520.server.forecast.Trial;
import dc1520.server.routing.Decisions;
import dc1520.server.routing.RoutingMode;
import dc1520.server.routing.RoutingView;
import dc1520.server.routing.SwitchTrainRouting;
import dc1520.server.routing.WorkingPlan;
import dc1520.server.train.TrainEdit;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Freight train 2001 is booked to cross passenger train 16 at c, which makes 16 wait there. At b it would not. */
class OutlookTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    private static final AreaId AREA = new AreaId("main");
    private static final StationId A = new StationId("a");
    private static final StationId B = new StationId("b");
    private static final StationId C = new StationId("c");
    private static final RunId FREIGHT = new RunId("2026-03-02/2001");
    private static final RunId EXPRESS = new RunId("2026-03-02/16");
    private static final Person DISPATCHER = new Person("dispatcher", Role.DISPATCHER);
    private static final Railway RAILWAY = LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: Test
            timeZone: UTC
            stations:
              - {id: a, name: A, km: 0, template: terminus}
              - {id: b, name: B, km: 8, template: passing-loop, tracks: 3}
              - {id: c, name: C, km: 16, template: passing-loop, tracks: 3}
              - {id: d, name: D, km: 24, template: terminus}
            sections:
              - {from: a, to: b, tracks: 1, speed: 80}
              - {from: b, to: c, tracks: 1, speed: 80}
              - {from: c, to: d, tracks: 1, speed: 80}
            """, "timetable.csv", """
            train,station,arrival,departure
            2001,a,,00:20
            2001,b,00:28,00:28
            2001,c,00:35,00:35
            2001,d,00:43,
            16,d,,00:22
            16,c,00:29,00:29
            16,b,00:35,00:35
            16,a,00:42,
            """));

    private final Field field = Field.create(RAILWAY, minute(0), FieldOptions.UNTROUBLED);
    private final Simulation simulation = new Simulation(RAILWAY, field, (area, now, input, outputs) -> {});
    private final Forecaster forecaster = new Forecaster(RAILWAY);

    @BeforeEach
    void untilBothTrainsStandReady() {
        simulation.load(DayPlanner.plan(RAILWAY, DAY));
        simulation.runUntil(minute(18));
    }

    @Test
    void theMeetingOnSingleTrackIsMarkedAhead() {
        assertThat(outlook().conflicts()).singleElement().satisfies(conflict -> {
            assertThat(conflict.text().code()).isEqualTo("conflict.opposing");
            assertThat(conflict.stations()).containsExactly(B, C);
            assertThat(conflict.at()).isBetween(minute(28), minute(35));
        });
    }

    @Test
    void theForecastComesTrueWhenNothingIsDecided() {
        List<Outlook.Forecast> forecasts = outlook().forecast();
        simulation.runUntil(minute(70));
        assertThat(forecasts).hasSize(2).allSatisfy(forecast -> {
            PlannedCall last = forecast.calls().get(3);
            assertThat(truth(forecast.run(), last.station()).arrival().orElseThrow())
                    .isCloseTo(last.time(), within(30, ChronoUnit.SECONDS));
        });
    }

    @Test
    void anAcceptedProposalIsCarriedOut() {
        Outlook.Proposal proposal = outlook().proposal().orElseThrow();
        assertThat(proposal.changes())
                .containsExactly(Phrase.of(
                        "proposal.cross-instead", "train", "2001", "other", "16", "station", "B", "old", "C"));
        assertThat(proposal.weightedSavedSeconds()).isPositive();

        carryOut(proposal);
        assertThat(truth(FREIGHT, B).departure().orElseThrow())
                .isAfter(truth(EXPRESS, B).arrival().orElseThrow());
        assertThat(truth(EXPRESS, A).arrival().orElseThrow()).isBefore(minute(44));
    }

    @Test
    void aDraggedCrossingIsTriedWithoutChangingAnything() {
        List<Outlook.Forecast> before = outlook().forecast();
        Outlook.Proposal tried =
                tryOut(new Trial(List.of(new Trial.Meeting(FREIGHT, EXPRESS, A)), List.of(), List.of(), List.of()));
        assertThat(tried.savedSeconds()).isNegative();
        assertThat(forecastOf(tried.forecast(), FREIGHT).get(0).time()).isAfter(minute(40));
        assertThat(outlook().forecast()).isEqualTo(before);
    }

    @Test
    void aHoldAndAPinnedTrackAreObeyed() {
        carryOut(tryOut(new Trial(
                List.of(),
                List.of(new Decisions.Hold(FREIGHT, B, minute(50))),
                List.of(new Decisions.Pin(FREIGHT, B, "3")),
                List.of())));
        assertThat(truth(FREIGHT, B).track()).isEqualTo("3");
        assertThat(truth(FREIGHT, B).departure().orElseThrow()).isBetween(minute(50), minute(52));
        assertThat(truth(EXPRESS, A).arrival().orElseThrow()).isBefore(minute(43));
    }

    @Test
    void anExtraTrainGetsAPathBetweenTheOthers() {
        PlannedRun extra = new ExtraTrain("4001", A, C, minute(36)).unhindered(RAILWAY);
        PlannedRun timed = ExtraTrain.timed(extra, tryOut(new Trial(List.of(), List.of(), List.of(), List.of(extra))));
        assertThat(timed.calls()).extracting(PlannedCall::station).containsExactly(A, B, C);
        assertThat(timed.last().time()).isAfter(extra.last().time());
    }

    @Test
    void aRenumberedTrainIsForecastAndInConflictUnderItsNewNumber() {
        simulation.feed(AREA, new TrainEdit.Renumber(DISPATCHER, FREIGHT, "2051", "by order"));
        Outlook outlook = outlook();
        assertThat(outlook.forecast()).extracting(Outlook.Forecast::number).containsExactlyInAnyOrder("2051", "16");
        assertThat(outlook.conflicts().get(0).text().values()).containsValue("2051");
        assertThat(outlook.proposal().orElseThrow().changes().get(0).values()).containsValue("2051");
    }

    @Test
    void aDepartureOnTimeIsForecastAtItsBookedSecondWheneverTheForecastIsMade() {
        simulation.core(AREA).accept(minute(18).plusMillis(1400), new Input.Tick(1));
        assertThat(forecastOf(outlook().forecast(), FREIGHT).get(0).time()).isEqualTo(minute(20));
    }

    @Test
    void aPossessionIsAConflictAndHoldsTrainsInTheForecast() {
        Mark closed = new Mark(new Subject.Possession(), Place.between(B, C), minute(25), minute(90), "");
        simulation.feed(AREA, new Annotate.Enter(DISPATCHER, UUID.randomUUID(), closed));
        assertThat(outlook().conflicts())
                .extracting(conflict -> conflict.text().code())
                .contains("conflict.possession");
        assertThat(forecastOf(outlook().forecast(), FREIGHT).get(1).time()).isAfterOrEqualTo(minute(90));
    }

    @Test
    void anAdvisedTrainGetsNoRouteUntilAPersonGivesIt() {
        simulation.feed(AREA, new SwitchTrainRouting(FREIGHT, RoutingMode.ADVISORY, DISPATCHER));
        simulation.runUntil(minute(22));
        assertThat(field.truth())
                .noneMatch(
                        call -> call.run().equals(FREIGHT) && call.departure().isPresent());
        assertThat(simulation.core(AREA).views())
                .filteredOn(view ->
                        view instanceof RoutingView routing && routing.station().equals(A))
                .flatExtracting(view -> ((RoutingView) view).advice())
                .extracting(RoutingView.Advice::train)
                .containsExactly("2001");
    }

    private Outlook outlook() {
        return forecaster.outlook(AREA, simulation.sights());
    }

    private Outlook.Proposal tryOut(Trial trial) {
        return forecaster.tryOut(AREA, simulation.sights(), trial);
    }

    private void carryOut(Outlook.Proposal proposal) {
        simulation.feed(AREA, new WorkingPlan.Adopt(proposal.decisions(), DISPATCHER));
        simulation.runUntil(minute(75));
    }

    private ActualCall truth(RunId run, StationId station) {
        return field.truth().stream()
                .filter(call -> call.run().equals(run) && call.station().equals(station))
                .findFirst()
                .orElseThrow();
    }

    private static List<PlannedCall> forecastOf(List<Outlook.Forecast> forecasts, RunId run) {
        return forecasts.stream()
                .filter(forecast -> forecast.run().equals(run))
                .findFirst()
                .orElseThrow()
                .calls();
    }

    private static Instant minute(int minute) {
        return DAY.atStartOfDay(ZoneOffset.UTC).toInstant().plusSeconds(60L * minute);
    }
}
