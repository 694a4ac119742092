package dc1520.launcher.chaos;

import dc1520.field.Field;
import dc1520.launcher.demo.LeadIn;
import dc1520.launcher.demo.internal.SimulatedAccounts;
import dc1520.launcher.embedded.Loopback;
import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.Railway;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Station;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.KafkaSettings;
import dc1520.server.access.Account;
import dc1520.server.access.Accounts;
import dc1520.server.core.Role;
import dc1520.server.store.Database;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The services of docker-compose.yml as processes on loopback, with a relay in every link between them. All their clocks
 * are shifted to an hour at which the line is busy.
 */
final class Deployment implements AutoCloseable {
    /** The author of every command and lock. */
    static final String DISPATCHER = "dispatcher";

    /** The second person of responsible commands. */
    static final String SENIOR = "senior";

    private static final String DC = "dc1520.launcher.cli.Dc";
    private static final Duration LEAD_IN = Duration.ofMinutes(45);
    private static final String INBOX = "field-inbox";
    private static final String OFFICERS_TOKEN = "officers.token";
    private static final int STATIONS_ON_A_PORT = 247;

    /** A server, with the links by which it reaches the broker and the database and is reached by the other. */
    record Server(JavaPart part, URI url, CuttableRelay toBroker, CuttableRelay toDatabase, CuttableRelay fromPeer) {}

    /** The gateway, with its links to the broker and to each port of the field. */
    record LinePoint(JavaPart part, URI url, CuttableRelay toBroker, List<CuttableRelay> toField) {}

    final DatabasePart database;
    final JavaPart broker;
    final JavaPart field;
    final LinePoint gateway;
    final Instant opening;

    private final Path line;
    private final Railway railway;
    private final Path folder;
    private final ProcessReaper reaper;
    private final int brokerPort = Loopback.freePort();
    private final List<CuttableRelay> relays = new ArrayList<>();
    private final List<CuttableRelay> toBroker = new ArrayList<>();
    private final List<CuttableRelay> toServers;
    private final List<Server> servers = new ArrayList<>();
    private volatile Duration shift = Duration.ZERO;
    private final Map<String, String> tokens = new ConcurrentHashMap<>();

    Deployment(Path line, Railway railway, Path folder, ProcessReaper reaper) throws IOException {
        this.line = line;
        this.railway = railway;
        this.folder = folder;
        this.reaper = reaper;
        opening = RushHour.of(railway);
        database = new DatabasePart(folder.resolve("postgres"), reaper);
        List<String> listeners = new ArrayList<>(List.of(file("kafka"), Integer.toString(brokerPort)));
        for (int client = 0; client < 3; client++) {
            CuttableRelay relay = relay(0, Loopback.freePort());
            toBroker.add(relay);
            listeners.addAll(List.of(Integer.toString(relay.target()), Integer.toString(relay.port())));
        }
        broker = new JavaPart(
                "kafka",
                folder,
                reaper,
                new JavaPart.Program(BrokerMain.class.getName(), listeners, Map.of(), BrokerMain.READY));
        toServers = List.of(relay(0, Loopback.freePort()), relay(0, Loopback.freePort()));
        List<CuttableRelay> toField = new ArrayList<>(List.of(relay(0, Loopback.freePort())));
        CuttableRelay first = toField.get(0);
        for (int next = 1; next * STATIONS_ON_A_PORT < railway.line().stations().size(); next++) {
            toField.add(relay(first.port() + next, first.target() + next));
        }
        List<Object> options = new ArrayList<>(List.of(
                "--bind",
                Loopback.HOST,
                "--port",
                first.target(),
                "--resume",
                file("field.json"),
                "--record",
                fieldRecord(),
                "--inbox",
                file(INBOX),
                "--clock-shift",
                file("clock")));
        if (!railway.line().stations().stream().allMatch(Station::equipped)) {
            toServers.forEach(server -> options.addAll(List.of("--centre", url(server.target()))));
            options.addAll(List.of("--token-file", file(OFFICERS_TOKEN)));
        }
        field = dc("field", "field is running", Map.of(), "field", options.toArray());
        URI panel = url(Loopback.freePort());
        JavaPart linePoints = dc(
                "gateway",
                "The gateway serves",
                Map.of(),
                "gateway",
                "--keys",
                keys(),
                "--kafka",
                toBroker.get(2).address(),
                "--field",
                first.address(),
                "--data",
                gatewayData(),
                "--panel",
                panel.getAuthority(),
                "--clock-shift",
                file("gateway-clock"));
        gateway = new LinePoint(linePoints, panel, toBroker.get(2), toField);
    }

    /** Starts each part as soon as those that it needs are ready. */
    void start() throws IOException {
        CompletableFuture<Void> kafka = inBackground(broker);
        dc("secrets", "password is in", Map.of(), "secrets", "--keys", keys(), "--database-password-file", password())
                .start();
        database.start();
        prepare();
        addServer();
        addServer();
        try {
            CompletableFuture<Void> equipment = inBackground(field);
            kafka.join();
            List<CompletableFuture<Void>> centre =
                    servers.stream().map(server -> inBackground(server.part())).toList();
            equipment.join();
            gateway.part().start();
            centre.forEach(CompletableFuture::join);
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private void prepare() throws IOException {
        try (Database store = Database.open(database.address())) {
            Accounts accounts = new Accounts(store);
            Map.of(DISPATCHER, Role.DISPATCHER, SENIOR, Role.SENIOR).forEach((login, role) -> {
                accounts.create(new Account(login, role, List.of(), List.of(), true), PrivateFiles.newPassword());
                tokens.put(login, accounts.issueToken(login, "chaos", 1).secret());
            });
            Optional<String> officers = SimulatedAccounts.officersToken(accounts, railway.line());
            if (officers.isPresent()) {
                PrivateFiles.write(
                        folder.resolve(OFFICERS_TOKEN), officers.get().getBytes(StandardCharsets.UTF_8));
            }
            Field opened = LeadIn.simulate(railway, store, opening, LEAD_IN);
            Files.write(folder.resolve("field.json"), Json.MAPPER.writeValueAsBytes(opened.save()));
        }
        shift = Duration.ofMillis(opening.toEpochMilli() - System.currentTimeMillis());
        setClock("clock", shift);
        skewGatewayClock(Duration.ZERO);
    }

    private void addServer() throws IOException {
        URI direct = URI.create(database.address().url().substring("jdbc:".length()));
        CuttableRelay toDatabase = relay(0, direct.getPort());
        CuttableRelay fromPeer = toServers.get(servers.size());
        CuttableRelay kafka = toBroker.get(servers.size());
        Map<String, String> environment = Map.of(
                "DC_DATABASE",
                "jdbc:postgresql://" + toDatabase.address() + direct.getPath(),
                "DC_DATABASE_PASSWORD_FILE",
                password());
        JavaPart part = dc(
                "server-" + (servers.size() + 1),
                " is served on ",
                environment,
                "server",
                "--keys",
                keys(),
                "--kafka",
                kafka.address(),
                "--bind",
                Loopback.HOST,
                "--port",
                fromPeer.target(),
                "--advertise",
                url(fromPeer.port()),
                "--clock-shift",
                file("clock"));
        servers.add(new Server(part, url(fromPeer.target()), kafka, toDatabase, fromPeer));
    }

    List<Server> servers() {
        return List.copyOf(servers);
    }

    List<SystemPart> parts() {
        return Stream.concat(
                        Stream.of(database, broker, field, gateway.part()),
                        servers.stream().map(Server::part))
                .toList();
    }

    /** The run's clock, which is every part's but for a skew. */
    Instant now() {
        return onRunClock(Instant.now());
    }

    Instant onRunClock(Instant machineTime) {
        return machineTime.plus(shift);
    }

    void skewGatewayClock(Duration by) {
        setClock("gateway-clock", shift.plus(by));
    }

    String token(String login) {
        return Objects.requireNonNull(tokens.get(login), login);
    }

    /** Has the field run a scenario of one step, which it takes up within a moment. */
    void instructField(String action, StationId station, Duration time) {
        Map<String, String> step = Map.of("do", action, "station", station.name(), "for", time.toSeconds() + "s");
        try {
            Path draft = Files.write(
                    folder.resolve("scenario.draft"),
                    Json.MAPPER.writeValueAsBytes(Map.of("format", 1, "title", action, "steps", List.of(step))));
            Path inbox = Files.createDirectories(folder.resolve(INBOX));
            Files.move(draft, inbox.resolve(now().toEpochMilli() + ".yaml"), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Path gatewayData() {
        return folder.resolve("gateway");
    }

    /** The broker by a way that is never cut. */
    KafkaSettings kafka() {
        return new KafkaSettings(Loopback.HOST + ":" + brokerPort);
    }

    Path keys() {
        return folder.resolve("station.keys");
    }

    Path fieldRecord() {
        return folder.resolve("field.jsonl");
    }

    @Override
    public void close() throws IOException {
        for (CuttableRelay relay : relays) {
            relay.close();
        }
    }

    private void setClock(String name, Duration by) {
        try {
            PrivateFiles.write(
                    folder.resolve(name), Long.toString(by.toMillis()).getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private JavaPart dc(String name, String ready, Map<String, String> environment, String command, Object... options) {
        List<String> arguments = Stream.concat(Stream.of(command, "--line", line), Stream.of(options))
                .map(Object::toString)
                .toList();
        return new JavaPart(name, folder, reaper, new JavaPart.Program(DC, arguments, environment, ready));
    }

    private CuttableRelay relay(int port, int target) throws IOException {
        CuttableRelay relay = new CuttableRelay(port, target);
        relays.add(relay);
        return relay;
    }

    private String password() {
        return file("postgres/password");
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private static URI url(int port) {
        return URI.create("http://" + Loopback.HOST + ":" + port);
    }

    private static CompletableFuture<Void> inBackground(SystemPart part) {
        return CompletableFuture.runAsync(part::start, work -> new Thread(work, "start-" + part.name()).start());
    }
}
