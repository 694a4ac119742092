package dc1520.server.report;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.annotation.Annotation;
import dc1520.server.annotation.DelayCause;
import dc1520.server.annotation.Mark;
import dc1520.server.annotation.Place;
import dc1520.server.annotation.Subject;
import dc1520.server.core.Phrase;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.RevisedRun;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A day that is small enough to work out on paper.
 *
 * <pre>
 * km 0       10          30
 *  Анна ─── Бор ──┊── Вілія
 *          west   ┊   east
 *
 *          planned                          actual
 * 6001     08:00  08:10-08:12  08:32        08:01  08:11-08:20  08:38
 * 2002     09:00  09:30        09:45        08:58  09:34:59     09:55      the other way
 * 6005     12:00  12:10-12:12  12:32        never ran
 * 9801*    no plan                          13:00  13:20
 * 6003     17:45  17:55-17:57  18:17        17:45  17:55-18:00  18:20      over the end of the reporting day
 * </pre>
 */
public final class SmallDay {
    public static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    public static final Railway RAILWAY = railway("Europe/Moscow");
    public static final Line LINE = RAILWAY.line();
    public static final DayPlan PLAN = DayPlanner.plan(RAILWAY, DAY);
    public static final String TYPED = "=1+1, <b>двери</b> & \"ґанок\"\n😀";

    private SmallDay() {}

    public static Railway railway(String zone) {
        return LineFolder.read(Map.of("line.yaml", """
                format: 1
                name: Малая линия
                timeZone: %s
                areas:
                  - {id: west, stations: [a, b]}
                  - {id: east, stations: [c]}
                stations:
                  - {id: a, name: Анна, km: 0, template: terminus}
                  - {id: b, name: Бор, km: 10, template: passing-loop}
                  - {id: c, name: Вілія, km: 30, template: terminus}
                sections:
                  - {from: a, to: b, tracks: 1}
                  - {from: b, to: c, tracks: 1}
                """.formatted(zone), "timetable.csv", """
                train,station,arrival,departure
                6001,a,,08:00
                6001,b,08:10,08:12
                6001,c,08:32,
                2002,c,,09:00
                2002,b,09:30,09:30
                2002,a,09:45,
                6005,a,,12:00
                6005,b,12:10,12:12
                6005,c,12:32,
                6003,a,,17:45
                6003,b,17:55,17:57
                6003,c,18:17,
                """));
    }

    public static List<TrainRecord> runs() {
        ExecutedCall disproved =
                new ExecutedCall(row("6005", "a", "", "12:30").call(), 0, Category.SUBURBAN, false, true);
        List<TrainRecord> runs = new ArrayList<>(runs(
                row("6001", "a", "", "08:01"),
                row("6001", "b", "08:11", "08:20"),
                row("6001", "c", "08:38", ""),
                row("2002", "c", "", "08:58"),
                row("2002", "b", "09:34:59", "09:34:59"),
                row("2002", "a", "09:55", ""),
                disproved,
                row("9801*", "a", "", "13:00"),
                row("9801*", "b", "13:20", ""),
                row("6003", "a", "", "17:45"),
                row("6003", "b", "17:55", "18:00"),
                row("6003", "c", "18:20", "")));
        runs.add(TrainRecord.notRun(PLAN.runs().get(2)));
        return runs;
    }

    public static List<TrainRecord> runs(ExecutedCall... rows) {
        return TrainRecord.join(
                PLAN.runs().stream().collect(Collectors.toMap(PlannedRun::id, run -> run)), List.of(rows));
    }

    public static List<Annotation> entered() {
        StationId b = new StationId("b");
        Place section = Place.between(b, new StationId("c"));
        return List.of(
                entry(
                        new Subject.Delay(run("6001"), "6001", DelayCause.PASSENGERS, 5),
                        Place.at(b),
                        "08:15",
                        "08:15",
                        TYPED),
                entry(new Subject.Possession(), section, "10:00", "11:30", "Замена рельсов"),
                entry(
                        new Subject.Restriction(40, Optional.of(new Subject.Stretch(15_000, 20_000))),
                        section,
                        "11:30",
                        "16:00",
                        ""));
    }

    public static Annotation entry(Subject subject, Place place, String from, String until, String text) {
        Mark mark = new Mark(subject, place, at(from), at(until), text);
        return new Annotation(
                new UUID(0, mark.from().getEpochSecond()),
                mark,
                "petrenko",
                0,
                "petrenko",
                at(from),
                false,
                Annotation.Phase.OVER,
                Phrase.of("annotation.amended"));
    }

    /** An empty time is none. */
    public static ExecutedCall row(String number, String station, String arrival, String departure) {
        Function<String, Optional<Instant>> time =
                text -> Optional.of(text).filter(given -> !given.isEmpty()).map(SmallDay::at);
        ActualCall call = new ActualCall(
                run(number), number, new StationId(station), "I", time.apply(arrival), time.apply(departure));
        return new ExecutedCall(call, 0, Category.ofNumber(number), false, false);
    }

    public static RevisedRun changed(PlannedRun published, PlannedRun now) {
        return revised(published, now, false);
    }

    public static RevisedRun cancelled(PlannedRun published) {
        return revised(published, published, true);
    }

    public static RevisedRun endedAtB(PlannedRun published) {
        PlannedCall call = published.calls().get(1);
        PlannedCall end = new PlannedCall(call.station(), call.track(), call.arrival(), Optional.empty(), true);
        return changed(published, published.over(List.of(published.first(), end)));
    }

    private static RevisedRun revised(PlannedRun published, PlannedRun now, boolean cancelled) {
        RevisedRun.Change change = new RevisedRun.Change(
                new UUID(0, 1),
                PlanEdit.of(PlanEdit.Action.CANCEL).build(),
                Phrase.of("plan.cancelled"),
                TYPED,
                "petrenko",
                at("07:00"),
                now.last().station(),
                new AreaId("west"),
                RevisedRun.Outcome.IN_FORCE);
        return new RevisedRun(
                1,
                cancelled,
                now,
                Optional.of(published),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(change));
    }

    public static RunId run(String number) {
        return new RunId(DAY + "/" + number);
    }

    public static Instant at(String time) {
        return DAY.atTime(LocalTime.parse(time)).atZone(LINE.timeZone()).toInstant();
    }

    public static Coverage wholeLine(LocalDate day) {
        return new Coverage(LINE, Optional.empty(), ReportPeriod.days(LINE, day, day));
    }
}
