package dc1520.gateway;

import dc1520.gateway.PanelAccounts.Account;
import dc1520.gateway.PanelAccounts.Person;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.LongSupplier;

/** Who is logged in at the panels, and who has been guessing passwords. */
final class PanelLogins {
    static final int MOST_GUESSES = 5;
    static final Duration GUESS_WINDOW = Duration.ofMinutes(1);
    private static final Duration SHIFT = Duration.ofHours(13);

    private record Login(Account account, long at) {}

    private record Guess(String address, long at) {}

    private final PanelAccounts accounts;
    private final LongSupplier nanos;
    private final Map<String, Login> logins = new HashMap<>();
    private final List<Guess> guesses = new ArrayList<>();

    PanelLogins(PanelAccounts accounts, LongSupplier nanos) {
        this.accounts = accounts;
        this.nanos = nanos;
    }

    /** Guesses are counted by where they come from, so that nobody can lock the duty officer out from elsewhere. */
    Account verify(String login, String password, String address) throws IOException, PanelRefusal {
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
        Account account = accounts.verify(login, password).orElseThrow(() -> new PanelRefusal(403, "wrong-password"));
        synchronized (this) {
            guesses.remove(guess);
        }
        return account;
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

    /** A login ends with the shift, and when its account is changed or removed. */
    synchronized Person person(String token) throws IOException, PanelRefusal {
        Login login = logins.get(token);
        if (login == null
                || nanos.getAsLong() - login.at() > SHIFT.toNanos()
                || !accounts.find(login.account().person().login()).equals(Optional.of(login.account()))) {
            throw new PanelRefusal(401, "log-in");
        }
        return login.account().person();
    }
}
