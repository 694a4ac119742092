package dc1520.launcher.cli;

import dc1520.server.journal.ChainCheck;
import dc1520.server.store.Database;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Works on the journal. */
@Command(name = "journal", description = "Check the journal.", subcommands = JournalCommand.Verify.class)
final class JournalCommand {
    @Command(
            name = "verify",
            description = "Recompute each area's hash chain. Exit 1 if a row was altered, added or removed.")
    static final class Verify implements Callable<Integer> {
        private static final int FAULTS_LISTED = 100;

        @Spec
        private CommandSpec spec;

        @Mixin
        private DatabaseOptions options = new DatabaseOptions();

        @Override
        public Integer call() throws IOException {
            PrintWriter out = spec.commandLine().getOut();
            List<ChainCheck.Result> results;
            try (Database database = Database.openUnchanged(options.address())) {
                results = new ChainCheck(database).run();
            }
            for (ChainCheck.Result area : results) {
                area.faults().stream()
                        .limit(FAULTS_LISTED)
                        .forEach(fault -> out.println("area " + area.area() + ": " + fault));
                out.printf(
                        "area %s: %s; %d batches, %d notes, last hash %s%n",
                        area.area(),
                        area.faults().isEmpty() ? "intact" : "BROKEN",
                        area.batches(),
                        area.notes(),
                        area.hash());
            }
            if (results.isEmpty()) {
                out.println("The journal is empty.");
            }
            return results.stream().allMatch(area -> area.faults().isEmpty()) ? 0 : 1;
        }
    }
}
