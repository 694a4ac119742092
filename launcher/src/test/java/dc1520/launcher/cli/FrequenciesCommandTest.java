package dc1520.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrequenciesCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();

    private int dc(String... arguments) {
        out.getBuffer().setLength(0);
        return Dc.run(new PrintWriter(out), new PrintWriter(new StringWriter()), arguments);
    }

    @Test
    void theProposalReplacesABrokenTableAsItIs() throws IOException {
        String line = folder.resolve("line").toString();
        Path table = folder.resolve("line/frequencies.csv");
        dc("init", "--out", line);
        Files.writeString(table, "");
        assertThat(dc("check", line)).isEqualTo(1);

        assertThat(dc("frequencies", line)).isZero();
        Files.writeString(table, out.toString());

        assertThat(dc("check", line)).isZero();
        assertThat(out.toString()).contains("no errors, no warnings");
    }
}
