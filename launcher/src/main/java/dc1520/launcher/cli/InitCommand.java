package dc1520.launcher.cli;

import dc1520.railway.Railway;
import dc1520.railway.folder.NewLine;
import dc1520.railway.timetable.FeedLayout;
import dc1520.railway.timetable.LocatedFeed;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Writes a new line folder, or the address tables that an existing one lacks. */
@Command(name = "init", description = "Writes a new line folder: a starter line, or one laid out from a GTFS feed.")
final class InitCommand implements Runnable {
    private static final String AUTO = "auto";

    @Spec
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new or empty folder.")
    private Path out;

    @Option(
            names = "--gtfs",
            paramLabel = "FEED",
            description = "A feed's folder or zip, for its rail stations and timetable.")
    private @Nullable Path feed;

    @Option(
            names = "--tracks",
            paramLabel = "1|2|auto",
            description = "With --gtfs: single or double track (default: 2), or the shape, halts and tracks that the"
                    + " trains need.")
    private @Nullable String tracks;

    @Option(
            names = "--addresses",
            description =
                    "Only add the address tables that the existing line in DIR lacks, and renew those that were never edited.")
    private boolean addresses;

    @Mixin
    private final FeedOptions part = new FeedOptions();

    @Override
    public void run() {
        if (tracks != null && (feed == null || !List.of("1", "2", AUTO).contains(tracks))) {
            throw new ParameterException(spec.commandLine(), "--tracks is 1 or 2, or auto, and goes with --gtfs");
        }
        if (part.given() && feed == null) {
            throw new ParameterException(spec.commandLine(), "--agency and --route go with --gtfs");
        }
        if (addresses && feed != null) {
            throw new ParameterException(spec.commandLine(), "--addresses does not go with --gtfs");
        }
        PrintWriter results = spec.commandLine().getOut();
        if (addresses) {
            List<Path> written = NewLine.addMissingAddressTables(
                    out, table -> results.println("Removed " + table + ", which was never edited"));
            written.forEach(table -> results.println("Wrote " + table));
            if (written.isEmpty()) {
                results.println("Every equipped station already has an address table.");
            }
            return;
        }
        Railway railway = feed == null ? NewLine.starter(out) : fromFeed(feed);
        results.printf(
                "Wrote %s: %d stations, %d routes, %d trips.%nNext: dc check %1$s, then dc demo --line %1$s%n",
                out,
                railway.line().stations().size(),
                railway.routes().all().size(),
                railway.timetable().trips().size());
    }

    private Railway fromFeed(Path source) {
        if (AUTO.equals(tracks)) {
            LocatedFeed located = LocatedFeed.read(source, part.agencies(), part.routes());
            located.notices().forEach(spec.commandLine().getErr()::println);
            return NewLine.inferred(located, out, spec.commandLine().getOut()::println);
        }
        FeedLayout layout = FeedLayout.read(source, part.agencies(), part.routes());
        layout.notices().forEach(spec.commandLine().getErr()::println);
        return NewLine.fromFeed(layout, Integer.parseInt(Objects.requireNonNullElse(tracks, "2")), out);
    }
}
