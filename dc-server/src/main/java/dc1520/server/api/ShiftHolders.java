package dc1520.server.api;

import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.server.access.Account;
import dc1520.server.core.Phrase;
import java.util.List;
import java.util.Optional;

/** Which of some accounts may hold an area's shift: an enabled dispatcher who works all its stations. */
record ShiftHolders(Line line, AreaId area, List<Account> accounts) {
    List<Account> eligible() {
        return accounts.stream().filter(account -> against(account).isEmpty()).toList();
    }

    /** The login as its account spells it. No two accounts differ by case alone. */
    String spelt(String login) {
        return find(login).map(Account::login).orElse(login);
    }

    Optional<Phrase> against(String login) {
        return find(login)
                .map(this::against)
                .orElseGet(() -> Optional.of(Phrase.of("shift.no-account", "login", login)));
    }

    private Optional<Account> find(String login) {
        return accounts.stream()
                .filter(account -> account.login().equalsIgnoreCase(login))
                .findFirst();
    }

    private Optional<Phrase> against(Account account) {
        boolean wholeArea =
                line.area(area).stations().stream().map(line::station).allMatch(account::actsAt);
        return Phrase.of("shift.disabled", "login", account.login())
                .when(!account.enabled())
                .or(() -> Phrase.of("shift.not-dispatcher", "login", account.login())
                        .when(!account.role().dispatches()))
                .or(() -> Phrase.of("shift.limited", "login", account.login()).when(!wholeArea));
    }
}
