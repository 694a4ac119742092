package dc1520.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.deploy.ComposeFile;
import dc1520.launcher.deploy.ComposeFile.Service;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import kafka.server.KafkaConfig;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.ParseResult;

/** What can be known of the containers and units without running them. Each command goes to the real parser. */
class DeploymentTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));

    private final ComposeFile compose = ComposeFile.read();

    DeploymentTest() throws IOException {}

    @Test
    void eachServiceGivesACommandThatItsImageUnderstands() {
        assertThat(ours())
                .extracting(service -> parsed(service).commandSpec().name())
                .containsExactlyInAnyOrder("secrets", "server", "server", "gateway", "field");
    }

    @Test
    void eachServiceThatKeepsRunningIsCheckedAndStartedAgain() {
        for (Service service : compose.services()) {
            if (!service.name().equals("secrets")) {
                assertThat(service.healthCheck()).as(service.name()).isNotEmpty();
                assertThat(service.entry().path("restart").asString()).isEqualTo("unless-stopped");
            }
        }
    }

    @Test
    void healthChecksAndPublishedPortsAreWhereTheServiceListens() {
        for (String name : List.of("server-1", "server-2", "gateway", "field")) {
            Service service = compose.service(name);
            assertThat(listensOn(service)).startsWith("0.0.0.0:");
            int port = port(listensOn(service));
            assertThat(String.join(" ", service.healthCheck())).containsPattern("127.0.0.1[:/]" + port + "\\b");
            assertThat(service.list("ports")).allMatch(ports -> ports.matches("127.0.0.1:\\d+:" + port));
        }
    }

    @Test
    void eachAddressLeadsToAServiceThatIsAwaitedOnASharedNetwork() {
        Service gateway = compose.service("gateway");
        String broker = compose.service("kafka").environment().get("KAFKA_ADVERTISED_LISTENERS");
        assertThat(option(gateway, "--field")).isEqualTo("field:" + port(listensOn(compose.service("field"))));
        assertThat(broker).endsWith("//" + option(gateway, "--kafka"));
        assertReaches(gateway, option(gateway, "--field"));
        assertReaches(gateway, option(gateway, "--kafka"));
        for (Service server : List.of(compose.service("server-1"), compose.service("server-2"))) {
            assertThat(broker).endsWith("//" + option(server, "--kafka"));
            assertReaches(server, option(server, "--kafka"));
            String database = server.environment().get("DC_DATABASE").replace("jdbc:", "");
            assertReaches(server, URI.create(database).getAuthority());
            assertThat(option(server, "--advertise"))
                    .isEqualTo("http://" + server.name() + ":" + port(listensOn(server)));
        }
    }

    @Test
    void everySecretIsReadFromWhereItWasMade() {
        Service maker = compose.service("secrets");
        String keys = volumeOf(maker, option(maker, "--keys"));
        String password = volumeOf(maker, option(maker, "--database-password-file"));
        for (String name : List.of("server-1", "server-2", "gateway")) {
            Service reader = compose.service(name);
            assertThat(volumeOf(reader, option(reader, "--keys"))).isEqualTo(keys);
            assertThat(reader.dependsOn()).contains("secrets");
        }
        List<String> readers = new ArrayList<>();
        for (Service service : compose.services()) {
            service.environment().forEach((variable, value) -> {
                if (variable.matches(".*(PASSWORD|SECRET|TOKEN|JAAS|AUTH).*")) {
                    assertThat(variable).endsWith("_FILE");
                    assertThat(volumeOf(service, value)).isEqualTo(password);
                    readers.add(service.name());
                }
            });
        }
        assertThat(readers).containsExactly("postgres", "server-1", "server-2");
    }

    @Test
    void kafkaKnowsAndAcceptsEachOfItsSettings() {
        Properties settings = new Properties();
        compose.service("kafka")
                .environment()
                .forEach((variable, value) -> settings.put(
                        variable.substring("KAFKA_".length()).replace('_', '.').toLowerCase(Locale.ROOT), value));
        KafkaConfig accepted = KafkaConfig.fromProps(settings, false);

        assertThat(accepted.values().keySet()).containsAll(settings.stringPropertyNames());
        assertThat(accepted.getLong("log.flush.interval.messages")).isOne();
    }

    @Test
    void eachImageHasAWorkingDefaultCommandAndIsNotRoot() throws IOException {
        for (String name : List.of("server-1", "gateway")) {
            String dockerfile = dockerfile(compose.service(name));
            String text = Files.readString(ROOT.resolve(dockerfile));
            String[] command = Json.MAPPER.readValue(setting(text, "CMD "), String[].class);

            assertThat(name)
                    .startsWith(
                            parse(dockerfile, List.of(command)).commandSpec().name());
            assertThat(setting(text, "USER ")).isEqualTo("1520");
            assertThat(text).contains("\nHEALTHCHECK ");
        }
    }

    @Test
    void eachUnitGivesAWorkingCommandWithItsSampleSettings() throws IOException {
        Path units = ROOT.resolve("deploy/systemd");
        for (String part : List.of("server", "gateway", "field")) {
            String unit = Files.readString(units.resolve("dc-" + part + ".service"));
            String settings = Files.readString(
                    units.resolve(Path.of(setting(unit, "EnvironmentFile=")).getFileName()));
            String command = setting(unit, "ExecStart=/opt/dc/bin/dc ")
                    .replace("$DC_OPTIONS", setting(settings, "DC_OPTIONS=").replace("\"", ""));

            assertThat(parse(part, List.of(command.split(" "))).commandSpec().name())
                    .isEqualTo(part);
            assertThat(setting(unit, "User=")).isEqualTo("dc");
            assertThat(unit + settings).doesNotContain("PASSWORD=");
        }
    }

    private List<Service> ours() {
        return compose.services().stream()
                .filter(service -> service.entry().has("build"))
                .toList();
    }

    private void assertReaches(Service client, String address) {
        Service target = compose.service(address.substring(0, address.indexOf(':')));
        assertThat(client.dependsOn()).contains(target.name());
        assertThat(client.list("networks")).containsAnyElementsOf(target.list("networks"));
    }

    /** The path as {@code volume/rest}, which is the same in every container that mounts the volume. */
    private static String volumeOf(Service service, String path) {
        return service.list("volumes").stream()
                .map(mount -> mount.split(":"))
                .filter(mount -> path.startsWith(mount[1] + "/"))
                .map(mount -> mount[0] + path.substring(mount[1].length()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(service.name() + " mounts nothing at " + path));
    }

    private static String listensOn(Service service) {
        return parsed(service).hasMatchedOption("--panel")
                ? option(service, "--panel")
                : option(service, "--bind") + ":" + option(service, "--port");
    }

    private static int port(String address) {
        return Integer.parseInt(address.substring(address.lastIndexOf(':') + 1));
    }

    private static String option(Service service, String name) {
        return parsed(service).matchedOption(name).stringValues().get(0);
    }

    private static ParseResult parsed(Service service) {
        return parse(dockerfile(service), service.arguments());
    }

    private static ParseResult parse(String image, List<String> arguments) {
        return (image.endsWith("gateway") ? GatewayDc.parser() : Dc.parser())
                .parseArgs(arguments.toArray(String[]::new))
                .subcommand();
    }

    private static String dockerfile(Service service) {
        return service.entry().at("/build/dockerfile").asString();
    }

    private static String setting(String text, String start) {
        return text.lines()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no line starts with " + start));
    }
}
