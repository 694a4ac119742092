package dc1520.launcher.simulation;

import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.table.CsvWriter;
import dc1520.railway.wire.Json;
import dc1520.server.graph.ExecutedCall;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Writes a simulated day as three tables with the same columns, and a summary. */
public final class DayFiles {
    private DayFiles() {}

    public static void write(SimulatedDay day, ZoneId zone, Path folder) throws IOException {
        Files.createDirectories(folder);
        List<ActualCall> planned = day.plan().runs().stream()
                .flatMap(run -> plannedRows(run).stream())
                .toList();
        table(planned, zone, folder.resolve("planned.csv"));
        table(day.truth(), zone, folder.resolve("truth.csv"));
        table(day.executed().stream().map(ExecutedCall::call).toList(), zone, folder.resolve("executed.csv"));
        Files.writeString(folder.resolve("summary.json"), json(day.summary()) + "\n");
    }

    private static List<ActualCall> plannedRows(PlannedRun run) {
        List<ActualCall> rows = new ArrayList<>();
        for (int i = 0; i < run.calls().size(); i++) {
            PlannedCall call = run.calls().get(i);
            String number = run.numberAfter(i);
            rows.add(new ActualCall(run.id(), number, call.station(), call.track(), call.arrival(), call.departure()));
            call.halts()
                    .forEach(stop -> rows.add(new ActualCall(
                            run.id(),
                            number,
                            stop.halt(),
                            "",
                            Optional.of(stop.arrival()),
                            Optional.of(stop.departure()))));
        }
        return rows;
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
