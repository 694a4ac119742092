package dc1520.server.report;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.server.alarm.Alarm;
import dc1520.server.report.ReportTable.Entry;
import dc1520.server.report.ReportTable.Heading;
import dc1520.server.report.ReportTable.Lead;
import java.time.Duration;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reports alarms by kind and by station. One that belongs to no station counts only for the line as a whole. */
final class FaultReport {
    private static final Heading KIND = Heading.term("fault", "alarms:kind");
    private static final List<Heading> FIGURES = List.of(
            Heading.count("faults"),
            Heading.count("notOver"),
            Heading.tenths("lasted"),
            Heading.tenths("longestFault"));
    private static final List<Heading> EACH = List.of(
            Heading.time("time"),
            Heading.STATION,
            KIND,
            Heading.text("object"),
            Heading.time("cleared"),
            Heading.tenths("lasted"),
            Heading.count("times"),
            Heading.text("acknowledgedBy"));

    private FaultReport() {}

    static List<ReportTable> tables(Coverage coverage, List<Alarm> raised) {
        boolean wholeLine =
                coverage.stations().size() == coverage.line().stations().size();
        List<Alarm> alarms = raised.stream()
                .filter(alarm -> station(alarm).map(coverage::has).orElse(wholeLine))
                .toList();
        List<Alarm> placed =
                alarms.stream().filter(alarm -> alarm.object().isPresent()).toList();
        return List.of(
                grouped("faults", KIND, alarms, Alarm::kind).totalled(label -> figures(label, alarms)),
                grouped(
                        "faultsByStation",
                        Heading.STATION,
                        placed,
                        alarm -> station(alarm).map(coverage::name)),
                new ReportTable(
                        "faultList",
                        EACH,
                        alarms.stream().map(alarm -> entry(coverage, alarm)).toList()));
    }

    /** The most frequent first. */
    private static ReportTable grouped(String id, Heading first, List<Alarm> alarms, Function<Alarm, Object> label) {
        List<Entry> rows = alarms.stream()
                .collect(Collectors.groupingBy(label, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingInt(same -> -same.getValue().size()))
                .map(same -> figures(same.getKey(), same.getValue()))
                .toList();
        return new ReportTable(
                id, Stream.concat(Stream.of(first), FIGURES.stream()).toList(), rows);
    }

    private static Entry figures(Object label, List<Alarm> alarms) {
        DoubleSummaryStatistics lasted = alarms.stream()
                .flatMap(alarm -> lasted(alarm).stream())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        return Entry.of(
                label,
                alarms.size(),
                alarms.stream().filter(alarm -> alarm.cleared().isEmpty()).count(),
                Optional.of(lasted.getSum()).filter(sum -> lasted.getCount() > 0),
                Optional.of(lasted.getMax()).filter(Double::isFinite));
    }

    private static Entry entry(Coverage coverage, Alarm alarm) {
        Entry row = Entry.of(
                alarm.raised(),
                station(alarm).map(coverage::name),
                alarm.kind(),
                alarm.object().filter(object -> !(object instanceof StationId)).map(ObjectId::name),
                alarm.cleared(),
                lasted(alarm),
                alarm.times(),
                alarm.acknowledgedBy());
        return station(alarm)
                .map(station -> row.leading(Lead.to(coverage, station, alarm.raised(), Optional.empty())))
                .orElse(row);
    }

    /** An alarm about an event ends when somebody acknowledges it, which says nothing of the fault. */
    private static Optional<Double> lasted(Alarm alarm) {
        return alarm.cleared()
                .filter(end -> !alarm.kind().event())
                .map(end -> ReportTable.minutes(Duration.between(alarm.raised(), end)));
    }

    private static Optional<StationId> station(Alarm alarm) {
        return alarm.object().map(ObjectId::station);
    }
}
