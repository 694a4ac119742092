package dc1520.server.api;

import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.server.access.Account;
import dc1520.server.access.Identity;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.core.Phrase;
import dc1520.server.joining.internal.Joining;
import dc1520.server.web.Problems;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of some accounts may hold a shift: an enabled dispatcher who works all its stations. */
record ShiftHolders(List<Station> stations, List<Account> accounts) {
    private static final int LONGEST_LOGIN = 64;

    static ShiftHolders of(Line line, List<AreaId> areas, List<Account> accounts) {
        return new ShiftHolders(
                areas.stream()
                        .flatMap(area -> line.area(area).stations().stream())
                        .map(line::station)
                        .toList(),
                accounts);
    }

    /** The areas that an area's shift covers: itself, and those joined to it. */
    static List<AreaId> coveredBy(AreaId area, AreaReader reader) {
        return Stream.concat(
                        Stream.of(area),
                        reader.views(Joining.class).stream()
                                .filter(Joining::joined)
                                .map(Joining::area))
                .distinct()
                .toList();
    }

    void requireAllStations(Lookup lookup, Identity caller) {
        stations.forEach(station -> lookup.station(station.id().name(), caller));
    }

    /** The person to whom a request offers the shift, if it names one. It is refused unless they may hold it. */
    Optional<String> relief(@Nullable String typed) {
        Optional<String> login = named(typed);
        login.flatMap(this::against).ifPresent(obstacle -> {
            throw Problems.refused(obstacle);
        });
        return login;
    }

    List<Account> eligible() {
        return accounts.stream().filter(account -> against(account).isEmpty()).toList();
    }

    /** The login as its account spells it. No two accounts differ by case alone. */
    Optional<String> named(@Nullable String typed) {
        return Optional.of(TextFields.of(typed, "to", LONGEST_LOGIN))
                .filter(login -> !login.isEmpty())
                .map(login -> find(login).map(Account::login).orElse(login));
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
        boolean wholeArea = stations.stream().allMatch(account::actsAt);
        return Phrase.of("shift.disabled", "login", account.login())
                .when(!account.enabled())
                .or(() -> Phrase.of("shift.not-dispatcher", "login", account.login())
                        .when(!account.role().dispatches()))
                .or(() -> Phrase.of("shift.limited", "login", account.login()).when(!wholeArea));
    }
}
