package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dc1520.field.FieldOptions;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.Load;
import dc1520.railway.plan.Load.Mark;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.alarm.AlarmKind;
import dc1520.server.command.CommandInput;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.forecast.Forecaster;
import dc1520.server.forecast.ImpossibleDecision;
import dc1520.server.forecast.Outlook;
import dc1520.server.forecast.Trial;
import dc1520.server.routing.Decisions;
import dc1520.server.routing.Policy;
import dc1520.server.routing.RoutingMode;
import dc1520.server.routing.SwitchRouting;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** What a consist changes in routing, the forecast and the alarms. Odd trains run from a to e. */
class ConsistsTest {

    private static final AreaId AREA = new AreaId("main");
    private static final Person DISPATCHER = new Person("dispatcher", Role.DISPATCHER);
    private static final double LONG = 1000;
    private static final double USUAL = 750;

    //  a ════ b ──── c ──── d ──── e      only a, b and e have tracks of more than 850 m
    private static final String LINE = """
            format: 1
            name: Test
            timeZone: UTC
            stations:
              - {id: a, name: A, km: 0, template: terminus, trackLength: 1050}
              - {id: b, name: B, km: 8, template: double-to-single, trackLength: 1050}
              - {id: c, name: C, km: 16, template: passing-loop, tracks: 3}
              - {id: d, name: D, km: 24, template: passing-loop}
              - {id: e, name: E, km: 32, template: terminus, trackLength: 1050}
            sections:
              - {from: a, to: b, tracks: 2, speed: 80}
              - {from: b, to: c, speed: 80}
              - {from: c, to: d, speed: 80}
              - {from: d, to: e, speed: 80}
            """;

    private static final String ODD_FREIGHT = "2001,a,,00:10\n2001,e,00:42,\n";

    /** It takes the line from d to c just before 2001 could. */
    private static final String EVEN_EXPRESS = "16,e,,00:14\n16,d,00:20,00:21\n16,a,00:42,\n";

    /** It has that line before 2001 could leave b. */
    private static final String EARLY_EXPRESS = "16,e,,00:05\n16,d,00:11,00:12\n16,a,00:33,\n";

    private String line = LINE;
    private final Map<String, UnaryOperator<PlannedRun>> consists = new HashMap<>();

    @Test
    void aLongTrainWaitsOutsideAShortStationUntilItCanRunThrough() {
        ConsistWatch day =
                carrying("2001", LONG).day(ODD_FREIGHT + EVEN_EXPRESS).toTheEnd();

        assertThat(day.findings()).isEmpty();
        assertThat(day.waits.get("2001"))
                .anySatisfy(wait -> assertThat(wait.values())
                        .containsEntry("place", "C")
                        .containsEntry("barPhrase", "consist.too-long"));
        assertThat(day.call("2001", "c").arrival())
                .isEqualTo(day.call("2001", "c").departure());
        assertThat(day.alarms.raised()).isEmpty();
        assertThat(day.rows().matched()).isEqualTo(day.rows().rows());
    }

    @Test
    void theForecastHasItWaitOutsideToo() {
        ConsistWatch day =
                carrying("2001", LONG).day(ODD_FREIGHT + EVEN_EXPRESS).until(minute(13));
        Outlook.Forecast expected = forecast(day, "2001");
        day.toTheEnd();

        assertThat(expected.waits()).singleElement().satisfies(wait -> {
            assertThat(wait.station().name()).isEqualTo("c");
            assertThat(wait.cause().code()).isEqualTo("forecast.waits-outside");
            assertThat(wait.cause().values()).containsEntry("causePhrase", "forecast.waits-crossing");
        });
        assertThat(expected.calls().subList(0, 3)).noneMatch(PlannedCall::stop);
        assertThat(expected.calls().get(3).arrival().orElseThrow())
                .isCloseTo(day.call("2001", "e").arrival().orElseThrow(), within(90, ChronoUnit.SECONDS));
    }

    @Test
    void twoLongTrainsCrossOnlyWhereOneOfThemFits() {
        ConsistWatch day = carrying("2001", LONG)
                .carrying("2002", LONG)
                .day(ODD_FREIGHT + "2002,e,,00:18\n2002,a,00:50,\n")
                .until(minute(16));
        Outlook.Forecast expected = forecast(day, "2002");
        day.toTheEnd();

        assertThat(day.findings()).isEmpty();
        assertThat(day.waitCodes("2002")).contains("wait.no-crossing");
        assertThat(expected.calls().get(0).departure().orElseThrow())
                .isCloseTo(day.call("2002", "e").departure().orElseThrow(), within(90, ChronoUnit.SECONDS));
    }

    @Test
    void whereAreasCannotSeeEachOthersLongTrainsTheOneThatIsPlannedFirstGoesFirst() {
        line += "areas: [{id: west, stations: [a, b, c]}, {id: east, stations: [d, e]}]\n";
        ConsistWatch day = carrying("2001", LONG)
                .carrying("2002", LONG)
                .day(ODD_FREIGHT + "2002,e,,00:21\n2002,a,00:53,\n")
                .toTheEnd();

        assertThat(day.findings()).isEmpty();
        assertThat(day.waitCodes("2002")).contains("wait.no-crossing-unseen");
    }

    @Test
    void dutyOfficersKeepALongTrainOutsideToo() {
        station("c", "equipped: false").station("d", "equipped: false").section("b", "block: semi-automatic");

        assertThat(carrying("2001", LONG)
                        .day(ODD_FREIGHT + EVEN_EXPRESS)
                        .toTheEnd()
                        .findings())
                .isEmpty();
    }

    @Test
    void aLongTrainIsNotHeldOverALevelCrossing() {
        ConsistWatch day = section("b", "crossings: [{km: 14.6}]")
                .carrying("2001", LONG)
                .day(ODD_FREIGHT + EARLY_EXPRESS)
                .toTheEnd();

        assertThat(day.findings()).isEmpty();
        assertThat(day.call("2001", "b").departure().orElseThrow())
                .isAfter(day.call("16", "c").arrival().orElseThrow());
    }

    @Test
    void aHeavyTrainWaitsAtTheStationBeforeAClimb() {
        section("b", "grades: [{from: 13, grade: 9}]").carrying("2001", USUAL, new Load(6500, List.of()));
        ConsistWatch day = day(ODD_FREIGHT + EARLY_EXPRESS).until(minute(13));
        Outlook.Forecast expected = forecast(day, "2001");
        day.toTheEnd();

        assertThat(day.findings()).isEmpty();
        assertThat(day.waits.get("2001")).anyMatch(wait -> wait.values().containsValue("consist.heavy"));
        assertThat(day.call("2001", "c").arrival())
                .isEqualTo(day.call("2001", "c").departure());
        assertThat(expected.waits()).extracting(wait -> wait.station().name()).containsOnly("b");
        assertThat(day.alarms.raised()).isEmpty();
    }

    @Test
    void weightAndGradeSetTheRunningTimeAsForecast() {
        section("a", "grades: [{from: 1.5, grade: 7}]");
        List<Long> took = new ArrayList<>();
        for (int tonnes : List.of(2000, 5800)) {
            ConsistWatch day = carrying("2001", USUAL, new Load(tonnes, List.of()))
                    .day("2001,a,,00:10\n2001,c,00:20,\n")
                    .until(minute(9));
            Instant expected = forecast(day, "2001").calls().get(2).arrival().orElseThrow();
            Instant arrived = day.toTheEnd().call("2001", "c").arrival().orElseThrow();
            assertThat(expected).isCloseTo(arrived, within(60, ChronoUnit.SECONDS));
            took.add(Duration.between(minute(10), arrived).toSeconds());
        }
        assertThat(took.get(1) - took.get(0)).isGreaterThan(60);
    }

    @Test
    void aMarkedTrainKeepsOffTheTracksThatAreBarredToIt() {
        station("c", "outOfGauge: {noPassing: [I]}").carrying("2001", USUAL, Mark.OUT_OF_GAUGE);
        ConsistWatch day = day(ODD_FREIGHT).until(minute(9));
        String expected = forecast(day, "2001").calls().get(2).track();

        assertThat(day.toTheEnd().call("2001", "c").track()).isNotEqualTo("I").isEqualTo(expected);
    }

    @Test
    void aTrackThatIsBarredOnlyForWaitingIsRunThroughButNotStoodOn() {
        station("c", "explosives: {noWaiting: [I]}").carrying("2001", USUAL, Mark.EXPLOSIVES);

        assertThat(day(ODD_FREIGHT).toTheEnd().call("2001", "c").track()).isEqualTo("I");
        assertThat(day(ODD_FREIGHT + EVEN_EXPRESS).toTheEnd().call("2001", "c").track())
                .isNotEqualTo("I");
    }

    @Test
    void aTrainWithNoTrackAheadStaysOffTheLineAndTheDispatcherIsTold() {
        station("d", "outOfGauge: {noPassing: [I, 2]}").carrying("2001", USUAL, Mark.OUT_OF_GAUGE);
        ConsistWatch day = day(ODD_FREIGHT + "16,e,,00:40\n16,a,01:05,\n").until(minute(70));

        assertThat(day.waitCodes("2001")).contains("wait.all-barred");
        assertThat(day.findings()).singleElement().asString().startsWith("2001 is left at c:");
    }

    @Test
    void noTrainMeetsOneThatIsOutOfGaugeWhereTheSectionForbidsIt() {
        section("a", "outOfGaugeMeets: false").carrying("2001", USUAL, Mark.OUT_OF_GAUGE);
        ConsistWatch day = day(ODD_FREIGHT + "16,b,,00:12\n16,a,00:19,\n").until(minute(11));
        Outlook.Forecast expected = forecast(day, "16");
        day.toTheEnd();

        assertThat(day.findings()).isEmpty();
        assertThat(day.waitCodes("16")).contains("wait.other-gauge");
        assertThat(expected.waits()).extracting(wait -> wait.cause().code()).containsExactly("forecast.waits-gauge");
    }

    @Test
    void aPassengerTrainStopsAwayFromExplosives() {
        String trains = "train,station,arrival,departure,track\n2001,b,,00:10,\n2001,c,00:18,00:50,2\n2001,e,01:10,,\n"
                + "6002,e,,00:15,\n6002,c,00:28,00:29,I\n6002,a,00:45,,\n";
        consists.put("2001", run -> run.carrying(USUAL, new Load(0, List.of(Mark.EXPLOSIVES))));
        ConsistWatch day = dayOf(trains).until(minute(20));
        String expected = forecast(day, "6002").calls().stream()
                .filter(call -> call.station().name().equals("c"))
                .findFirst()
                .orElseThrow()
                .track();

        assertThat(day.toTheEnd().call("6002", "c").track()).isEqualTo("3").isEqualTo(expected);
        assertThat(day.alarms.raised()).isEmpty();
    }

    @Test
    void explosivesWaitOutsideForAPassengerTrainAndStandBesideItWithAnAlarmIfItWaitsForThem() {
        consists.put("2001", run -> run.carrying(USUAL, new Load(0, List.of(Mark.EXPLOSIVES))));
        ConsistWatch day =
                day("2001,c,,00:10\n2001,d,00:17,00:40\n2001,e,00:50,\n6002,e,,00:05\n6002,d,00:11,00:16\n6002,c,00:30,\n")
                        .toTheEnd();

        assertThat(day.waitCodes("2001")).contains("wait.passengers-beside");
        assertThat(day.findings()).isEmpty();
        assertThat(day.alarms.raised())
                .extracting(AlarmLog.Raised::kind)
                .containsExactly(AlarmKind.EXPLOSIVES_BESIDE_PASSENGERS);
    }

    @Test
    void aHoldAPinOrAMeetingThatTheConsistForbidsIsRefusedWithItsCause() {
        station("c", "outOfGauge: {noPassing: [3]}")
                .carrying("2001", LONG, Mark.OUT_OF_GAUGE)
                .carrying("2002", LONG);
        ConsistWatch day = day(ODD_FREIGHT + "2002,e,,00:11\n2002,a,00:50,\n").until(minute(9));
        StationId c = new StationId("c");

        assertRefused(
                day,
                new Trial(List.of(), List.of(new Decisions.Hold(run("2001"), c, minute(60))), List.of(), List.of()),
                "proposal.may-not-wait");
        assertRefused(
                day,
                new Trial(List.of(), List.of(), List.of(new Decisions.Pin(run("2001"), c, "3")), List.of()),
                "proposal.track-barred");
        assertRefused(
                day,
                new Trial(List.of(new Trial.Meeting(run("2001"), run("2002"), c)), List.of(), List.of(), List.of()),
                "proposal.neither-waits");
    }

    @Test
    void aBookedStopOnTooShortATrackIsMadeWithAnAlarm() {
        consists.put("2001", run -> run.carrying(LONG, Load.UNKNOWN));
        ConsistWatch day = day("2001,a,,00:10\n2001,c,00:26,00:30\n2001,e,00:48,\n" + EVEN_EXPRESS)
                .toTheEnd();

        assertThat(day.findings()).isEmpty();
        assertThat(day.alarms.raised()).extracting(AlarmLog.Raised::kind).containsExactly(AlarmKind.TRAIN_TOO_LONG);
    }

    @Test
    void aPersonsRouteOntoABarredTrackIsSetAndRaisesAnAlarm() {
        station("c", "outOfGauge: {noPassing: [3]}").carrying("2001", USUAL, Mark.OUT_OF_GAUGE);
        ConsistWatch day = byHandAtC().until(minute(19));
        Order order = new Order(CommandType.SET_ROUTE, new RouteId(new StationId("c"), "Н-3П"));
        day.simulation.feed(AREA, new CommandInput.Request(UUID.randomUUID(), order, DISPATCHER, Optional.empty()));
        day.until(minute(30));

        assertThat(day.call("2001", "c").track()).isEqualTo("3");
        assertThat(day.alarms.raised()).extracting(AlarmLog.Raised::kind).containsExactly(AlarmKind.TRACK_BARRED);
    }

    @Test
    void aHeavyTrainThatNearsASignalAtStopOnAClimbRaisesAnAlarmWhileItStillMoves() {
        ConsistWatch day = station("c", "heavyMustPass: [odd]")
                .carrying("2001", USUAL, Mark.HEAVY)
                .byHandAtC();
        while (day.alarms.raised().isEmpty() && day.field.now().isBefore(minute(40))) {
            day.until(day.field.now().plusSeconds(5));
        }

        assertThat(day.alarms.raised())
                .extracting(AlarmLog.Raised::kind)
                .containsExactly(AlarmKind.HEAVY_TRAIN_STOPPING);
        assertThat(day.field.trains().get(0).speedKmh()).isGreaterThan(40);
    }

    private ConsistWatch byHandAtC() {
        ConsistWatch day = day(ODD_FREIGHT);
        day.simulation.feed(AREA, new SwitchRouting(new StationId("c"), RoutingMode.OFF, DISPATCHER));
        return day;
    }

    private ConsistsTest station(String id, String key) {
        line = line.replace("{id: " + id + ",", "{id: " + id + ", " + key + ",");
        return this;
    }

    private ConsistsTest section(String from, String key) {
        line = line.replace("{from: " + from + ",", "{from: " + from + ", " + key + ",");
        return this;
    }

    private ConsistsTest carrying(String number, double metres, Mark... marks) {
        return carrying(number, metres, new Load(0, List.of(marks)));
    }

    private ConsistsTest carrying(String number, double metres, Load load) {
        consists.put(number, run -> ConsistWatch.nonStop(run).carrying(metres, load));
        return this;
    }

    private ConsistWatch day(String trains) {
        return dayOf("train,station,arrival,departure\n" + trains);
    }

    private ConsistWatch dayOf(String timetable) {
        Railway railway = LineFolder.read(Map.of("line.yaml", line, "timetable.csv", timetable));
        List<PlannedRun> runs = DayPlanner.plan(railway, ConsistWatch.DAY).runs().stream()
                .map(run -> consists.getOrDefault(run.number(), UnaryOperator.identity())
                        .apply(run))
                .toList();
        return new ConsistWatch(railway, runs, FieldOptions.UNTROUBLED, Policy.FIRST_COME);
    }

    private static Outlook.Forecast forecast(ConsistWatch day, String number) {
        return new Forecaster(day.field.railway())
                .outlook(AREA, day.simulation.sights()).forecast().stream()
                        .filter(each -> each.run().equals(run(number)))
                        .findFirst()
                        .orElseThrow();
    }

    private static void assertRefused(ConsistWatch day, Trial trial, String code) {
        assertThatExceptionOfType(ImpossibleDecision.class)
                .isThrownBy(() -> new Forecaster(day.field.railway()).tryOut(AREA, day.simulation.sights(), trial))
                .satisfies(refusal -> assertThat(refusal.reason().code()).isEqualTo(code));
    }

    private static RunId run(String number) {
        return new RunId(ConsistWatch.DAY + "/" + number);
    }

    private static Instant minute(int minute) {
        return ConsistWatch.DAY.atStartOfDay(ZoneOffset.UTC).toInstant().plusSeconds(60L * minute);
    }
}
