package dc1520.launcher.demo;

import dc1520.field.Field;
import dc1520.field.LiveField;
import dc1520.launcher.demo.internal.DemoFreight;
import dc1520.launcher.demo.internal.LiveDrivers;
import dc1520.launcher.demo.internal.LiveTypist;
import dc1520.launcher.demo.internal.LiveYards;
import dc1520.launcher.demo.internal.SimulatedAccounts;
import dc1520.launcher.demo.internal.UnansweredQuestions;
import dc1520.launcher.embedded.EmbeddedKafka;
import dc1520.launcher.embedded.EmbeddedPostgres;
import dc1520.launcher.embedded.Loopback;
import dc1520.launcher.instructor.InstructorController;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.line.Station;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.running.Parts;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.StationKeys;
import dc1520.server.DcServer;
import dc1520.server.ServerSettings;
import dc1520.server.access.Accounts;
import dc1520.server.journal.DayPlans;
import dc1520.server.journal.Resumption;
import dc1520.server.store.Database;
import dc1520.server.store.DatabaseAddress;
import dc1520.server.web.Site;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the whole system on loopback. Whole-system tests use it too, and stop and start its parts. */
public final class Demo implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Demo.class);
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** A Kafka and an empty database that are running already. */
    public record Servers(KafkaSettings kafka, DatabaseAddress database) {}

    private final Parts parts = new Parts(failure -> LOG.error("A part of the demo did not stop cleanly", failure));

    private final Railway railway;
    private final DemoFolder folder;
    private final boolean firstStart;
    private final Map<String, String> passwords;
    private final LiveField field;
    private final Gateways gateways;
    private final Function<Site, ServerSettings> serverSettings;
    private int port;
    private @Nullable DcServer server;

    private Demo(DemoSettings settings, Optional<Servers> given) {
        railway = LineFolder.read(settings.line());
        port = settings.port();
        try {
            folder = parts.keep(new DemoFolder(settings.data(), railway, Optional.of(settings.line())));
            site().requireFree();
            firstStart = !folder.prepared();
            if (given.isEmpty()) {
                parts.keep(new LogFile(folder.path().resolve("dc.log")));
                settings.progress().accept("Starting Kafka and PostgreSQL in " + folder.path() + "...");
            }
            CompletableFuture<KafkaSettings> broker = given.map(
                            servers -> CompletableFuture.completedFuture(servers.kafka()))
                    .orElseGet(this::startKafka);
            DatabaseAddress address = given.isPresent() ? given.get().database() : startPostgres();
            Database database = parts.keep(Database.open(address));
            Field simulated = firstStart
                    ? DemoField.prepare(railway, settings, database, folder)
                    : DemoField.resume(railway, database, folder, settings.progress());
            Resumption.prepare(database, railway, simulated.now());
            folder.markLineKept();
            passwords = DemoAccounts.ensure(folder, new Accounts(database), railway.line());
            Optional<String> officers = SimulatedAccounts.officersToken(new Accounts(database), railway.line());
            Optional<String> yards =
                    settings.freight() > 0 ? SimulatedAccounts.yardsToken(new Accounts(database)) : Optional.empty();
            folder.announce(address);
            StationKeys keys = StationKeys.ensure(
                    folder.path().resolve(DemoFolder.KEYS),
                    railway.line().stations().stream().map(Station::id).toList());
            KafkaSettings kafka = broker.join();
            DayPlans plans = new DayPlans(database, railway);
            field = parts.keep(new DemoField(simulated, plans, folder, settings.speed())).live;
            gateways = new Gateways(railway, settings, field, kafka, keys, folder.path());
            serverSettings = site -> new ServerSettings(
                    railway,
                    field.clock(),
                    kafka,
                    address,
                    keys,
                    site,
                    List.of(new InstructorController(field.instructor(), settings.line())));
            settings.progress().accept("Starting the gateway and the server...");
            startAgainstStillField();
            parts.keep(LiveDrivers.start(field, database));
            officers.ifPresent(token -> parts.keep(LiveTypist.start(field, List.of(url()), token)));
            yards.ifPresent(token -> startYards(new DemoFreight(railway, settings.freight()), plans, token));
        } catch (IOException failure) {
            close();
            throw new UncheckedIOException(failure);
        } catch (RuntimeException failure) {
            close();
            throw failure instanceof CompletionException && failure.getCause() instanceof CannotRun cause
                    ? cause
                    : failure;
        }
    }

    /** Starts everything, with embedded servers, and returns when the picture is live. */
    public static Demo start(DemoSettings settings) {
        return new Demo(settings, Optional.empty());
    }

    public static Demo start(DemoSettings settings, Servers servers) {
        return new Demo(settings, Optional.of(servers));
    }

    public URI url() {
        return URI.create("http://" + Loopback.HOST + ":" + port);
    }

    /** Each login's password. */
    public Map<String, String> passwords() {
        return passwords;
    }

    public Path accountsFile() {
        return folder.path().resolve(DemoAccounts.FILE);
    }

    public boolean firstStart() {
        return firstStart;
    }

    public Railway railway() {
        return railway;
    }

    public LiveField field() {
        return field;
    }

    public Gateways gateways() {
        return gateways;
    }

    public synchronized DcServer server() {
        return Objects.requireNonNull(server, "the server is stopped");
    }

    public synchronized void stopServer() {
        if (server != null) {
            server.close();
            server = null;
        }
    }

    /** Starts the server on the port that it had. */
    public synchronized void startServer() {
        stopServer();
        server = DcServer.start(serverSettings.apply(site()));
        port = server.port();
    }

    /** Waits until health is UP. */
    public void awaitLive() {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!server().areas().live()) {
            if (System.nanoTime() - deadline > 0) {
                throw new CannotRun("the picture did not become live in " + PATIENCE.toMinutes()
                        + " minutes. The log is in " + folder.path());
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }

    @Override
    public synchronized void close() {
        parts.close();
    }

    /** The field stands still while nobody watches it, as the demo starts and as it stops, so no movement is missed. */
    private void startAgainstStillField() {
        field.instructor().setPaused(true);
        parts.keep(gateways);
        parts.onClose(this::stopServer);
        parts.onClose(() -> field.instructor().setPaused(true));
        gateways.start();
        startServer();
        awaitLive();
        field.instructor().setPaused(false);
    }

    private void startYards(DemoFreight freight, DayPlans plans, String token) {
        parts.keep(LiveYards.start(field, freight, plans::workable, url(), token));
        parts.keep(UnansweredQuestions.start(railway.line(), field, () -> server().areas()));
    }

    private CompletableFuture<KafkaSettings> startKafka() {
        Path data = folder.path().resolve("kafka");
        CompletableFuture<EmbeddedKafka> broker = CompletableFuture.supplyAsync(() -> EmbeddedKafka.start(data));
        parts.onClose(() -> broker.join().close());
        return broker.thenApply(kafka -> new KafkaSettings(kafka.bootstrapServers(), kafka.clientProperties()));
    }

    /** A first start that was cut short left part of a history, which nobody has seen. */
    private DatabaseAddress startPostgres() {
        DatabaseAddress address = parts.keep(
                        EmbeddedPostgres.start(folder.path().resolve(DemoFolder.POSTGRES)))
                .address();
        if (!folder.prepared()) {
            try (Connection connection = address.connect();
                    Statement statement = connection.createStatement()) {
                statement.execute("drop schema public cascade; create schema public");
            } catch (SQLException failure) {
                throw new CannotRun("cannot prepare the database at " + address + ": " + failure.getMessage(), failure);
            }
        }
        return address;
    }

    private Site site() {
        return new Site(Loopback.HOST, port, List.of(), true);
    }
}
