package dc1520.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.table.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual may name only pages, headings and tests that exist. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root")).normalize();
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");
    private static final Pattern TEST =
            Pattern.compile("`(?:([A-Z]\\w+Test)(?:\\.(\\w+))?|([\\w.-]+\\.(?:spec|test)\\.ts))`");

    private static final List<Path> PAGES = Stream.concat(
                    Stream.of(ROOT.resolve("README.md")),
                    filesUnder(ROOT.resolve("docs"))
                            .filter(file -> file.toString().endsWith(".md")))
            .toList();

    @Test
    void everyLinkLeadsToAFileAndAHeading() {
        List<String> broken = new ArrayList<>();
        for (Path page : PAGES) {
            for (MatchResult link : matches(LINK, read(page))) {
                Path target = target(page, link);
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(ROOT.relativize(page) + " " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void everyPageAndPictureIsLinkedFromAnotherPage() {
        List<Path> linked = PAGES.stream()
                .flatMap(page -> matches(LINK, read(page)).stream()
                        .map(link -> target(page, link))
                        .filter(target -> !target.equals(page)))
                .toList();
        assertThat(filesUnder(ROOT.resolve("docs")).filter(file -> !linked.contains(file)))
                .isEmpty();
    }

    @Test
    void atMostSixPagesStandAtTheTop() {
        assertThat(PAGES)
                .filteredOn(page -> ROOT.resolve("docs").equals(page.getParent()))
                .hasSizeLessThanOrEqualTo(6);
    }

    @Test
    void everyTestThatIsNamedExists() throws IOException {
        List<Path> tests;
        try (Stream<Path> modules = Files.list(ROOT)) {
            tests = modules.flatMap(module -> Stream.of(module.resolve("src"), module.resolve("e2e")))
                    .filter(Files::isDirectory)
                    .flatMap(ManualTest::filesUnder)
                    .toList();
        }
        List<String> missing = new ArrayList<>();
        for (Path page : PAGES) {
            for (MatchResult named : matches(TEST, read(page))) {
                String file = named.group(1) == null ? named.group(3) : named.group(1) + ".java";
                String method = named.group(2) == null ? "" : "void " + named.group(2) + "(";
                if (tests.stream()
                        .noneMatch(test -> test.endsWith(file) && read(test).contains(method))) {
                    missing.add(ROOT.relativize(page) + " " + named.group());
                }
            }
        }
        assertThat(missing).isEmpty();
    }

    @Test
    void everyClauseOfR805LeadsToADescribedFeatureAndATest() {
        List<String[]> rows = read(ROOT.resolve("docs/r805.md"))
                .lines()
                .filter(line -> line.startsWith("| 9."))
                .map(line -> line.split("\\|"))
                .toList();
        assertThat(rows).isNotEmpty().allSatisfy(cells -> {
            assertThat(cells[3]).containsPattern(LINK);
            assertThat(cells[4]).containsPattern(TEST);
        });
    }

    private static Path target(Path page, MatchResult link) {
        return link.group(1).isEmpty()
                ? page
                : page.resolveSibling(link.group(1)).normalize();
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path page) {
        return read(page)
                .replaceAll("(?s)```.*?```", "")
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceAll("^#+ |[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT))
                .toList();
    }

    private static List<MatchResult> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().toList();
    }

    private static Stream<Path> filesUnder(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList().stream().sorted();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String read(Path file) {
        return TextFile.read(file);
    }
}
