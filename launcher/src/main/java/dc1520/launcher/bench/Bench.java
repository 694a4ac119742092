package dc1520.launcher.bench;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dc1520.launcher.demo.Demo;
import dc1520.launcher.embedded.EmbeddedKafka;
import dc1520.launcher.embedded.EmbeddedPostgres;
import dc1520.railway.Railway;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.KafkaSettings;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Runs every measurement, each against servers of its own on loopback. */
public final class Bench {
    private static final int FORMAT = 1;

    /**
     * @param quick a small run that shows that the benchmark works; its figures are not the product's
     * @param progress hears what is being done, in sentences
     */
    public record Settings(Railway railway, boolean quick, Consumer<String> progress) {}

    /** A further measurement is one more unwrapped part. */
    private record Figures(int format, String line, boolean quick, @JsonUnwrapped ArchiveBench.Figures archive, Machine machine) {}

    private Bench() {}

    /** Gives the report as JSON. The folder holds the servers' data meanwhile. */
    public static String run(Settings settings, Path folder) {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(folder.resolve("postgresql"));
                EmbeddedKafka kafka = EmbeddedKafka.start(folder.resolve("kafka"))) {
            return run(
                    settings,
                    new Demo.Servers(
                            new KafkaSettings(kafka.bootstrapServers(), kafka.clientProperties()), postgres.address()));
        }
    }

    static String run(Settings settings, Demo.Servers servers) {
        ArchiveBench.Figures archive = new ArchiveBench(settings, servers).measure();
        Figures figures = new Figures(FORMAT, settings.railway().line().name(), settings.quick(), archive, Machine.now());
        return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(figures);
    }
}
