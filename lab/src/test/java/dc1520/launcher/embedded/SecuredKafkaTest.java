package dc1520.launcher.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.railway.wire.KafkaSettings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The file that {@code --kafka-config} names, against a broker that speaks only SASL over TLS. */
class SecuredKafkaTest {
    private static final String STORE_PASSWORD = "only-for-this-test";
    private static final String PATIENT =
            "request.timeout.ms=30000\ndefault.api.timeout.ms=60000\nmax.block.ms=60000\ndelivery.timeout.ms=60000\n";

    @TempDir
    Path folder;

    @Test
    void aRecordPassesOnlyWithTheRightPasswordAndATrustedCertificate() throws Exception {
        String store = selfSignedStore().toString();
        String trust = "ssl.truststore.location=%s\nssl.truststore.password=%s\n".formatted(store, STORE_PASSWORD);
        Map<String, String> tls = Map.of(
                "listener.security.protocol.map", "CLIENT:SASL_SSL,CONTROLLER:SASL_PLAINTEXT",
                "ssl.keystore.location", store,
                "ssl.keystore.password", STORE_PASSWORD,
                "ssl.truststore.location", store,
                "ssl.truststore.password", STORE_PASSWORD);
        try (EmbeddedKafka kafka = EmbeddedKafka.start(folder.resolve("kafka"), tls)) {
            String login = "sasl.jaas.config=" + kafka.clientProperties().get("sasl.jaas.config") + "\n";
            KafkaSettings right = settings(kafka, trust + login);
            createTopic(right);
            assertThat(sentAndRead(right, new byte[] {1, 5, 2, 0})).containsExactly(1, 5, 2, 0);
            assertThatThrownBy(() -> createTopic(settings(kafka, login)))
                    .hasCauseInstanceOf(SslAuthenticationException.class);
            assertThatThrownBy(() -> createTopic(settings(kafka, trust + login.replace("password=\"", "password=\"x"))))
                    .hasCauseInstanceOf(SaslAuthenticationException.class);
        }
    }

    private KafkaSettings settings(EmbeddedKafka kafka, String lines) throws IOException {
        Path file = Files.writeString(
                folder.resolve("client.properties"),
                "security.protocol=SASL_SSL\nsasl.mechanism=PLAIN\n" + PATIENT + lines);
        return KafkaSettings.read(kafka.bootstrapServers(), file);
    }

    private static void createTopic(KafkaSettings settings) throws Exception {
        try (Admin admin = Admin.create(settings.admin("test"))) {
            admin.createTopics(List.of(new NewTopic(settings.reportsTopic(), 1, (short) 1)))
                    .all()
                    .get();
        }
    }

    private static byte[] sentAndRead(KafkaSettings settings, byte[] value) throws Exception {
        try (KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(settings.producer("test"));
                KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(settings.consumer("test"))) {
            producer.send(new ProducerRecord<>(settings.reportsTopic(), value)).get();
            consumer.assign(List.of(new TopicPartition(settings.reportsTopic(), 0)));
            return consumer.poll(Duration.ofMinutes(1)).iterator().next().value();
        }
    }

    private Path selfSignedStore() throws Exception {
        Path store = folder.resolve("broker.p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=broker",
                        "-ext",
                        "san=ip:" + Loopback.HOST,
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        STORE_PASSWORD)
                .redirectErrorStream(true)
                .start();
        String said = new String(keytool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(keytool.waitFor()).as(said).isZero();
        return store;
    }
}
