package dc1520.gateway.internal.panel;

import dc1520.gateway.internal.FailureText;
import dc1520.gateway.internal.storage.AccountFile;
import dc1520.gateway.internal.storage.AccountFile.Account;
import dc1520.gateway.internal.storage.PanelUser;
import dc1520.railway.id.StationId;
import dc1520.railway.problem.BadInput;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the panels' login tokens, and limits wrong passwords from each address. */
public final class PanelLogins {
    private static final Logger LOG = LoggerFactory.getLogger(PanelLogins.class);
    static final int MOST_GUESSES = 5;
    static final Duration GUESS_WINDOW = Duration.ofMinutes(1);
    private static final Duration SHIFT = Duration.ofHours(13);

    private record Login(Account account, long at) {}

    private record Guess(String address, long at) {}

    private interface Reading<T> {
        T get() throws IOException;
    }

    private final AccountFile accounts;
    private final LongSupplier nanos;
    private final Map<String, Login> logins = new HashMap<>();
    private final List<Guess> guesses = new ArrayList<>();
    private final AtomicBoolean unreadable = new AtomicBoolean();

    public PanelLogins(AccountFile accounts, LongSupplier nanos) {
        this.accounts = accounts;
        this.nanos = nanos;
        read(accounts::people);
    }

    /** An account made before the gateway's first start could not be checked against its stations then. */
    void warnOfStationsNotAmong(Set<StationId> served) {
        read(accounts::people).orElse(List.of()).stream()
                .filter(person -> !served.contains(person.station()))
                .forEach(person -> LOG.warn(
                        "The panel account {} cannot log in: its station {} is not one of {}",
                        person.login(),
                        person.station(),
                        served));
    }

    /** Guesses are counted by where they come from, so that nobody can lock the duty officer out from elsewhere. */
    Account verify(String login, String password, String address) throws PanelRefusal {
        Guess guess = new Guess(address, nanos.getAsLong());
        synchronized (this) {
            guesses.removeIf(earlier -> guess.at() - earlier.at() > GUESS_WINDOW.toNanos());
            if (guesses.stream()
                            .filter(earlier -> earlier.address().equals(address))
                            .count()
                    >= MOST_GUESSES) {
                throw new PanelRefusal(429, "too-many-attempts");
            }
            guesses.add(guess);
        }
        Optional<Optional<Account>> found = read(() -> accounts.verify(login, password));
        if (found.isPresent() && found.get().isEmpty()) {
            throw new PanelRefusal(403, "wrong-password");
        }
        synchronized (this) {
            guesses.remove(guess);
        }
        return found.flatMap(account -> account).orElseThrow(() -> new PanelRefusal(503, "accounts-unreadable"));
    }

    /** Gives the token that the page sends with each request. */
    synchronized String open(Account account) {
        long now = nanos.getAsLong();
        logins.values().removeIf(login -> now - login.at() > SHIFT.toNanos());
        String token = UUID.randomUUID().toString();
        logins.put(token, new Login(account, now));
        return token;
    }

    synchronized void close(String token) {
        logins.remove(token);
    }

    /**
     * A login ends with the shift, and when its account is changed or removed. It outlasts a failed disk, since the
     * duty officer must still be able to put a signal to stop.
     */
    synchronized PanelUser person(String token) throws PanelRefusal {
        Login login = logins.get(token);
        if (login == null || nanos.getAsLong() - login.at() > SHIFT.toNanos() || changed(login.account())) {
            logins.remove(token);
            throw new PanelRefusal(401, "log-in");
        }
        return login.account().person();
    }

    private boolean changed(Account account) {
        return read(() -> accounts.find(account.person().login()))
                .filter(now -> !now.equals(Optional.of(account)))
                .isPresent();
    }

    /** Gives nothing if the accounts cannot be read, and logs when that begins and ends. */
    private <T> Optional<T> read(Reading<T> reading) {
        try {
            T answer = reading.get();
            if (unreadable.getAndSet(false)) {
                LOG.info("The panel's accounts can be read again");
            }
            return Optional.of(answer);
        } catch (IOException | BadInput failure) {
            if (!unreadable.getAndSet(true)) {
                LOG.error(
                        "The panel's accounts in {} cannot be read, so nobody can log in: {}. The file and its folder must belong to the gateway's user.",
                        accounts.file(),
                        failure instanceof IOException file ? FailureText.ofFile(file) : failure.getMessage());
            }
            return Optional.empty();
        }
    }
}
