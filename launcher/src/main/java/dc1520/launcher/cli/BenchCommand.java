package dc1520.launcher.cli;

import dc1520.launcher.bench.Bench;
import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.folder.LineFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "bench",
        description = "Measures the figures of docs/figures.md on this machine, with embedded servers on loopback.",
        footer = "%nA full run takes some minutes, and some gigabytes in the temporary folder until it ends.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class BenchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Where to write the figures, as JSON.")
    private Path out;

    @Option(names = "--quick", description = "A small run that only shows that the benchmark works.")
    private boolean quick;

    @Option(names = "--line", paramLabel = "DIR", description = "The line folder. Default: examples/demo.")
    private Path line = Path.of(System.getProperty("dc.home", "."), "examples", "demo");

    @Override
    public Integer call() throws IOException {
        Bench.Settings settings = new Bench.Settings(LineFolder.read(line), quick, spec.commandLine().getErr()::println);
        // A file that cannot be written should be found now, not after the run.
        Files.writeString(out, "", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        String figures = Bench.run(settings);
        Files.writeString(out, figures + "\n");
        spec.commandLine().getOut().println(figures);
        return 0;
    }
}
