package dc1520.launcher.cli;

import dc1520.railway.table.CsvWriter;
import dc1520.railway.timetable.Holidays;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.TimetableFile;
import dc1520.railway.timetable.Trip;
import dc1520.railway.timetable.internal.RunningTimes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows a timetable file as the system understands it. */
@Command(name = "timetable", description = "Prints one service day of a timetable as CSV.")
final class TimetableCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A GTFS feed (zip or folder), or a CSV or XLSX table.")
    private Path file;

    @Option(names = "--date", required = true, paramLabel = "D", description = "The service day, such as 2026-03-01.")
    private LocalDate date;

    @Option(
            names = "--zone",
            required = true,
            paramLabel = "Z",
            description = "The time zone to show, such as Europe/Kyiv. A table's times are read in it too.")
    private ZoneId zone;

    @Option(
            names = {"--holidays", "--line"},
            paramLabel = "PATH",
            description = "A list of holidays, or the line folder that has one (default: the line that FILE is in).")
    private @Nullable Path list;

    @Mixin
    private final FeedOptions part = new FeedOptions();

    @Override
    public void run() {
        Holidays holidays = holidays();
        Timetable timetable =
                TimetableFile.read(file, part.agencies(), part.routes()).observing(holidays);
        Stream.of(
                        holidays.warnings(),
                        timetable.warnings(),
                        timetable.outdated(holidays, date).stream().toList(),
                        RunningTimes.doubts(timetable))
                .flatMap(List::stream)
                .forEach(spec.commandLine().getErr()::println);
        List<Trip> trips = timetable.on(date);
        CsvWriter csv = new CsvWriter(spec.commandLine().getOut()).row("train", "station", "arrival", "departure");
        for (Trip trip : trips) {
            for (Trip.DatedStop call : trip.on(date, zone)) {
                csv.row(
                        trip.number(),
                        call.stop().station(),
                        CsvWriter.time(call.arrival(), zone),
                        CsvWriter.time(call.departure(), zone));
            }
        }
        if (trips.isEmpty()) {
            String hint = timetable.nearestDay(date).map(day -> "; try " + day).orElse("");
            spec.commandLine().getErr().println("No train runs on " + date + hint);
        }
    }

    private Holidays holidays() {
        if (list != null) {
            return Files.isDirectory(list) ? Holidays.inFolder(list) : Holidays.read(list);
        }
        Path beside = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        return Files.exists(beside.resolve("line.yaml")) ? Holidays.inFolder(beside) : Holidays.NONE;
    }
}
