package dc1520.launcher.bench;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dc1520.launcher.bench.load.Extent;
import dc1520.launcher.bench.load.LoadBench;
import dc1520.launcher.bench.load.LoadFigures;
import dc1520.launcher.bench.load.Workload;
import dc1520.launcher.demo.Demo;
import dc1520.launcher.embedded.EmbeddedKafka;
import dc1520.launcher.embedded.EmbeddedPostgres;
import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.Railway;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.running.Parts;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.KafkaSettings;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs every measurement, each against servers of its own on loopback. */
public final class Bench {
    private static final Logger LOG = LoggerFactory.getLogger(Bench.class);
    private static final int FORMAT = 1;

    /**
     * @param quick whether to load for seconds and store only half an hour of each day; such figures are rougher
     * @param progress hears what is being done, in sentences
     */
    public record Settings(Railway railway, boolean quick, Consumer<String> progress) {}

    /** Each measurement that was made is an unwrapped part. */
    private record Figures(
            int format,
            String line,
            boolean quick,
            @JsonUnwrapped @Nullable LoadFigures load,
            @JsonUnwrapped ArchiveBench.@Nullable Figures archive,
            Machine machine) {}

    private Bench() {}

    /** Measures a whole railway's load, and then the stored days of the given line. */
    public static String run(Settings settings) throws IOException {
        return run(settings, Optional.of(Extent.of(Extent.WHOLE_RAILWAY, settings.quick())), true);
    }

    /**
     * Gives the report as JSON. The servers and their data go when it ends, or when the process is told to stop.
     *
     * @param load how large a load to measure, if any
     * @param archive whether to measure the stored days
     */
    public static String run(Settings settings, Optional<Extent> load, boolean archive) throws IOException {
        load.ifPresent(extent -> settings.progress().accept("Recording trains..."));
        CompletableFuture<Optional<Workload>> workload = CompletableFuture.supplyAsync(() -> load.map(Workload::new));
        Path folder = Files.createTempDirectory("dc-bench");
        Parts started = new Parts(failure -> LOG.error("A part of the benchmark did not stop cleanly", failure));
        started.onClose(() -> PrivateFiles.deleteTree(folder));
        Runtime.getRuntime().addShutdownHook(new Thread(started::close));
        try (started) {
            EmbeddedPostgres postgres = started.keep(EmbeddedPostgres.start(folder.resolve("postgresql")));
            EmbeddedKafka kafka = started.keep(EmbeddedKafka.start(folder.resolve("kafka")));
            Demo.Servers servers = new Demo.Servers(
                    new KafkaSettings(kafka.bootstrapServers(), kafka.clientProperties()), postgres.address());
            LoadFigures loaded = load.isEmpty()
                    ? null
                    : LoadBench.run(workload.join().orElseThrow(), apart(servers, "load"), folder, settings.progress());
            return report(settings, loaded, archive ? new ArchiveBench(settings, servers).measure() : null);
        }
    }

    static String report(Settings settings, @Nullable LoadFigures load, ArchiveBench.@Nullable Figures archive) {
        Figures figures =
                new Figures(FORMAT, settings.railway().line().name(), settings.quick(), load, archive, Machine.now());
        return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(figures);
    }

    /** Topics and a database for another line, on the same servers. */
    private static Demo.Servers apart(Demo.Servers servers, String name) {
        DatabaseAddress first = servers.database();
        try (Connection connection = first.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        } catch (SQLException failure) {
            throw new CannotRun("cannot prepare the database at " + first + ": " + failure.getMessage(), failure);
        }
        return new Demo.Servers(
                servers.kafka().withTopicPrefix(name),
                new DatabaseAddress(first.url().replaceFirst("[^/]*$", name), first.user(), first.password()));
    }
}
