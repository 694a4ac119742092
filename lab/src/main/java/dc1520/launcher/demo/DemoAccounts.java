package dc1520.launcher.demo;

import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Station;
import dc1520.server.access.Account;
import dc1520.server.access.Accounts;
import dc1520.server.core.Role;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** An account for each role, with random passwords kept in the data folder. */
final class DemoAccounts {
    static final String FILE = "accounts.json";

    private static final List<Role> ROLES = List.of(Role.DISPATCHER, Role.SENIOR, Role.DUTY, Role.VIEWER, Role.ADMIN);

    private DemoAccounts() {}

    /** Gives each login's password. Deleting the file makes new ones. */
    static Map<String, String> ensure(DemoFolder folder, Accounts accounts, Line line) throws IOException {
        Optional<JsonNode> kept = DemoFolder.read(folder.path().resolve(FILE), JsonNode.class);
        Set<String> existing = accounts.all().stream().map(Account::login).collect(Collectors.toSet());
        Map<String, String> passwords = new LinkedHashMap<>();
        for (Role role : ROLES) {
            String login = role.name().toLowerCase(Locale.ROOT);
            Optional<String> known = kept.flatMap(file -> file.path(login).stringValueOpt());
            String password = known.orElseGet(PrivateFiles::newPassword);
            Account usual =
                    new Account(login, role, List.of(), role == Role.DUTY ? dutyStations(line) : List.of(), true);
            if (!existing.contains(login)) {
                accounts.create(usual, password);
            } else if (known.isEmpty()) {
                accounts.setPassword(login, password);
            }
            // A change of the line may have taken the duty officer's station away.
            if (role == Role.DUTY && !accounts.get(login).stations().stream().allMatch(line::has)) {
                accounts.update(usual);
            }
            passwords.put(login, password);
        }
        folder.write(FILE, passwords);
        return Collections.unmodifiableMap(passwords);
    }

    /** Every unequipped station, and the one with most to practise: departure permission, local control, and many points. */
    private static List<StationId> dutyStations(Line line) {
        Comparator<Station> byWork = Comparator.comparing((Station station) -> station.ends().stream()
                        .anyMatch(end -> line.lineTrackOf(end.id())
                                .filter(LineTrack::single)
                                .isPresent()))
                .thenComparing(station -> !station.zones().isEmpty())
                .thenComparingInt(station -> station.points().size());
        return Stream.concat(
                        line.stations().stream().filter(Station::equipped).max(byWork).stream(),
                        line.stations().stream().filter(station -> !station.equipped()))
                .map(Station::id)
                .toList();
    }
}
