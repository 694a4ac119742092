package dc1520.launcher.bench;

import dc1520.launcher.demo.Demo;
import dc1520.launcher.embedded.Loopback;
import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Station;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.StationKeys;
import dc1520.server.DcServer;
import dc1520.server.ServerSettings;
import dc1520.server.access.Account;
import dc1520.server.access.Accounts;
import dc1520.server.core.Role;
import dc1520.server.store.Database;
import dc1520.server.web.Site;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Measures how long a day's graph takes to open and a replay to seek, with many days stored. */
final class ArchiveBench {
    /** No time zone changes its clocks in the month after this day. */
    private static final LocalDate WANTED_START = LocalDate.of(2026, 1, 5);

    /** As much as the browser asks for at each seek. */
    private static final Duration REEL = Duration.ofMinutes(2);

    private static final long SEED = 1520;

    /** The warm-up is what a server that has only just started gives: its code is not yet compiled. */
    record Figures(Timing graphOpenMs, Timing replaySeekMs, Timing warmUpMs, StoredDays.Sizes stored) {}

    /** How many days are measured, which part of each, and how many seeks are made. */
    private record Extent(int days, Duration opens, Duration lasts, int seeks) {
        static final Extent FULL = new Extent(30, Duration.ZERO, Duration.ofDays(1), 100);
        static final Extent QUICK = new Extent(30, Duration.ofHours(9).plusMinutes(15), Duration.ofMinutes(30), 20);

        /** The server takes over the trains that are out as the last day ends, and may revise that day's rows. */
        int storedDays() {
            return days + 1;
        }
    }

    private final Railway railway;
    private final Consumer<String> progress;
    private final Demo.Servers servers;
    private final Extent extent;
    private final LocalDate first;
    private final Instant midnight;

    ArchiveBench(Bench.Settings settings, Demo.Servers servers) {
        this.servers = servers;
        railway = settings.railway();
        progress = settings.progress();
        extent = settings.quick() ? Extent.QUICK : Extent.FULL;
        first = DayPlanner.nearestDay(railway, WANTED_START);
        midnight = first.atStartOfDay(railway.line().timeZone()).toInstant();
    }

    Figures measure() {
        StoredDays.Sizes sizes;
        String token;
        try (Database database = Database.open(servers.database())) {
            sizes = store(database);
            Accounts accounts = new Accounts(database);
            accounts.create(new Account("bench", Role.VIEWER, List.of(), List.of(), true), PrivateFiles.newPassword());
            token = accounts.issueToken("bench", "bench", 1).secret();
        }
        progress.accept("Measuring...");
        try (DcServer server = startServer()) {
            TimedApiClient client =
                    new TimedApiClient(URI.create("http://" + Loopback.HOST + ":" + server.port() + "/api/v1/"), token);
            int calls = graph(client, 0).get("executed").size();
            if (calls == 0) {
                throw new CannotRun(
                        "no train ran in the simulated part of " + first + ", so there is nothing to measure");
            }
            List<Seek> seeks = seeks();
            List<List<String>> pictures =
                    seeks.stream().map(seek -> picture(client, seek, 0)).toList();
            Timing warmUp = client.lap();

            for (int day = 0; day < extent.days(); day++) {
                require(graph(client, day).get("executed").size() == calls, "graph", day);
            }
            Timing graphs = client.lap();
            for (int i = 0; i < seeks.size(); i++) {
                Seek seek = seeks.get(i);
                require(picture(client, seek, seek.day()).equals(pictures.get(i)), "replay", seek.day());
            }
            return new Figures(graphs, client.lap(), warmUp, sizes);
        }
    }

    private StoredDays.Sizes store(Database database) {
        progress.accept("Simulating " + first + "...");
        StoredDays stored = new StoredDays(database, railway, first);
        Instant from = midnight.plus(extent.opens());
        stored.simulate(from, from.plus(extent.lasts()));
        IntStream.range(1, extent.storedDays()).parallel().forEach(shift -> {
            stored.addCopy(shift);
            progress.accept("Stored " + first.plusDays(shift) + ".");
        });
        return stored.finish(extent.storedDays());
    }

    /** Its clock stands after the last stored day, and it hears no field. */
    private DcServer startServer() {
        Instant now = midnight.plus(Duration.ofDays(extent.storedDays() + 1));
        return DcServer.start(new ServerSettings(
                railway,
                () -> now,
                servers.kafka(),
                servers.database(),
                StationKeys.generate(
                        railway.line().stations().stream().map(Station::id).toList()),
                new Site(Loopback.HOST, 0, List.of(), false),
                List.of()));
    }

    private record Seek(AreaId area, int day, Duration time) {}

    /**
     * On any day but the first, whose rows the warm-up has read. The first two minutes of a day have no snapshot before
     * them.
     */
    private List<Seek> seeks() {
        Random random = new Random(SEED);
        List<Area> areas = railway.line().areas();
        int reels = (int) extent.lasts().dividedBy(REEL);
        return Stream.generate(() -> new Seek(
                        areas.get(random.nextInt(areas.size())).id(),
                        1 + random.nextInt(extent.days() - 1),
                        extent.opens().plus(REEL.multipliedBy(1 + random.nextInt(reels - 1)))))
                .limit(extent.seeks())
                .toList();
    }

    private JsonNode graph(TimedApiClient client, int day) {
        Instant from = midnight.plus(Duration.ofDays(day));
        JsonNode graph = client.get("graph?from=" + from + "&to=" + from.plus(Duration.ofDays(1)));
        String own = first.plusDays(day) + "/";
        graph.withArray("executed")
                .removeIf(row -> !row.at("/call/run").asString().startsWith(own));
        return graph;
    }

    /** Each object's state and each train's place, which must be the same on every day. */
    private List<String> picture(TimedApiClient client, Seek seek, int day) {
        Instant from = midnight.plus(Duration.ofDays(day)).plus(seek.time());
        return client.get("areas/" + seek.area() + "/replay?from=" + from + "&to=" + from.plus(REEL))
                .get("views")
                .valueStream()
                .flatMap(view -> switch (view.get("topic").asString()) {
                    case "object" -> Stream.of(view.get("key") + "=" + view.at("/value/state"));
                    case "train" -> Stream.of(view.at("/value/number") + "=" + view.at("/value/sections"));
                    default -> Stream.<String>empty();
                })
                .sorted()
                .toList();
    }

    private void require(boolean same, String what, int day) {
        if (!same) {
            throw new CannotRun(
                    "the " + what + " of " + first.plusDays(day) + " is not that of the day it was copied from");
        }
    }
}
