package dc1520.launcher.simulation;

import dc1520.railway.plan.ActualCall;
import dc1520.railway.table.CsvWriter;
import dc1520.railway.wire.Json;
import dc1520.server.graph.ExecutedCall;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;

/** Writes a simulated day as three tables with the same columns, and a summary. */
public final class DayFiles {
    private DayFiles() {}

    public static void write(SimulatedDay day, ZoneId zone, Path folder) throws IOException {
        Files.createDirectories(folder);
        List<ActualCall> planned = day.plan().runs().stream()
                .flatMap(run -> run.calls().stream()
                        .map(call -> new ActualCall(
                                run.id(),
                                run.number(),
                                call.station(),
                                call.track(),
                                call.arrival(),
                                call.departure())))
                .toList();
        table(planned, zone, folder.resolve("planned.csv"));
        table(day.truth(), zone, folder.resolve("truth.csv"));
        table(day.executed().stream().map(ExecutedCall::call).toList(), zone, folder.resolve("executed.csv"));
        Files.writeString(folder.resolve("summary.json"), json(day.summary()) + "\n");
    }

    public static String json(Summary summary) {
        return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(summary);
    }

    private static void table(List<ActualCall> calls, ZoneId zone, Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        CsvWriter csv = new CsvWriter(text);
        csv.row("train", "station", "track", "arrival", "departure");
        calls.stream()
                .sorted(Comparator.comparing((ActualCall call) -> call.number().length())
                        .thenComparing(ActualCall::number)
                        .thenComparing(call -> call.run().text())
                        .thenComparing(
                                call -> call.arrival().or(call::departure).orElse(Instant.MIN)))
                .forEach(call -> csv.row(
                        call.number(),
                        call.station().name(),
                        call.track(),
                        CsvWriter.time(call.arrival(), zone),
                        CsvWriter.time(call.departure(), zone)));
        Files.writeString(file, text);
    }
}
