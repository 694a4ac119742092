package dc1520.railway.folder;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.problem.Problem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemoLineTest {
    private static final Path DEMO = Folders.ROOT.resolve("examples/demo");
    private static final List<String> YAML = List.of("line.yaml", "stations/reference.yaml");

    @Test
    void hasNoFindings() {
        assertThat(LineFolder.check(DEMO)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1251"})
    void readsTheSameHoweverItWasSaved(String encoding, @TempDir Path copy) throws IOException {
        Files.createDirectory(copy.resolve("stations"));
        for (String name : YAML) {
            String text = Files.readString(DEMO.resolve(name)).replace("\n", "\r\n");
            Files.write(
                    copy.resolve(name),
                    ((encoding.startsWith("UTF") ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding)));
        }

        assertThat(LineFolder.read(copy).line().stations())
                .isEqualTo(LineFolder.read(DEMO).line().stations());
    }

    /** Deletes a line, or puts one word of a file in place of another. */
    @Test
    void noSlipOfThePenCrashesTheCheck() throws IOException {
        Random random = new Random(1520);
        Map<String, String> files = new HashMap<>();
        for (String name : YAML) {
            files.put(name, Files.readString(DEMO.resolve(name)).replaceAll("(?m)^ *#.*\n", ""));
        }
        int rounds = Integer.getInteger("slips", 60);
        int caught = 0;
        for (int round = 0; round < rounds; round++) {
            String name = YAML.get(round % 2);
            String text = files.get(name);
            String kind = List.of("(?m)^.*\n", "(?<=: )[-\\d.]+", "(?<=: )[\\p{L}][^,}\n]*", "\\w+(?=:)")
                    .get(random.nextInt(4));
            List<MatchResult> words =
                    Pattern.compile(kind).matcher(text).results().toList();
            MatchResult victim = words.get(random.nextInt(words.size()));
            String other = kind.startsWith("(?m)")
                    ? ""
                    : words.get(random.nextInt(words.size())).group();
            String slipped = text.substring(0, victim.start()) + other + text.substring(victim.end());

            List<Problem> problems = LineFolder.check(Folders.with(files, name, slipped));

            assertThat(problems)
                    .allMatch(problem -> YAML.contains(problem.place().file())
                            && problem.place().line() > 0);
            caught += problems.isEmpty() ? 0 : 1;
        }
        assertThat(caught).isGreaterThan(rounds / 2);
    }
}
