package dc1520.server.access;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The account of a person or a script. Everyone may look at the whole line, but acts only in the listed areas and
 * stations. An empty list sets no limit; a duty officer is always limited to stations.
 */
public record Account(String login, Role role, List<AreaId> areas, List<StationId> stations, boolean enabled) {
    private static final Pattern LOGIN = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]{0,63}");

    public Account {
        areas = List.copyOf(areas);
        stations = List.copyOf(stations);
    }

    public boolean actsAt(Station station) {
        return (areas.isEmpty() || areas.contains(station.area()))
                && (stations.isEmpty() || stations.contains(station.id()));
    }

    /** This account as the author of an input. */
    public Person person() {
        return new Person(login, role);
    }

    public Account withEnabled(boolean nowEnabled) {
        return new Account(login, role, areas, stations, nowEnabled);
    }

    /** Refuses a limit that names something which the line does not have. */
    public Account checkedAgainst(Line line) {
        for (AreaId area : areas) {
            require(line.areas().stream().anyMatch(known -> known.id().equals(area)), "the line has no area " + area);
        }
        for (StationId station : stations) {
            require(line.has(station), "the line has no station " + station);
            require(actsAt(line.station(station)), "station " + station + " is outside the account's areas");
        }
        return this;
    }

    void validate() {
        require(
                LOGIN.matcher(login).matches(),
                "a login has up to 64 letters, digits and . _ @ -, and starts with a letter or digit");
        require(role != Role.DUTY || !stations.isEmpty(), "a duty officer needs at least one station");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new AccountRefused(AccountRefused.Kind.INVALID, message);
        }
    }
}
