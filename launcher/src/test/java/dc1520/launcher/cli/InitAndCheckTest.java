package dc1520.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitAndCheckTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path line;

    private int dc(String... arguments) {
        return Dc.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    @Test
    void newLinePassesTheCheckUntilItIsBroken() throws IOException {
        assertThat(dc("init", "--out", line.toString())).isZero();
        assertThat(dc("check", line.toString())).isZero();
        assertThat(out.toString()).contains("3 stations", "no errors, no warnings");

        Path file = line.resolve("line.yaml");
        Files.writeString(file, Files.readString(file).replace("Europe/Moscow", "Moscow"));

        assertThat(dc("check", line.toString())).isOne();
        assertThat(out.toString()).contains(file + ":7: error: 'Moscow' is not a time zone", "1 error, no warnings");
    }

    @Test
    void aRenamedStationPassesTheCheckAndGetsItsTableRenewed() throws IOException {
        dc("init", "--out", line.toString());
        Path file = line.resolve("line.yaml");
        Files.writeString(file, Files.readString(file).replace("west", "alder").replace("Западная", "Ольховка"));

        assertThat(dc("check", line.toString())).isZero();
        assertThat(dc("init", "--addresses", "--out", line.toString())).isZero();
        assertThat(dc("check", line.toString())).isZero();
        assertThat(out.toString()).contains("Removed " + line.resolve("addresses/west.csv"), "no errors, no warnings");
    }

    @Test
    void badFeedAndBadUsageWriteNothing() {
        assertThat(dc("init", "--gtfs", line.resolve("absent").toString(), "--out", line.toString()))
                .isOne();
        assertThat(dc("init", "--gtfs", "feed", "--tracks", "3", "--out", line.toString()))
                .isEqualTo(2);
        assertThat(err.toString()).contains("absent", "--tracks is 1 or 2");
        assertThat(line).isEmptyDirectory();
    }
}
