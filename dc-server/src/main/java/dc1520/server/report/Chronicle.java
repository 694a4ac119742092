package dc1520.server.report;

import dc1520.railway.Railway;
import dc1520.railway.plan.DaysOut;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.alarm.Alarm;
import dc1520.server.annotation.Annotation;
import dc1520.server.journal.AlarmHistory;
import dc1520.server.journal.Archive;
import dc1520.server.journal.DayPlans;
import dc1520.server.journal.ResponsibleRegister;
import dc1520.server.journal.internal.query.RevisedRunRows;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.store.Database;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Reads the runs, annotations, alarms and register entries that reports and prints need. */
@Component
public final class Chronicle {

    private static final int HOURS_AT_ONCE = 24;

    /** A train that is raised later than this is not connected with its published run. */
    private static final Duration STABLED_FOR = Duration.ofDays(3);

    private final Archive archive;
    private final DayPlans plans;
    private final Database database;
    private final ZoneId zone;

    Chronicle(Archive archive, DayPlans plans, Database database, Railway railway) {
        this.archive = archive;
        this.plans = plans;
        this.database = database;
        this.zone = railway.line().timeZone();
    }

    /** Gives once, and whole, each run that was under way in the period. It holds a few days of them at a time. */
    public void eachRun(ReportPeriod period, Consumer<TrainRecord> reader) {
        Set<RunId> given = new HashSet<>();
        Map<LocalDate, List<PlannedRun>> read = new HashMap<>();
        for (ReportPeriod part : period.cut(HOURS_AT_ONCE, zone)) {
            List<LocalDate> days = serviceDays(part);
            read.keySet().retainAll(days);
            Map<RunId, PlannedRun> planned = new HashMap<>();
            days.forEach(day -> read.computeIfAbsent(day, plans::runs).forEach(run -> planned.put(run.id(), run)));
            planned.putAll(new RaisedRuns(revised(part)).measures());
            TrainRecord.join(planned, archive.calls(part.from(), part.to())).stream()
                    .filter(run -> given.add(run.id()))
                    .forEach(reader);
        }
    }

    /** The runs that were planned to be under way in the period. */
    public Stream<PlannedRun> planned(ReportPeriod period) {
        return serviceDays(period).stream()
                .flatMap(day -> plans.runs(day).stream())
                .filter(run -> run.first().time().isBefore(period.to())
                        && !run.last().time().isBefore(period.from()));
    }

    /** Gives each run that was due to start in the period, that was not cancelled, and of which nothing has been seen, then or since. */
    void eachNotRun(ReportPeriod period, Consumer<TrainRecord> reader) {
        Instant known = horizon().orElse(Instant.MIN);
        Set<RunId> cancelled = revised(period).stream()
                .filter(RevisedRun::cancelled)
                .map(RevisedRun::run)
                .collect(Collectors.toSet());
        for (LocalDate day : serviceDays(period)) {
            List<PlannedRun> due = plans.runs(day).stream()
                    .filter(run -> !cancelled.contains(run.id()))
                    .filter(run -> period.holds(run.first().time())
                            && !run.first().time().isBefore(known))
                    .toList();
            Set<String> seen = database.sql(
                            "select distinct run from executed_call where run = any (?) and body not like '%\"withdrawn\":true%'")
                    .param(due.stream().map(run -> run.id().text()).toArray(String[]::new))
                    .query(String.class)
                    .set();
            due.stream()
                    .filter(run -> !seen.contains(run.id().text()))
                    .map(TrainRecord::notRun)
                    .forEach(reader);
        }
    }

    /** With those that stabled trains had before a period, or were raised under after it. */
    List<RevisedRun> revised(ReportPeriod period) {
        return new RevisedRunRows(database)
                .between(period.from().minus(STABLED_FOR), period.to().plus(STABLED_FOR));
    }

    public List<Annotation> entered(ReportPeriod period) {
        return archive.annotations(period.from(), period.to());
    }

    /** The instant before which retention has removed history, if it has. */
    Optional<Instant> horizon() {
        return archive.horizon();
    }

    List<Alarm> alarms(ReportPeriod period) {
        return new AlarmHistory(database).raised(period.from(), period.to());
    }

    ResponsibleRegister register() {
        return new ResponsibleRegister(database);
    }

    /** A train may also run early, before the midnight at which its service day starts. */
    private List<LocalDate> serviceDays(ReportPeriod period) {
        return DaysOut.between(
                        LocalDate.ofInstant(period.from(), zone),
                        LocalDate.ofInstant(period.to(), zone).plusDays(1))
                .toList();
    }
}
