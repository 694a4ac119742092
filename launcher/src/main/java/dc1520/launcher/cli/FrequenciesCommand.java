package dc1520.launcher.cli;

import dc1520.railway.folder.LineFolder;
import dc1520.railway.frequency.internal.FrequencyProposal;
import dc1520.railway.frequency.internal.FrequencyTable;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints a frequency plan for a line's tone-frequency track circuits. */
@Command(
        name = "frequencies",
        description = "Proposes frequencies for a line's track circuits, as the text of its frequencies.csv.")
final class FrequenciesCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LINE", description = "The line folder.")
    private Path folder;

    @Override
    public void run() {
        FrequencyTable.write(
                FrequencyProposal.of(LineFolder.read(folder).line()),
                spec.commandLine().getOut());
    }
}
