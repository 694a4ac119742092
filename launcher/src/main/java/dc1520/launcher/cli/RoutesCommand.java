package dc1520.launcher.cli;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.route.RouteRow;
import dc1520.railway.table.CsvWriter;
import dc1520.railway.wire.Json;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the routes that a line's stations work with. */
@Command(name = "routes", description = "Prints the route tables of a line.")
final class RoutesCommand implements Runnable {
    enum Format {
        TABLE,
        CSV,
        JSON
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LINE", description = "The line folder.")
    private Path folder;

    @Option(names = "--station", paramLabel = "ID", description = "Only this station.")
    private Optional<String> station = Optional.empty();

    @Option(names = "--format", paramLabel = "table|csv|json", description = "The default is table.")
    private Format format = Format.TABLE;

    @Override
    public void run() {
        Railway railway = LineFolder.read(folder);
        List<Station> stations = chosen(railway.line());
        Function<Station, Stream<RouteRow>> rows =
                each -> railway.routes().at(each.id()).stream().map(route -> RouteRow.of(route, railway.routes()));
        PrintWriter out = spec.commandLine().getOut();
        switch (format) {
            case TABLE -> stations.forEach(each -> printTable(each, rows.apply(each), out));
            case CSV -> {
                CsvWriter csv = new CsvWriter(out).row(RouteRow.HEADINGS);
                stations.stream().flatMap(rows).forEach(row -> csv.row(row.cells()));
            }
            case JSON -> printJson(stations.stream().flatMap(rows), out);
        }
    }

    private List<Station> chosen(Line line) {
        List<Station> chosen = line.stations().stream()
                .filter(each -> station.map(each.id().name()::equals).orElse(true))
                .toList();
        if (chosen.isEmpty()) {
            String ids = line.stations().stream().map(each -> each.id().name()).collect(Collectors.joining(", "));
            throw new BadInput(
                    new Place(folder.toString(), 0),
                    "the line has no station '" + station.orElse("") + "'; it has " + ids);
        }
        return chosen;
    }

    private static void printJson(Stream<RouteRow> rows, PrintWriter out) {
        String separator = "\n  ";
        out.print('[');
        for (Iterator<RouteRow> each = rows.iterator(); each.hasNext(); separator = ",\n  ") {
            out.print(separator + Json.MAPPER.writeValueAsString(each.next()));
        }
        out.println("\n]");
    }

    /** The conflicts are only counted here, since a route may have hundreds. */
    private static void printTable(Station station, Stream<RouteRow> rows, PrintWriter out) {
        List<List<String>> lines = Stream.concat(
                        Stream.of(List.of("route", "kind", "track", "points", "guards", "sections", "conflicts")),
                        rows.map(row -> List.of(
                                row.id(),
                                row.kind() + (row.variant() ? ", variant" : ""),
                                row.track().orElse(""),
                                RouteRow.text(row.points()),
                                RouteRow.text(row.guards()),
                                String.join(" ", row.sections()),
                                String.valueOf(row.conflicts().size()))))
                .toList();
        String layout = IntStream.range(0, lines.get(0).size())
                .map(column -> lines.stream()
                        .mapToInt(cells -> cells.get(column).length())
                        .max()
                        .orElse(1))
                .mapToObj(width -> "%-" + width + "s")
                .collect(Collectors.joining("  "));
        out.println(station.name() + " (" + station.id() + "): " + (lines.size() - 1) + " routes");
        lines.forEach(cells -> out.println(layout.formatted(cells.toArray()).stripTrailing()));
        out.println();
    }
}
