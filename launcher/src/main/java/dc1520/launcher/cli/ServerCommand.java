package dc1520.launcher.cli;

import dc1520.launcher.cli.internal.ClockOption;
import dc1520.launcher.cli.internal.StopSignal;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.line.Station;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.StationKeys;
import dc1520.server.DcServer;
import dc1520.server.ServerSettings;
import dc1520.server.store.DatabaseAddress;
import dc1520.server.web.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the control centre alone, as it is deployed. */
@Command(name = "server", description = "Run the control centre against Kafka and PostgreSQL until stopped.")
final class ServerCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--line", paramLabel = "DIR", description = "The line folder. Default: examples/demo.")
    private Path line = Path.of(System.getProperty("dc.home", "."), "examples", "demo");

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "One broker or more. Default: ${DEFAULT-VALUE}.")
    private String bootstrap = "localhost:9092";

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description = "Kafka client properties, such as those of TLS and SASL.")
    private @Nullable Path kafkaConfig;

    @Option(
            names = "--topic-prefix",
            paramLabel = "NAME",
            description = "Lets several lines share a cluster. Default: ${DEFAULT-VALUE}.")
    private String topicPrefix = "dc";

    @Mixin
    private TopicOptions topics = new TopicOptions();

    @Mixin
    private DatabaseOptions database = new DatabaseOptions();

    @Mixin
    private ClockOption clock = new ClockOption();

    @Option(
            names = "--keys",
            paramLabel = "FILE",
            required = true,
            description = "The stations' signing keys. Missing ones are made and added.")
    private Path keys = Path.of("");

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "Where to listen. Default: ${DEFAULT-VALUE}.")
    private String bind = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The HTTP port; 0 picks a free one. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Option(
            names = "--origin",
            paramLabel = "URL",
            description = "An address by which browsers know the server, if a proxy changes the Host header.")
    private List<String> origins = new ArrayList<>();

    @Option(
            names = "--advertise",
            paramLabel = "URL",
            description = "Where the line's other servers reach this one. Default: where it listens.")
    private @Nullable String advertised;

    @Option(
            names = "--trusted-proxy",
            paramLabel = "ADDRESS",
            split = ",",
            description = "A proxy's IP address, or a network such as 10.0.0.0/24, whose X-Forwarded-For is believed.")
    private List<String> proxies = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Site site = site();
        DatabaseAddress address = database.address();
        Railway railway = LineFolder.read(line);
        KafkaSettings kafka = topics.applyTo(
                (kafkaConfig == null ? new KafkaSettings(bootstrap) : KafkaSettings.read(bootstrap, kafkaConfig))
                        .withTopicPrefix(topicPrefix));
        StationKeys stationKeys = StationKeys.ensure(
                keys, railway.line().stations().stream().map(Station::id).toList());
        ServerSettings settings =
                new ServerSettings(railway, clock.clock(), kafka, address, stationKeys, site, List.of());
        try (StopSignal stop = new StopSignal(spec.commandLine().getErr());
                DcServer server = DcServer.start(settings)) {
            spec.commandLine()
                    .getOut()
                    .println(railway.line().name() + " is served on " + bind + ", port " + server.port());
            stop.await();
        }
        return 0;
    }

    private Site site() {
        Site site = new Site(
                bind,
                port,
                origins.stream().map(origin -> origin.replaceFirst("/$", "")).toList(),
                false);
        try {
            site = site.trusting(proxies);
        } catch (IllegalArgumentException malformed) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--trusted-proxy takes an IP address or a network such as 10.0.0.0/24, not '"
                            + malformed.getMessage() + "'");
        }
        try {
            return advertised == null ? site : site.advertising(advertised);
        } catch (IllegalArgumentException malformed) {
            throw new ParameterException(
                    spec.commandLine(), "--advertise takes an address such as http://server-1:8080");
        }
    }
}
