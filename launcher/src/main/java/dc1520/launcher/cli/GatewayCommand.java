package dc1520.launcher.cli;

import dc1520.gateway.Endpoint;
import dc1520.gateway.EndpointTable;
import dc1520.gateway.Gateway;
import dc1520.gateway.GatewaySettings;
import dc1520.gateway.Pace;
import dc1520.launcher.cli.internal.ClockOption;
import dc1520.launcher.cli.internal.StopSignal;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.StationKeys;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the gateway alone, as deployed. */
@Command(
        name = "gateway",
        description = "Poll stations over Modbus TCP, report to Kafka and give the centre's commands, until stopped.",
        showDefaultValues = true,
        subcommands = PanelAccountCommand.class)
final class GatewayCommand implements Callable<Integer> {
    private static final int UNITS_ON_A_PORT = 247;

    @Spec
    private CommandSpec spec;

    @Option(names = "--line", paramLabel = "DIR", description = "The line folder; the same as the server's.")
    private Path line = Path.of(System.getProperty("dc.home", "."), "examples", "demo");

    @Option(names = "--data", paramLabel = "DIR", description = "For the spool, the ledgers and the panel's accounts.")
    private Path data = PanelAccountCommand.USUAL_DATA;

    @Option(names = "--keys", paramLabel = "FILE", description = "The stations' keys, from the server.")
    private Path keys = Path.of("data", "keys");

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Kafka's bootstrap servers.")
    private String kafka = "localhost:9092";

    @Option(names = "--kafka-config", paramLabel = "FILE", description = "Kafka client properties, for TLS and SASL.")
    private @Nullable Path kafkaConfig;

    @Option(names = "--topic-prefix", paramLabel = "NAME", description = "Starts the names of the topics.")
    private String topicPrefix = "dc";

    @Mixin
    private TopicOptions topics = new TopicOptions();

    @Option(
            names = "--endpoints",
            paramLabel = "FILE",
            description = "A table station,host,port,unit of the stations to serve.")
    private @Nullable Path endpoints;

    @Option(
            names = "--field",
            paramLabel = "HOST:PORT",
            split = ",",
            description = "Without --endpoints: where 'dc field' listens, and any second channel.")
    private List<String> field = List.of("127.0.0.1:5020");

    @Option(names = "--station", paramLabel = "ID", split = ",", description = "Serve only these stations.")
    private @Nullable List<String> only;

    @Option(names = "--poll", paramLabel = "MS", description = "From one poll to the next.")
    private int poll = (int) Pace.DEFAULT.poll().toMillis();

    @Option(names = "--pulse", paramLabel = "MS", description = "How long a command coil stays on.")
    private int pulse = (int) Pace.DEFAULT.pulse().toMillis();

    @Option(names = "--timeout", paramLabel = "MS", description = "How long a device may take to answer.")
    private int timeout = (int) Pace.DEFAULT.timeout().toMillis();

    @Option(
            names = "--spool",
            paramLabel = "MIB",
            description = "The most that reports may take on disk without Kafka.")
    private int spool = (int) (GatewaySettings.DEFAULT_SPOOL_BYTES >> 20);

    @Option(
            names = "--panel",
            paramLabel = "HOST:PORT",
            description = "Serve the reserve panel here, such as 127.0.0.1:8090.")
    private @Nullable String panel;

    @Mixin
    private ClockOption clock = new ClockOption();

    @Option(names = "--commissioning", description = "Serve only the --panel, with no centre: no Kafka and no keys.")
    private boolean commissioning;

    @Override
    public Integer call() throws IOException {
        GatewaySettings settings = settings();
        PrintWriter err = spec.commandLine().getErr();
        try (StopSignal stop = new StopSignal(err);
                Gateway gateway = commissioning ? Gateway.startWithoutCentre(settings) : Gateway.start(settings)) {
            err.println("The gateway serves "
                    + gateway.stations().stream().map(StationId::name).collect(Collectors.joining(", "))
                    + ". Ctrl-C stops it.");
            if (panel != null) {
                err.println("Reserve panel: http://" + panel + "/");
            }
            stop.await();
        }
        return 0;
    }

    private GatewaySettings settings() throws IOException {
        Pace pace = new Pace(
                millis("--poll", poll, 1000),
                millis("--pulse", pulse, 2000),
                millis("--timeout", timeout, 2000),
                Pace.DEFAULT.fullState());
        if (spool < 1) {
            throw usage("--spool must be at least 1");
        }
        if (commissioning && panel == null) {
            throw usage("--commissioning needs --panel, such as --panel 127.0.0.1:8090");
        }
        Optional<InetSocketAddress> panelAt = Optional.ofNullable(panel).map(text -> address("--panel", text));
        Railway railway = LineFolder.read(line);
        Map<StationId, List<Endpoint>> stations = stations(railway.line());
        KafkaSettings broker = kafkaConfig == null ? new KafkaSettings(kafka) : KafkaSettings.read(kafka, kafkaConfig);
        GatewaySettings settings = GatewaySettings.of(
                        railway,
                        stations,
                        topics.applyTo(broker.withTopicPrefix(topicPrefix)),
                        commissioning
                                ? StationKeys.generate(stations.keySet())
                                : StationKeys.read(keys, stations.keySet()),
                        data)
                .withPace(pace)
                .withClock(clock.clock())
                .withSpoolBytes((long) spool << 20);
        return panelAt.map(at -> settings.withPanel(new InetSocketAddress(at.getHostString(), at.getPort())))
                .orElse(settings);
    }

    private Map<StationId, List<Endpoint>> stations(Line described) {
        if (described.equippedStations().isEmpty()) {
            throw new BadInput(
                    new Place(line.toString(), 0), "no station of this line is equipped, so it needs no gateway");
        }
        Map<StationId, List<Endpoint>> stations =
                endpoints == null ? simulated(described) : EndpointTable.read(endpoints, described);
        if (only != null) {
            List<StationId> chosen = only.stream().map(StationId::new).toList();
            for (StationId station : chosen) {
                if (described.has(station) && !described.station(station).equipped()) {
                    throw usage("--station " + station + " has 'equipped: false', so no gateway serves it");
                }
                if (!stations.containsKey(station)) {
                    throw usage("--station " + station + " is not one of " + stations.keySet());
                }
            }
            stations.keySet().retainAll(chosen);
        }
        return stations;
    }

    /** The simulator gives the stations units from 1 in the order of the line, moving to the next port as it must. */
    private Map<StationId, List<Endpoint>> simulated(Line described) {
        Map<StationId, List<Endpoint>> stations = new LinkedHashMap<>();
        for (Station station : described.stations()) {
            int index = stations.size();
            stations.put(
                    station.id(),
                    field.stream()
                            .map(text -> address("--field", text))
                            .map(at -> new Endpoint(
                                    at.getHostString(),
                                    at.getPort() + index / UNITS_ON_A_PORT,
                                    1 + index % UNITS_ON_A_PORT))
                            .toList());
        }
        stations.keySet().retainAll(described.equippedStations());
        return stations;
    }

    private InetSocketAddress address(String option, String text) {
        int colon = text.lastIndexOf(':');
        int port = text.matches("\\S+:\\d{1,5}") ? Integer.parseInt(text.substring(colon + 1)) : 0;
        if (port < 1 || port > 65_535) {
            throw usage(option + " takes HOST:PORT, not '" + text + "'");
        }
        return InetSocketAddress.createUnresolved(text.substring(0, colon), port);
    }

    private Duration millis(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw usage(option + " must be from 1 to " + most + " ms");
        }
        return Duration.ofMillis(value);
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
