package dc1520.launcher.cli;

import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.table.CsvWriter;
import dc1520.server.access.Account;
import dc1520.server.access.AccountRefused;
import dc1520.server.access.Accounts;
import dc1520.server.core.Role;
import dc1520.server.store.Database;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Manages accounts straight in the database. Running servers notice within a second. */
@Command(name = "account", description = "Manage the accounts of people and scripts.")
final class AccountCommand {
    @Spec
    private CommandSpec spec;

    /** Where an account may act. */
    static final class Limits {
        @Option(names = "--area", paramLabel = "ID", split = ",", description = "Limit it to these areas.")
        private List<String> areas = new ArrayList<>();

        @Option(names = "--station", paramLabel = "ID", split = ",", description = "Limit it to these stations.")
        private List<String> stations = new ArrayList<>();

        @Option(names = "--line", paramLabel = "DIR", description = "The line folder, to check those ids against.")
        private @Nullable Path line;

        Account account(String login, Role role, boolean enabled) {
            Account account = new Account(
                    login,
                    role,
                    areas.stream().map(AreaId::new).toList(),
                    stations.stream().map(StationId::new).toList(),
                    enabled);
            return line == null
                    ? account
                    : account.checkedAgainst(LineFolder.read(line).line());
        }
    }

    /** A password from a file, or a random one. */
    static final class Secret {
        @Option(
                names = "--password-file",
                paramLabel = "FILE",
                description = "Take the password from its first line, instead of printing a random one.")
        private @Nullable Path file;

        void use(Consumer<String> setter, PrintWriter out) {
            String password = file == null ? PrivateFiles.newPassword() : PasswordFile.read(file);
            setter.accept(password);
            if (file == null) {
                out.println(password);
            }
        }
    }

    @Command(name = "list", description = "Print every account as CSV.")
    void list(@Mixin DatabaseOptions database) throws IOException {
        with(database, accounts -> {
            CsvWriter table = new CsvWriter(out());
            table.row("login", "role", "areas", "stations", "enabled");
            accounts.all()
                    .forEach(account -> table.row(
                            account.login(),
                            account.role().name().toLowerCase(Locale.ROOT),
                            joined(account.areas()),
                            joined(account.stations()),
                            account.enabled()));
        });
    }

    @Command(name = "add", description = "Create an account.")
    void add(
            @Parameters(paramLabel = "LOGIN") String login,
            @Option(names = "--role", required = true, paramLabel = "ROLE", description = "${COMPLETION-CANDIDATES}")
                    Role role,
            @Mixin Limits limits,
            @Mixin Secret secret,
            @Mixin DatabaseOptions database)
            throws IOException {
        with(
                database,
                accounts ->
                        secret.use(password -> accounts.create(limits.account(login, role, true), password), out()));
    }

    @Command(name = "set", description = "Replace an account's role and limits.")
    void set(
            @Parameters(paramLabel = "LOGIN") String login,
            @Option(names = "--role", required = true, paramLabel = "ROLE", description = "${COMPLETION-CANDIDATES}")
                    Role role,
            @Mixin Limits limits,
            @Mixin DatabaseOptions database)
            throws IOException {
        with(
                database,
                accounts -> accounts.update(
                        limits.account(login, role, accounts.get(login).enabled())));
    }

    @Command(name = "password", description = "Set a new password, which ends the account's sessions and tokens.")
    void password(@Parameters(paramLabel = "LOGIN") String login, @Mixin Secret secret, @Mixin DatabaseOptions database)
            throws IOException {
        with(database, accounts -> secret.use(password -> accounts.setPassword(login, password), out()));
    }

    @Command(name = "disable", description = "Disable an account, and end its sessions, tokens and streams.")
    void disable(@Parameters(paramLabel = "LOGIN") String login, @Mixin DatabaseOptions database) throws IOException {
        with(database, accounts -> accounts.update(accounts.get(login).withEnabled(false)));
    }

    @Command(name = "enable", description = "Enable an account again.")
    void enable(@Parameters(paramLabel = "LOGIN") String login, @Mixin DatabaseOptions database) throws IOException {
        with(database, accounts -> accounts.update(accounts.get(login).withEnabled(true)));
    }

    @Command(name = "token", description = "Print a new bearer token for a script.")
    void token(
            @Parameters(paramLabel = "LOGIN") String login,
            @Option(names = "--name", defaultValue = "script", paramLabel = "TEXT", description = "What it is for.")
                    String name,
            @Option(
                            names = "--days",
                            defaultValue = "" + Accounts.USUAL_TOKEN_DAYS,
                            paramLabel = "N",
                            description = "How long it lasts. Default: ${DEFAULT-VALUE}.")
                    int days,
            @Mixin DatabaseOptions database)
            throws IOException {
        with(
                database,
                accounts -> out().println(accounts.issueToken(login, name, days).secret()));
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }

    private static void with(DatabaseOptions options, Consumer<Accounts> work) throws IOException {
        try (Database database = Database.open(options.address())) {
            work.accept(new Accounts(database));
        } catch (AccountRefused refused) {
            throw new CannotRun(refused.getMessage() + ".", refused);
        }
    }

    private static String joined(List<?> ids) {
        return ids.stream().map(Object::toString).collect(Collectors.joining(" "));
    }
}
