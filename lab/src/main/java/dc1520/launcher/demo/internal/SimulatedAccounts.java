package dc1520.launcher.demo.internal;

import dc1520.launcher.embedded.PrivateFiles;
import dc1520.launcher.simulation.internal.FreightTrain;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.server.access.Account;
import dc1520.server.access.Accounts;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import java.util.List;
import java.util.Optional;

/**
 * The accounts under which simulated people and systems use the API. Nobody knows their passwords. Each new token replaces
 * all earlier ones, and there is none for an account that an administrator has disabled.
 */
public final class SimulatedAccounts {
    private static final String OFFICERS = "simulated-officers";
    private static final int TOKEN_DAYS = 365;

    private SimulatedAccounts() {}

    /** For the line's unequipped stations, if it has any. */
    public static Optional<String> officersToken(Accounts accounts, Line line) {
        List<StationId> stations = line.stations().stream()
                .filter(station -> !station.equipped())
                .map(Station::id)
                .toList();
        return stations.isEmpty()
                ? Optional.empty()
                : newToken(accounts, new Account(OFFICERS, Role.DUTY, List.of(), stations, true));
    }

    public static Optional<String> yardsToken(Accounts accounts) {
        Person yards = FreightTrain.SENDER;
        return newToken(accounts, new Account(yards.login(), yards.role(), List.of(), List.of(), true));
    }

    private static Optional<String> newToken(Accounts accounts, Account account) {
        String login = account.login();
        Optional<Account> present = accounts.all().stream()
                .filter(other -> other.login().equals(login))
                .findFirst();
        if (present.filter(known -> !known.enabled()).isPresent()) {
            return Optional.empty();
        }
        if (present.isEmpty()) {
            accounts.create(account, PrivateFiles.newPassword());
        } else {
            accounts.update(account);
            accounts.tokensOf(login).forEach(token -> accounts.revoke(login, token.id()));
        }
        return Optional.of(accounts.issueToken(login, "simulator", TOKEN_DAYS).secret());
    }
}
