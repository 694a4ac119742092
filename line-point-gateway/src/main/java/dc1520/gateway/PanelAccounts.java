package dc1520.gateway;

import dc1520.gateway.internal.storage.AccountFile;
import dc1520.gateway.internal.storage.DataFolder;
import dc1520.gateway.internal.storage.PanelUser;
import dc1520.railway.id.StationId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Adds, removes and lists the people who may use the reserve panels. They are kept in the gateway's data folder,
 * because they are needed just when the centre cannot be asked. A running gateway sees a change at once.
 */
public final class PanelAccounts {
    /** @param confirms whether this person may confirm another's responsible command */
    public record Person(String login, StationId station, boolean confirms) {}

    private final Path data;
    private final AccountFile file;

    public PanelAccounts(Path data) {
        this.data = data;
        file = new AccountFile(data);
    }

    /**
     * Adds a person, or replaces the one with that login.
     *
     * @throws IllegalArgumentException if the login, the station or the password will not do
     */
    public void set(Person person, String password) throws IOException {
        file.set(new PanelUser(person.login(), person.station(), person.confirms()), password);
    }

    /**
     * Tells whether there was such a person.
     *
     * @throws IllegalArgumentException if the login has a control character
     */
    public boolean remove(String login) throws IOException {
        return file.remove(login);
    }

    public List<Person> people() throws IOException {
        return file.people().stream()
                .map(user -> new Person(user.login(), user.station(), user.confirms()))
                .toList();
    }

    /** The stations that a gateway has served from this data folder. There are none before its first start. */
    public List<StationId> stationsServed() throws IOException {
        return DataFolder.stationsServed(data);
    }
}
