package dc1520.railway.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FastReportReaderTest {
    private static final List<String> PIECES =
            List.of("", "", "0", "9", "-", ".", ",", ":", "\"", " ", "{}", "]", "null", "e", "Я", "\"x\":1,");

    @Test
    void itReadsWhatThisReleaseWritesOfStatesAndHeartbeats() throws Exception {
        for (String sample : samples()) {
            Report report = JsonEnvelope.read(bytes(sample), 0, Report.class);
            assertThat(FastReportReader.read(ReportCodec.write(report))).contains(report);
        }
    }

    @Test
    void whateverItMakesOfADamagedRecordTheGeneralReaderMakesToo() throws Exception {
        Random random = new Random(1);
        List<String> samples = samples();
        int taken = 0;
        for (int turn = 0; turn < 20_000; turn++) {
            StringBuilder text = new StringBuilder(samples.get(turn % samples.size()));
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
            byte[] record = bytes(text.toString());
            Optional<Report> quick = FastReportReader.read(record);
            if (quick.isPresent()) {
                assertThat(JsonEnvelope.read(record, 0, Report.class))
                        .as("%s", text)
                        .isEqualTo(quick.get());
                taken++;
            }
        }
        assertThat(taken).isBetween(1000, 10_000);
    }

    /** A full state, changes and a heartbeat. */
    private List<String> samples() throws Exception {
        return Files.readAllLines(Path.of(
                        getClass().getResource("version-1/reports.jsonl").toURI()))
                .subList(0, 3);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
