package dc1520.server.report;

import dc1520.railway.id.StationId;
import dc1520.server.command.CommandState;
import dc1520.server.journal.ResponsibleRegister;
import dc1520.server.report.ReportTable.Entry;
import dc1520.server.report.ReportTable.Heading;
import dc1520.server.report.ReportTable.Lead;
import dc1520.server.responsible.Use;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Reports the responsible commands that were asked for, at the centre or at a reserve panel, whatever became of them.
 */
final class ResponsibleCommandReport {
    private static final Heading COMMAND = Heading.term("command", "terms:command");
    private static final List<Heading> COLUMNS = List.of(
            COMMAND,
            Heading.count("asked"),
            Heading.count("sent"),
            Heading.count("executed"),
            Heading.count("refused"));
    private static final List<Heading> REGISTER = List.of(
            Heading.time("time"),
            Heading.STATION,
            COMMAND,
            Heading.text("object"),
            Heading.term("givenAt", "reports:givenAt"),
            Heading.text("askedBy"),
            Heading.text("confirmedBy"),
            Heading.term("outcome", "terms:progress"),
            Heading.count("reading"),
            Heading.text("reason"));
    private static final List<Heading> COUNTERS =
            List.of(Heading.STATION, COMMAND, Heading.count("before"), Heading.count("after"));

    private ResponsibleCommandReport() {}

    static List<ReportTable> tables(
            Coverage coverage, List<ResponsibleRegister.Entry> lines, List<ResponsibleRegister.Counter> counters) {
        List<Use> uses = lines.stream().map(ResponsibleRegister.Entry::use).toList();
        List<Entry> byType = uses.stream()
                .collect(Collectors.groupingBy(use -> use.order().type(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(same -> counts(same.getKey(), same.getValue()))
                .toList();
        return List.of(
                new ReportTable("responsible", COLUMNS, byType).totalled(label -> counts(label, uses)),
                new ReportTable(
                        "register",
                        REGISTER,
                        lines.stream().map(line -> entry(coverage, line)).toList()),
                new ReportTable(
                        "counters",
                        COUNTERS,
                        counters.stream()
                                .map(counter -> Entry.of(
                                        coverage.name(counter.station()),
                                        counter.type(),
                                        counter.before(),
                                        counter.after()))
                                .toList()));
    }

    private static Entry counts(Object label, List<Use> uses) {
        return Entry.of(
                label,
                uses.size(),
                uses.stream().filter(Use::counted).count(),
                uses.stream()
                        .filter(use -> use.outcome() == CommandState.EXECUTED)
                        .count(),
                uses.stream()
                        .filter(use -> use.outcome() == CommandState.REFUSED)
                        .count());
    }

    private static Entry entry(Coverage coverage, ResponsibleRegister.Entry line) {
        Use use = line.use();
        StationId station = use.order().station();
        return Entry.of(
                        use.at(),
                        coverage.name(station),
                        use.order().type(),
                        use.order().object().name(),
                        use.panel() ? "PANEL" : "CENTRE",
                        use.requestedBy(),
                        use.confirmedBy(),
                        use.outcome(),
                        line.reading(),
                        use.reason())
                .leading(Lead.to(coverage, station, use.at(), Optional.empty()));
    }
}
