package dc1520.railway.folder;

import static dc1520.railway.folder.Folders.findings;
import static dc1520.railway.folder.Folders.with;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.frequency.internal.FrequencyProposal;
import dc1520.railway.frequency.internal.FrequencyTable;
import dc1520.railway.line.Line;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The rules of tone-frequency track circuits, on a passing loop with six circuits on each line track beyond it.
 *
 * <pre>
 *   НП ── 1СП ─┬─ IП ─┬─ 2СП ── ЧП ── Ч1П … Ч6П
 *              ╰─ 2П ─╯
 * </pre>
 */
class FrequencyPlanTest {
    private static final String HEADINGS = "station,circuit,carrier,modulation,feed\n";
    private static final Map<String, String> LINE =
            Map.of("stations/a.yaml", Folders.LOOP, "line.yaml", Folders.HEAD + """
            stations: [{id: a, km: 10}, {id: b, km: 90, template: terminus}]
            sections:
              - {to: a, detection: axle-counters}
              - {from: a, blocks: 6}
              - {from: b, tracks: 2}
            """);

    private static List<String> check(String rows) {
        return findings(with(LINE, "frequencies.csv", HEADINGS + rows.replace(" ", "\n")));
    }

    static Stream<Path> lines() throws IOException {
        try (Stream<Path> small = Files.list(Folders.ROOT.resolve("railway/src/test/resources/lines"))) {
            return Stream.concat(small.sorted().toList().stream(), Stream.of(Folders.ROOT.resolve("examples/demo")));
        }
    }

    @ParameterizedTest
    @MethodSource("lines")
    void theProposalGivesEveryTrackCircuitAFrequencyAndBreaksNoRule(Path folder) {
        Line line = LineFolder.read(folder).line();
        StringBuilder table = new StringBuilder();
        FrequencyTable.write(FrequencyProposal.of(line), table);

        assertThat(FrequencyTable.check("f", table.toString().getBytes(StandardCharsets.UTF_8), line))
                .isEmpty();
        assertThat(table.toString().lines().skip(1).count())
                .isEqualTo(line.stations().stream()
                        .flatMap(station -> station.sections().stream())
                        .filter(section -> !section.counted())
                        .count());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,Ч1П,580,8, a,Ч2П,480,12, a,Ч3П,780,8, a,Ч4П,420,12, a,Ч5П,720,8, a,Ч6П,580,8,",
                "a,Ч1П,580,8,Ч2П a,Ч2П,580,8,Ч1П a,Ч3П,480,12,Ч4П a,Ч4П,480,12,Ч3П",
                "a,1СП,420,8, a,IП,480,12,",
                "a,1СП,420,8,IП a,IП,480,8,1СП",
                "a,1СП,420,8,IП a,IП,420,12,1СП"
            })
    void whatTheRulesAllowPasses(String rows) {
        assertThat(check(rows)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a,Ч1П,580,8, a,Ч5П,580,8, | Ч5П and Ч1П both have the carrier 580 Hz
            a,Ч1П,580,8, a,Ч2П,580,8, | and there are 0 circuits
            a,Ч1П,580,8, a,Ч2П,480,8, | the rest of line track I takes 580/8, 480/12, 780/8, 420/12, 720/8
            b,ЧД1П,580,8, b,Ч1П,580,8, | one of the two must take 580/12, 480/8
            a,1СП,420,8,IП a,IП,420,8,1СП | both have 420/8
            a,1СП,420,8,IП a,IП,480,8,2СП | differ only in carrier
            a,Ч1П,580,8, a,ЧП,580,12, | differ only in modulation
            a,IП,420,8, a,IП,480,8, | has a frequency already, on line 2
            a,IП,420,8, a,2П,425,8, | one of 420, 480, 580, 720, 780
            a,IП,420,8, a,2П,420,8,ЧП | adjoins 2П at its feed end
            a,IП,420,8, a,Н1П,420,8, | has axle counters
            a,IП,420,8, a,9П,420,8, | a track circuit that station a reports
            """)
    void aBreachNamesItsRowAndCause(String rows, String cause) {
        assertThat(check(rows)).singleElement().asString().contains("frequencies.csv:3", cause);
    }

    @Test
    void thePlanIsNoPartOfWhatRuns() {
        Railway plain = LineFolder.read(LINE);
        Railway planned = LineFolder.read(with(LINE, "frequencies.csv", HEADINGS + "a,IП,420,8,"));
        assertThat(planned.dataVersions()).isEqualTo(plain.dataVersions());
        assertThat(planned.source().digest()).isEqualTo(plain.source().digest());
    }
}
