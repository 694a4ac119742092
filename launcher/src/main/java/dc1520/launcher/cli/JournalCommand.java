package dc1520.launcher.cli;

import dc1520.railway.id.AreaId;
import dc1520.railway.problem.CannotRun;
import dc1520.server.journal.Archive;
import dc1520.server.journal.ChainCheck;
import dc1520.server.journal.LineVersions;
import dc1520.server.store.Database;
import dc1520.server.upkeep.Retention;
import java.io.IOException;
import java.sql.SQLException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Verifies and prunes the journal, sets its retention, and lists the versions of the line. */
@Command(name = "journal", description = "Check the journal, and set how long it is kept.")
final class JournalCommand {
    private static final int FAULTS_LISTED = 100;
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    @Spec
    private CommandSpec spec;

    @Command(
            name = "verify",
            description = "Recompute each area's hash chain. Exit 1 if a row was altered, added or removed.")
    int verify(
            @Option(
                            names = "--retention",
                            paramLabel = "DAYS|off",
                            description = "The retention that you set. Anything removed sooner is then a finding.")
                    @Nullable
                    String expected,
            @Mixin DatabaseOptions options)
            throws IOException {
        int fewestDays =
                expected == null ? Retention.FEWEST_DAYS : days(expected).orElse(Integer.MAX_VALUE);
        List<ChainCheck.Result> results = with(options, database -> new ChainCheck(database).run());
        boolean intact = true;
        for (ChainCheck.Result area : results) {
            List<String> faults = new ArrayList<>(area.faults());
            area.cut()
                    .filter(cut -> cut.days() < fewestDays)
                    .ifPresent(cut -> faults.add(
                            "history was removed after " + cut.days() + " days, sooner than the retention allows"));
            String name = "area " + area.area() + ": ";
            faults.stream().limit(FAULTS_LISTED).forEach(fault -> say(name + fault));
            area.cut()
                    .ifPresent(cut -> say(name + "history begins at " + cut.horizon() + ", batch " + cut.batch()
                            + "; a retention of " + cut.days() + " days removed the rest on "
                            + cut.at().truncatedTo(ChronoUnit.SECONDS)));
            say(name + (faults.isEmpty() ? "intact" : "BROKEN") + "; " + area.batches() + " batches, " + area.notes()
                    + " notes, last hash " + area.hash());
            intact &= faults.isEmpty();
        }
        if (results.isEmpty()) {
            say("The journal is empty.");
        }
        return intact ? 0 : 1;
    }

    @Command(
            name = "retention",
            description = "Show or set for how many days history is kept. Servers apply it within 10 minutes.")
    void retention(
            @Parameters(paramLabel = "DAYS|off", arity = "0..1", description = "From 7 days; 'off' keeps everything.")
                    @Nullable
                    String wanted,
            @Mixin DatabaseOptions options)
            throws IOException {
        Optional<Integer> days = wanted == null ? Optional.empty() : days(wanted);
        say(with(options, database -> {
            if (wanted != null) {
                new Retention(database).set(days);
            }
            return extent(database);
        }));
    }

    @Command(name = "prune", description = "Remove now what has passed out of retention.")
    void prune(@Mixin DatabaseOptions options) throws IOException {
        say(with(options, database -> {
            new Retention(database).apply();
            return extent(database);
        }));
    }

    @Command(name = "lines", description = "List the versions of the line that have been in force.")
    void lines(@Mixin DatabaseOptions options) throws IOException {
        with(options, LineVersions::in)
                .forEach(line -> say("version " + line.id() + " since "
                        + line.since().truncatedTo(ChronoUnit.SECONDS)
                        + ": " + line.name() + "; stations: " + line.stations().size() + "; areas: "
                        + line.areas().stream().map(AreaId::name).collect(Collectors.joining(", "))));
    }

    private static String extent(Database database) {
        return new Retention(database)
                        .days()
                        .map(days -> "History is kept for " + days + " days. ")
                        .orElse("Retention is off: everything is kept. ")
                + new Archive(database)
                        .begins()
                        .map(at -> "It begins at " + at.truncatedTo(ChronoUnit.SECONDS) + ".")
                        .orElse("The journal is empty.");
    }

    private Optional<Integer> days(String text) {
        if (text.equalsIgnoreCase("off")) {
            return Optional.empty();
        }
        int days = text.matches("\\d{1,6}") ? Integer.parseInt(text) : 0;
        if (days < Retention.FEWEST_DAYS || days > Retention.MOST_DAYS) {
            throw new ParameterException(
                    spec.commandLine(),
                    "The retention is 'off', or from " + Retention.FEWEST_DAYS + " to " + Retention.MOST_DAYS
                            + " days");
        }
        return Optional.of(days);
    }

    private static <T> T with(DatabaseOptions options, Function<Database, T> work) throws IOException {
        try (Database database = Database.openUnchanged(options.address())) {
            return work.apply(database);
        } catch (DataAccessException failure) {
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
            throw new CannotRun(
                    cause instanceof SQLException refusal && LOCK_NOT_AVAILABLE.equals(refusal.getSQLState())
                            ? "the journal is being read, perhaps for a backup or a check. Try again afterwards."
                            : "the database refused: " + cause.getMessage(),
                    failure);
        }
    }

    private void say(String line) {
        spec.commandLine().getOut().println(line);
    }
}
