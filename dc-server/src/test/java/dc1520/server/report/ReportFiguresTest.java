package dc1520.server.report;

import static dc1520.server.report.SmallDay.DAY;
import static dc1520.server.report.SmallDay.LINE;
import static dc1520.server.report.SmallDay.at;
import static dc1520.server.report.SmallDay.row;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.server.alarm.Alarm;
import dc1520.server.alarm.AlarmKind;
import dc1520.server.annotation.Annotation;
import dc1520.server.annotation.DelayCause;
import dc1520.server.annotation.Place;
import dc1520.server.annotation.Subject;
import dc1520.server.command.CommandState;
import dc1520.server.core.Phrase;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.journal.ResponsibleRegister;
import dc1520.server.responsible.Use;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The expected figures are worked out from the table in {@link SmallDay}, and compared as a CSV file gives them. */
class ReportFiguresTest {
    private static final Coverage WHOLE = SmallDay.wholeLine(DAY);
    private static final Coverage NEXT_DAY = SmallDay.wholeLine(DAY.plusDays(1));
    private static final Coverage EAST = new Coverage(LINE, Optional.of(LINE.area(new AreaId("east"))), WHOLE.period());

    @Test
    void punctualityCountsDeparturePassageAndArrivalApart() {
        List<ReportTable> tables = count(new PunctualityReport(WHOLE, 5, SmallDay.entered()));
        assertThat(rows(tables.get(0)))
                .containsExactly(
                        "Suburban,2,0,100.0,1,1,0.0,1,1,0.0",
                        "Freight,1,0,100.0,1,0,100.0,1,1,0.0",
                        "Total,3,0,100.0,2,1,50.0,2,2,0.0");
        assertThat(rows(tables.get(2))).containsExactly("6005,Suburban,Анна,2026-03-02T12:00:00+03:00");
    }

    @Test
    void fourMinutesAndFiftyNineSecondsAreFourMinutes() {
        assertThat(rows(count(new PunctualityReport(WHOLE, 4, List.of())).get(0)))
                .contains("Freight,1,0,100.0,1,1,0.0,1,1,0.0");
    }

    @Test
    void lateTrainLeadsToWhereItLostMost() {
        ReportTable late =
                count(new LateTrainsTable(WHOLE, 5, SmallDay.entered())).get(0);
        assertThat(rows(late))
                .containsExactly(
                        "2002,Freight,10,10,Бор — Анна,2026-03-02T09:49:00+03:00,6,,10",
                        "6001,Suburban,8,8,Бор,2026-03-02T08:13:00+03:00,7,Passengers,3");
        assertThat(late.rows().get(1).lead())
                .contains(new ReportTable.Lead(new AreaId("west"), at("08:13"), Optional.of(SmallDay.run("6001"))));
    }

    @Test
    void areaIsNotBlamedForLatenessThatItReceived() {
        assertThat(rows(count(new LateTrainsTable(EAST, 5, SmallDay.entered())).get(0)))
                .containsExactly("6001,Suburban,6,0,,2026-03-02T08:38:00+03:00,0,,0");
    }

    /** Suburban: 30 + 10 km in 10 + 18 + 10 min, and 9 min standing. All: 80 km in 38 + 57 + 20 min. */
    @Test
    void sectionalSpeedAddsTheStopsToMovingTime() {
        List<ReportTable> tables = count(new SpeedReport(WHOLE));
        assertThat(rows(tables.get(0)))
                .containsExactly(
                        "Suburban,2,40.0,0.63,0.15,63.2,51.1,0.81",
                        "Freight,1,30.0,0.95,0.00,31.6,31.6,1.00",
                        "Not identified,1,10.0,0.33,0.00,30.0,30.0,1.00",
                        "Total,4,80.0,1.92,0.15,41.7,38.7,0.93");
        assertThat(rows(tables.get(1)))
                .containsExactly("Odd,3,50.0,0.97,0.15,51.7,44.8,0.87", "Even,1,30.0,0.95,0.00,31.6,31.6,1.00");
    }

    @Test
    void restOfTrainOverTheBoundaryCountsInTheNextDay() {
        assertThat(rows(count(new SpeedReport(NEXT_DAY)).get(0))).endsWith("Total,1,20.0,0.33,0.08,60.0,48.0,0.80");
        assertThat(rows(count(new PunctualityReport(NEXT_DAY, 5, List.of())).get(0)))
                .endsWith("Total,0,0,,1,0,100.0,1,0,100.0");
        assertThat(rows(count(new DwellReport(NEXT_DAY, 5)).get(0))).startsWith("Бор,1,5.0,5.0,5.0,3.0");
    }

    @Test
    void lineSectionCountsInTheAreaThatItLeadsTo() {
        assertThat(rows(count(new SpeedReport(EAST)).get(0))).endsWith("Total,1,20.0,0.30,0.00,66.7,66.7,1.00");
    }

    @Test
    void stretchAroundMissingRowGivesNoSpeed() {
        SpeedReport speeds = new SpeedReport(WHOLE);
        SmallDay.runs(row("6001", "a", "", "08:01"), row("6001", "c", "08:38", ""))
                .forEach(speeds::add);
        assertThat(speeds.tables().get(0).rows()).isEmpty();
    }

    @Test
    void dwellLeavesOutPassesAndTheEndsOfRuns() {
        List<ReportTable> tables = count(new DwellReport(WHOLE, 5));
        assertThat(rows(tables.get(0))).containsExactly("Бор,1,9.0,9.0,9.0,7.0", "Total,1,9.0,9.0,9.0,7.0");
        assertThat(rows(tables.get(1))).containsExactly("6001,Suburban,Бор,I,2026-03-02T08:11:00+03:00,9.0,2.0,7.0");
    }

    /** 6001 lost 8 min, of which 5 have a cause, and 2002 lost 10. */
    @Test
    void minutesWithNoCauseStandBesideTheCauses() {
        assertThat(rows(count(new DelayReport(WHOLE, 5, SmallDay.entered())).get(0)))
                .containsExactly("Passengers,1,5,27.8", "No cause entered,2,13,72.2", "Total,2,18,100.0");
    }

    /** 2002 lost 4 min from Вілія in the east to Бор in the west, where its loss counts. */
    @Test
    void causeOnALineSectionCountsOnceWhereTheLossDoes() {
        Subject cause = new Subject.Delay(SmallDay.run("2002"), "2002", DelayCause.TRACK, 4);
        Place section = Place.between(new StationId("c"), new StationId("b"));
        List<Annotation> entered = List.of(SmallDay.entry(cause, section, "09:10", "09:10", ""));
        Coverage west = new Coverage(LINE, Optional.of(LINE.area(new AreaId("west"))), WHOLE.period());
        Coverage before = new Coverage(LINE, Optional.empty(), new ReportPeriod(at("08:50"), at("09:20")));
        Coverage after = new Coverage(LINE, Optional.empty(), new ReportPeriod(at("09:20"), at("10:00")));

        assertThat(rows(count(new DelayReport(EAST, 5, entered)).get(0))).isEmpty();
        assertThat(rows(count(new DelayReport(west, 5, entered)).get(0)))
                .contains("Track,1,4,22.2", "Total,2,18,100.0");
        assertThat(rows(count(new DelayReport(before, 5, entered)).get(0))).isEmpty();
        assertThat(rows(count(new DelayReport(after, 5, entered)).get(0)))
                .contains("Track,1,4,40.0", "Total,1,10,100.0");
    }

    @Test
    void renumberedTrainHasTheNumberThatItHadAtThePlaceOfTheRow() {
        Subject cause = new Subject.Delay(SmallDay.run("6001"), "6011", DelayCause.TRACK, 1);
        DelayReport delays = new DelayReport(
                WHOLE, 5, List.of(SmallDay.entry(cause, Place.at(new StationId("a")), "08:01", "08:01", "")));
        ActualCall renumbered = new ActualCall(
                SmallDay.run("6001"),
                "6011",
                new StationId("b"),
                "I",
                Optional.of(at("08:11")),
                Optional.of(at("08:20")));
        TrainRecord run = SmallDay.runs(
                        row("6001", "a", "", "08:01"), new ExecutedCall(renumbered, 0, Category.SUBURBAN, false, false))
                .get(0);
        delays.add(run);

        assertThat(rows(delays.tables().get(1))).singleElement().asString().contains(",6001,Анна,");
        assertThat(rows(delays.tables().get(2))).singleElement().asString().startsWith("6011,Suburban,8,8,Бор,");
        assertThat(run.numberAt(new StationId("c"))).isEqualTo("6011");
    }

    @Test
    void executedRowsStandBesideTheirPlan() {
        assertThat(rows(count(new ExecutedGraphReport(EAST)).get(0)))
                .containsExactly(
                        "6001,Вілія,I,2026-03-02T08:32:00+03:00,2026-03-02T08:38:00+03:00,,,6,indicated",
                        "2002,Вілія,I,,,2026-03-02T09:00:00+03:00,2026-03-02T08:58:00+03:00,-2,indicated");
    }

    @Test
    void faultsThatAreOverHaveDuration() {
        List<Alarm> alarms = List.of(
                alarm(AlarmKind.LAMP_FAILED, "c", "09:00", ""),
                alarm(AlarmKind.LINK_LOST, "a", "10:00", "10:03"),
                alarm(AlarmKind.LINK_LOST, "b", "11:00", "11:01:30"));
        assertThat(FaultReport.tables(WHOLE, alarms).get(0).rows())
                .extracting(row -> row.cells().stream()
                        .map(cell -> cell.map(Object::toString).orElse("-"))
                        .collect(Collectors.joining(" ")))
                .containsExactly("LINK_LOST 2 0 4.5 3.0", "LAMP_FAILED 1 1 - -", "- 3 1 4.5 3.0");
        assertThat(rows(FaultReport.tables(EAST, alarms).get(1))).containsExactly("Вілія,1,1,,");
    }

    @Test
    void refusedResponsibleCommandIsListedButNotSent() {
        List<ReportTable> tables = ResponsibleCommandReport.tables(
                WHOLE,
                List.of(use(CommandState.EXECUTED), use(CommandState.REFUSED), use(CommandState.FAILED)),
                List.of());
        assertThat(rows(tables.get(0))).containsExactly("Artificial release,3,2,1,1", "Total,3,2,1,1");
        assertThat(rows(tables.get(1)))
                .hasSize(3)
                .contains("2026-03-02T09:00:00+03:00,Бор,Artificial release,1СП,centre,first,second,refused,,Checked");
    }

    private static ResponsibleRegister.Entry use(CommandState outcome) {
        Order order = new Order(CommandType.ARTIFICIAL_RELEASE, ObjectId.parse("b:section:1СП"));
        return new ResponsibleRegister.Entry(
                new Use(
                        new UUID(0, 0),
                        at("09:00"),
                        order,
                        false,
                        Optional.of("Checked"),
                        "first",
                        Optional.of("second"),
                        outcome,
                        Optional.empty()),
                Optional.empty());
    }

    private static Alarm alarm(AlarmKind kind, String station, String from, String until) {
        return new Alarm(
                new UUID(0, 0),
                kind,
                Optional.of(new StationId(station)),
                Phrase.of("link"),
                at(from),
                at(from),
                1,
                Optional.of(until).filter(time -> !time.isEmpty()).map(SmallDay::at),
                Optional.empty(),
                Optional.empty());
    }

    static List<ReportTable> count(TrainReport report) {
        SmallDay.runs().forEach(report::add);
        return report.tables();
    }

    private static List<String> rows(ReportTable table) {
        assertThat(table.columns())
                .allMatch(column ->
                        Vocabulary.UK.find("reports:column." + column.id()).isPresent());
        assertThat(Vocabulary.UK.find("reports:table." + table.id())).isPresent();
        return new String(new ReportFileWriter(Vocabulary.EN, LINE.timeZone()).csv(table), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .toList();
    }
}
