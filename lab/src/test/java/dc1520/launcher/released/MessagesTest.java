package dc1520.launcher.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.StationId;
import dc1520.railway.wire.InstructionSigner;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.ReportCodec;
import dc1520.railway.wire.SignedInstruction;
import dc1520.railway.wire.StationKey;
import dc1520.railway.wire.StationKeys;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A release's Kafka records are read today, and are written again with all that the release's reader needs. */
class MessagesTest {
    private static final String ADVICE =
            "Gateways and servers are upgraded one at a time, so a record may only gain fields";

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void reports(Release release) {
        assertThat(release.text(RecordSamples.REPORTS).lines()).isNotEmpty().allSatisfy(value -> {
            byte[] again = ReportCodec.write(ReportCodec.read(value.getBytes(UTF_8)));
            assertThat(Additions.otherDifferences("report", Json.MAPPER.readTree(value), Json.MAPPER.readTree(again)))
                    .as(ADVICE)
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void signedInstructions(Release release, @TempDir Path folder) throws Exception {
        Path file = Files.copy(release.path(RecordSamples.KEYS), folder.resolve("keys"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        StationKeys keys = StationKeys.read(file, List.of());
        assertThat(release.rows(RecordSamples.INSTRUCTIONS)).isNotEmpty().allSatisfy(row -> {
            StationId station = new StationId(row.get("to").asString());
            byte[] value = row.get("value").asString().getBytes(UTF_8);
            SignedInstruction read = SignedInstruction.read(value, station, keys.of(station));
            assertThat(read.authentic()).isTrue();
            assertThat(SignedInstruction.read(value, station, StationKey.generate())
                            .authentic())
                    .isFalse();

            byte[] again = new InstructionSigner(keys).sign(read.instruction());
            assertThat(SignedInstruction.read(again, station, keys.of(station)).authentic())
                    .isTrue();
            assertThat(Additions.otherDifferences("instruction", content(value), content(again)))
                    .as(ADVICE)
                    .isEmpty();
        });
    }

    /** The JSON after the signature's line. The serial comes from the clock, so only its presence counts. */
    private static JsonNode content(byte[] value) {
        String text = new String(value, UTF_8);
        assertThat(text).matches("(?s)\\p{XDigit}{64}\n.*");
        ObjectNode content = (ObjectNode) Json.MAPPER.readTree(text.substring(65));
        return content.put("serial", content.path("serial").isIntegralNumber());
    }
}
