package dc1520.launcher.bench;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dc1520.launcher.demo.Demo;
import dc1520.launcher.embedded.EmbeddedKafka;
import dc1520.launcher.embedded.EmbeddedPostgres;
import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.Railway;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.KafkaSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs every measurement, each against servers of its own on loopback. */
public final class Bench {
    private static final Logger LOG = LoggerFactory.getLogger(Bench.class);
    private static final int FORMAT = 1;

    /**
     * @param quick whether to store only an hour of each day; such figures are not the product's
     * @param progress hears what is being done, in sentences
     */
    public record Settings(Railway railway, boolean quick, Consumer<String> progress) {}

    /** A further measurement is one more unwrapped part. */
    private record Figures(
            int format,
            String line,
            boolean quick,
            @JsonUnwrapped ArchiveBench.Figures archive,
            Machine machine) {}

    private Bench() {}

    /** Gives the report as JSON. The servers and their data go when it ends, or when the process is told to stop. */
    public static String run(Settings settings) throws IOException {
        Path folder = Files.createTempDirectory("dc-bench");
        Deque<AutoCloseable> started = new ConcurrentLinkedDeque<>();
        started.push(() -> PrivateFiles.deleteTree(folder));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(started)));
        try {
            EmbeddedPostgres postgres = EmbeddedPostgres.start(folder.resolve("postgresql"));
            started.push(postgres);
            EmbeddedKafka kafka = EmbeddedKafka.start(folder.resolve("kafka"));
            started.push(kafka);
            KafkaSettings client = new KafkaSettings(kafka.bootstrapServers(), kafka.clientProperties());
            return run(settings, new Demo.Servers(client, postgres.address()));
        } finally {
            stop(started);
        }
    }

    static String run(Settings settings, Demo.Servers servers) {
        ArchiveBench.Figures archive = new ArchiveBench(settings, servers).measure();
        Figures figures =
                new Figures(FORMAT, settings.railway().line().name(), settings.quick(), archive, Machine.now());
        return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(figures);
    }

    private static synchronized void stop(Deque<AutoCloseable> started) {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception failure) {
                LOG.error("A part of the benchmark did not stop cleanly", failure);
            }
        }
    }
}
