package dc1520.launcher.cli;

import dc1520.gateway.PanelAccounts;
import dc1520.gateway.PanelAccounts.Person;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Station;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.table.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** Keeps the local accounts of a gateway's reserve panels. */
@Command(name = "account", description = "Manage who may use the reserve panel. The gateway may be running.")
final class PanelAccountCommand {
    static final Path USUAL_DATA = Path.of("data", "gateway");

    @Spec
    private CommandSpec spec;

    @Option(names = "--data", paramLabel = "DIR", scope = ScopeType.INHERIT, description = "The gateway's data folder.")
    private Path data = USUAL_DATA;

    @Command(description = "Add a person or replace one, and print their new random password.")
    void set(
            @Parameters(paramLabel = "LOGIN") String login,
            @Option(names = "--station", required = true, paramLabel = "ID", description = "Where they work.")
                    String station,
            @Option(names = "--confirms", description = "They may confirm responsible commands.") boolean confirms,
            @Option(names = "--line", paramLabel = "DIR", description = "The line folder to check the station against.")
                    @Nullable
                    Path line)
            throws IOException {
        requireKnown(new StationId(station), Optional.ofNullable(line).or(this::lineOfGateway));
        byte[] random = new byte[9];
        new SecureRandom().nextBytes(random);
        String password = Base64.getUrlEncoder().encodeToString(random);
        try {
            new PanelAccounts(data).set(new Person(login, new StationId(station), confirms), password);
        } catch (IllegalArgumentException unfit) {
            throw new ParameterException(spec.commandLine(), unfit.getMessage());
        }
        spec.commandLine().getOut().println(password);
    }

    /** The line in {@code dc gateway --line DIR account set}. */
    private Optional<Path> lineOfGateway() {
        return Optional.ofNullable(
                spec.parent().commandLine().getParseResult().<Path>matchedOptionValue("--line", null));
    }

    /** Without a line folder, the stations are those that the gateway has served. Before its first start nothing tells. */
    private void requireKnown(StationId station, Optional<Path> line) throws IOException {
        List<StationId> known = line.isPresent()
                ? LineFolder.read(line.get()).line().stations().stream()
                        .map(Station::id)
                        .toList()
                : new PanelAccounts(data).stationsServed();
        if (known.isEmpty()) {
            spec.commandLine()
                    .getErr()
                    .println("warning: station '" + station + "' is not checked, since no gateway has run with " + data
                            + " yet; give --line DIR to check it");
        } else if (!known.contains(station)) {
            String source = line.map(folder -> "the line in " + folder + " has " + known)
                    .orElse("the gateway of " + data + " has served " + known + ". For a new station, give --line DIR");
            throw new ParameterException(spec.commandLine(), "there is no station '" + station + "': " + source);
        }
    }

    @Command(description = "Remove a person, which also logs them out.")
    void remove(@Parameters(paramLabel = "LOGIN") String login) throws IOException {
        try {
            if (!new PanelAccounts(data).remove(login)) {
                throw new BadInput(new Place(data.toString(), 0), "there is no account '" + login + "'");
            }
        } catch (IllegalArgumentException unfit) {
            throw new ParameterException(spec.commandLine(), unfit.getMessage());
        }
    }

    @Command(description = "Print the accounts as CSV.")
    void list() throws IOException {
        CsvWriter table = new CsvWriter(spec.commandLine().getOut()).row("login", "station", "confirms");
        new PanelAccounts(data)
                .people()
                .forEach(person -> table.row(person.login(), person.station(), person.confirms()));
    }
}
