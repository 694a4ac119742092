package dc1520.launcher.demo.internal;

import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.server.access.Account;
import dc1520.server.access.Accounts;
import dc1520.server.core.Role;
import java.util.List;
import java.util.Optional;

/** The account under which the simulated duty officers type. Nobody knows its password. */
public final class OfficersAccount {
    private static final String LOGIN = "simulated-officers";
    private static final int TOKEN_DAYS = 365;

    private OfficersAccount() {}

    /**
     * Limits the account to the line's unequipped stations, and gives a token that replaces all earlier ones. There is
     * none if every station is equipped, or if an administrator has disabled the account.
     */
    public static Optional<String> newToken(Accounts accounts, Line line) {
        List<StationId> stations = line.stations().stream()
                .filter(station -> !station.equipped())
                .map(Station::id)
                .toList();
        Optional<Account> present = accounts.all().stream()
                .filter(account -> account.login().equals(LOGIN))
                .findFirst();
        if (stations.isEmpty() || present.filter(account -> !account.enabled()).isPresent()) {
            return Optional.empty();
        }
        Account account = new Account(LOGIN, Role.DUTY, List.of(), stations, true);
        if (present.isEmpty()) {
            accounts.create(account, PrivateFiles.newPassword());
        } else {
            accounts.update(account);
            accounts.tokensOf(LOGIN).forEach(token -> accounts.revoke(LOGIN, token.id()));
        }
        return Optional.of(accounts.issueToken(LOGIN, "simulator", TOKEN_DAYS).secret());
    }
}
