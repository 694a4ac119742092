package dc1520.launcher.chaos;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.wire.Report;
import dc1520.server.command.CommandInput;
import dc1520.server.core.Note;
import dc1520.server.indication.Received;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.LongStream;

/** Checks that an area's journal holds each report, each request for a command and each note once. */
final class RowAudit {
    private static final Duration LONGEST_UNDER_WAY = Duration.ofSeconds(10);

    private record Source(StationId station, UUID session) {}

    private RowAudit() {}

    /** Gives the number of rows that it looked at. */
    static int check(Evidence evidence, AreaId area, Findings findings) {
        Map<Source, NavigableSet<Long>> reports = new LinkedHashMap<>();
        Set<UUID> requests = new HashSet<>();
        for (Evidence.Entry entry : evidence.inputs(area)) {
            String again = "Area " + area + " journalled again, at " + entry.at() + ", ";
            if (entry.input() instanceof Received received) {
                Report report = received.report();
                if (!reports.computeIfAbsent(new Source(report.station(), report.session()), first -> new TreeSet<>())
                        .add(report.sequence())) {
                    findings.add(
                            Findings.Kind.DUPLICATE_ROWS,
                            again + "report " + report.sequence() + " of " + report.station());
                }
            } else if (entry.input() instanceof CommandInput.Request request && !requests.add(request.id())) {
                findings.add(Findings.Kind.DUPLICATE_ROWS, again + "the request for command " + request.id());
            }
        }
        reports.forEach((source, numbers) -> LongStream.range(1, numbers.last())
                .filter(number -> !numbers.contains(number))
                .forEach(number -> findings.add(
                        Findings.Kind.LOST_REPORTS,
                        "Area " + area + " lacks report " + number + " of " + source.station() + " in session "
                                + source.session())));
        Map<Note, Integer> notes = new HashMap<>();
        for (Note note : evidence.notes(area)) {
            int times = notes.merge(note, 1, Integer::sum);
            if (times > 1 && times > commandsLike(note, evidence.inputs(area))) {
                findings.add(
                        Findings.Kind.DUPLICATE_ROWS,
                        "Area " + area + " noted twice, at " + note.at() + ", " + note.text());
            }
        }
        return evidence.inputs(area).size() + evidence.notes(area).size();
    }

    /** A note names no id, so equal commands that are under way together and end together have equal notes. */
    private static long commandsLike(Note note, List<Evidence.Entry> inputs) {
        Map<String, String> told = note.text().values();
        return inputs.stream()
                .filter(entry -> !entry.at().isAfter(note.at())
                        && entry.at().isAfter(note.at().minus(LONGEST_UNDER_WAY)))
                .filter(entry -> entry.input() instanceof CommandInput.Request request
                        && note.station().equals(Optional.of(request.order().station()))
                        && request.order().type().name().equals(told.get("type"))
                        && request.order().object().name().equals(told.get("object")))
                .count();
    }
}
