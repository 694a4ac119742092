package dc1520.launcher.embedded;

import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import java.util.function.Function;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * Real Kafka and PostgreSQL for tests: in containers where a Docker engine answers, and embedded otherwise. Each is
 * started on first use and shared by every test of the JVM, so a test takes a database and topics of its own.
 */
public final class TestServers {
    private static final boolean DOCKER = DockerClientFactory.instance().isDockerAvailable();

    private TestServers() {}

    /** The broker's bootstrap address. It creates no topic by itself. */
    public static String kafka() {
        return Broker.ADDRESS;
    }

    /** A new empty database. */
    public static DatabaseAddress newDatabase() {
        DatabaseAddress server = Postgres.ADDRESS;
        String name = uniqueName();
        try (Connection connection = server.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        } catch (SQLException failure) {
            throw new IllegalStateException("Cannot create a database at " + server, failure);
        }
        return new DatabaseAddress(server.url().replaceFirst("/[^/]*$", "/" + name), server.user(), server.password());
    }

    /** A name that no other test has, fit for a topic prefix or a database. */
    public static String uniqueName() {
        return "t" + UUID.randomUUID().toString().substring(0, 8);
    }

    private static final class Broker {
        static final String ADDRESS = start();

        private static String start() {
            if (DOCKER) {
                KafkaContainer container =
                        new KafkaContainer("apache/kafka:4.1.0").withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false");
                container.start();
                return container.getBootstrapServers();
            }
            return untilExit(EmbeddedKafka::startOpen).bootstrapServers();
        }
    }

    private static final class Postgres {
        static final DatabaseAddress ADDRESS = start();

        private static DatabaseAddress start() {
            if (DOCKER) {
                PostgreSQLContainer container = new PostgreSQLContainer("postgres:17.5");
                container.start();
                return new DatabaseAddress(container.getJdbcUrl(), container.getUsername(), container.getPassword());
            }
            return untilExit(EmbeddedPostgres::start).address();
        }
    }

    private static <T extends AutoCloseable> T untilExit(Function<Path, T> start) {
        try {
            Path folder = Files.createTempDirectory("dc-test");
            T server = start.apply(folder);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                try {
                    server.close();
                    PrivateFiles.deleteTree(folder);
                } catch (Exception failure) {
                    throw new IllegalStateException("Cannot clean up " + folder, failure);
                }
            }));
            return server;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
