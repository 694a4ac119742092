package dc1520.lab.internal;

import dc1520.field.FieldOptions;
import dc1520.launcher.simulation.DayFiles;
import dc1520.launcher.simulation.SimulatedDay;
import dc1520.launcher.simulation.internal.FreightPlanner;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.server.routing.Policy;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Runs one service day in virtual time, and writes its tables and summary. */
@Command(
        name = "simulate",
        description = "Runs one service day in virtual time, without servers.",
        footer = "%nWrites planned.csv, truth.csv, executed.csv and summary.json, and prints the summary."
                + " Exits with 1 after a deadlock or a breach of safety.")
final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LINE", description = "The line folder.")
    private Path line;

    @Option(names = "--date", required = true, paramLabel = "D", description = "The service day, as 2026-03-02.")
    private LocalDate date;

    @Option(names = "--seed", required = true, paramLabel = "N", description = "The same seed gives the same day.")
    private long seed;

    @Option(names = "--faults", description = "Lets equipment and links fail, and repairs them after a while.")
    private boolean faults;

    @Option(names = "--delays", description = "Lets trains start late, overstay their stops and run slowly.")
    private boolean delays;

    @Option(
            names = "--routing",
            paramLabel = "POLICY",
            converter = PolicyName.class,
            description = "timetable (the default), first-come or optimised.")
    private Policy policy = Policy.TIMETABLE;

    @Option(
            names = "--freight",
            paramLabel = "N",
            description = "Adds this many freight trains that no timetable has, from 0 to " + FreightPlanner.MOST_TRAINS
                    + ".")
    private int freight;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write the results.")
    private Path out;

    @Override
    public Integer call() throws IOException {
        if (freight < 0 || freight > FreightPlanner.MOST_TRAINS) {
            throw new ParameterException(
                    spec.commandLine(), "--freight must be from 0 to " + FreightPlanner.MOST_TRAINS);
        }

        Railway railway = LineFolder.read(line);
        DayPlan plan = DayPlanner.plan(railway, date);
        PrintWriter err = spec.commandLine().getErr();
        railway.holidays().warnings().forEach(err::println);
        railway.timetable().warnings().forEach(err::println);
        railway.timetable().outdated(railway.holidays(), date).ifPresent(err::println);
        if (plan.runs().isEmpty() && freight == 0) {
            throw new BadInput(new Place(line.toString(), 0), "the timetable has no train on " + date);
        }
        Files.createDirectories(out);
        err.println("Simulating " + (plan.runs().size() + freight) + " trains on " + date + "...");
        SimulatedDay day = SimulatedDay.run(
                railway,
                plan,
                new FieldOptions(seed, faults, delays),
                policy,
                freight,
                (area, now, input, outputs) -> {});
        DayFiles.write(day, railway.line().timeZone(), out);
        spec.commandLine().getOut().println(DayFiles.json(day.summary()));
        day.findings().forEach(err::println);
        return day.findings().isEmpty() ? 0 : 1;
    }

    static final class PolicyName implements ITypeConverter<Policy> {
        @Override
        public Policy convert(String typed) {
            return Stream.of(Policy.values())
                    .filter(policy -> name(policy).equalsIgnoreCase(typed))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("expected one of "
                            + Stream.of(Policy.values()).map(PolicyName::name).toList() + ", not '" + typed + "'"));
        }

        private static String name(Policy policy) {
            return policy.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
