package dc1520.launcher.cli;

import dc1520.railway.folder.LineFolder;
import dc1520.railway.problem.Problem;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the errors and warnings in a line folder. */
@Command(name = "check", description = "Lists every error and warning in a line folder. Exits with 1 on errors.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LINE", description = "The folder that holds line.yaml.")
    private Path line;

    @Override
    public Integer call() {
        List<Problem> problems = LineFolder.check(line);
        long errors = problems.stream().filter(Problem::isError).count();
        PrintWriter out = spec.commandLine().getOut();
        problems.forEach(out::println);
        out.println(line + ": " + count(errors, "error") + ", " + count(problems.size() - errors, "warning"));
        return errors == 0 ? 0 : 1;
    }

    private static String count(long number, String noun) {
        return (number == 0 ? "no" : String.valueOf(number)) + " " + noun + (number == 1 ? "" : "s");
    }
}
