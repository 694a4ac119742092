package dc1520.server.report;

import dc1520.railway.id.StationId;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.report.ReportTable.Entry;
import dc1520.server.report.ReportTable.Heading;
import dc1520.server.report.ReportTable.Lead;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The responsible commands that were asked for in the period, whatever became of them. */
final class ResponsibleCommands {
    private static final Heading COMMAND = Heading.term("command", "terms:command");
    private static final List<Heading> COLUMNS = List.of(COMMAND, Heading.count("asked"), Heading.count("executed"), Heading.count("refused"), Heading.count("otherEnd"));
    private static final List<Heading> REGISTER = List.of(
            Heading.time("time"), Heading.STATION, COMMAND, Heading.text("object"), Heading.text("author"), Heading.text("confirmedBy"),
            Heading.term("outcome", "terms:progress"), Heading.text("reason"));

    private ResponsibleCommands() {}

    static List<ReportTable> tables(Coverage coverage, List<CommandRecord> commands) {
        List<CommandRecord> covered = commands.stream()
                .filter(command -> command.order().type().responsible() && coverage.has(command.order().station(), command.requested()))
                .sorted(Comparator.comparing(CommandRecord::requested))
                .toList();
        List<Entry> byType = covered.stream()
                .collect(Collectors.groupingBy(command -> command.order().type(), TreeMap::new, Collectors.toList()))
                .entrySet().stream()
                .map(same -> counts(same.getKey(), same.getValue()))
                .toList();
        return List.of(
                new ReportTable("responsible", COLUMNS, byType).totalled(label -> counts(label, covered)),
                new ReportTable("register", REGISTER, covered.stream().map(command -> entry(coverage, command)).toList()));
    }

    private static Entry counts(Object label, List<CommandRecord> commands) {
        long executed = commands.stream().filter(command -> command.state() == CommandState.EXECUTED).count();
        long refused = commands.stream().filter(command -> command.state() == CommandState.REFUSED).count();
        return Entry.of(label, commands.size(), executed, refused, commands.size() - executed - refused);
    }

    private static Entry entry(Coverage coverage, CommandRecord command) {
        StationId station = command.order().station();
        return Entry.of(command.requested(), coverage.name(station), command.order().type(), command.order().object().name(),
                        command.author().login(), command.confirmedBy(), command.state(), command.reason())
                .leading(Lead.to(coverage, station, command.requested(), Optional.empty()));
    }
}
