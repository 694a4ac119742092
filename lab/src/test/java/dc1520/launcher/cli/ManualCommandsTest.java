package dc1520.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dc1520.railway.table.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualCommandsTest {
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");

    /** Up to a comment, a pipe or a redirection. {@code test} and {@code package} are the script's own. */
    private static final Pattern COMMAND = Pattern.compile("(?m)(?:^|[ /])dc (?!test|package)([a-z][^#|>;&)\n]*)");

    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");

    @Test
    void everyCommandInAShellBlockOfTheManualIsUnderstood() throws IOException {
        List<String> commands;
        try (Stream<Path> pages = Files.walk(Path.of(System.getProperty("project.root"), "docs"))) {
            commands = pages.filter(page -> page.toString().endsWith(".md"))
                    .flatMap(page -> SHELL_BLOCK.matcher(TextFile.read(page)).results())
                    .flatMap(block ->
                            COMMAND.matcher(block.group(1).replace("\\\n", " ")).results())
                    .map(command -> command.group(1))
                    .toList();
        }
        assertThat(commands).hasSizeGreaterThan(10).allSatisfy(command -> {
            String[] words =
                    WORD.matcher(command).results().map(MatchResult::group).toArray(String[]::new);
            assertThatCode(() -> Dc.parser().parseArgs(words)).doesNotThrowAnyException();
        });
    }
}
