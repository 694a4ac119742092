package dc1520.railway.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.StationId;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Key files and Kafka properties as editors save them, and as people paste them. */
class SavedSettingsTest {
    private static final String KEY = "1f".repeat(32);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1251"})
    void keys(String encoding) throws IOException {
        Path file = saved(
                "# Ключи станций\r\nМайская\u00A0=\u00A0\"" + KEY + "\" # северный шкаф\r\nb = " + KEY + " ; old\r\n",
                encoding);
        List<StationId> stations = List.of(new StationId("Майская"), new StationId("b"));

        StationKeys keys = StationKeys.read(file, stations);

        assertThat(stations).allMatch(station -> keys.of(station).hex().equals(KEY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1251"})
    void kafkaProperties(String encoding) throws IOException {
        Path file = saved(
                "security.protocol=\"SSL\"\r\nssl.truststore.location\u00A0= /etc/ключи/trust.p12\r\nssl.key.password=\"пароль\"\r\n",
                encoding);

        assertThat(KafkaSettings.read("host", file).extra())
                .isEqualTo(Map.of(
                        "security.protocol",
                        "SSL",
                        "ssl.truststore.location",
                        "/etc/ключи/trust.p12",
                        "ssl.key.password",
                        "\"пароль\""));
    }

    private Path saved(String text, String encoding) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), text, Charset.forName(encoding));
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    }
}
