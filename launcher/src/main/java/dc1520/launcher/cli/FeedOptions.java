package dc1520.launcher.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Chooses the part of a GTFS feed that a command reads. The reader splits at commas, since a name may hold one. */
final class FeedOptions {
    @Option(
            names = "--agency",
            paramLabel = "ID|NAME",
            description = "Only this agency of a feed. Repeat it, or separate several by commas.")
    private List<String> agencies = new ArrayList<>();

    @Option(
            names = "--route",
            paramLabel = "ID|NAME",
            description = "Only this route of a feed. Repeat it, or separate several by commas.")
    private List<String> routes = new ArrayList<>();

    List<String> agencies() {
        return agencies;
    }

    List<String> routes() {
        return routes;
    }

    boolean given() {
        return !agencies.isEmpty() || !routes.isEmpty();
    }
}
