package dc1520.server.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/**
 * Authenticates callers by password, session or token. It works from a copy of the accounts that it refreshes each
 * second, so no request waits for the database, and people can still log in while the database is away.
 */
public final class Logins implements AutoCloseable {
    /** A shift and its hand-over, with room to spare. */
    public static final Duration SESSION_LIFE = Duration.ofHours(16);

    private static final Logger LOG = LoggerFactory.getLogger(Logins.class);
    private static final int WAITING_CHECKS = 200;

    /** Sessions that were opened, by their digest, or closed, and that the database does not yet show as such. */
    public record Unsaved(Map<String, Token> opened, Set<Token> closed) {}

    private final Accounts accounts;
    private final LoginThrottle throttle = new LoginThrottle(System::nanoTime);
    private final String salt = Token.newSecret();
    private final String decoyHash = PasswordHashes.hash(salt);
    /** A quick digest of each password that has passed the slow hash, for scripts that send it with every request. */
    private final Map<String, String> proven = new ConcurrentHashMap<>();

    private final Map<String, Token> unsavedSessions = new ConcurrentHashMap<>();

    /** Sessions that have left the database before their time, by their digest. */
    private final Map<String, Token> ended = new ConcurrentHashMap<>();

    private final Set<Token> unsavedLogouts = ConcurrentHashMap.newKeySet();
    /** One thread, so that guesses sent together still meet the throttle one by one, and cannot take every core. */
    private final ExecutorService hashing = new ThreadPoolExecutor(
            1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(WAITING_CHECKS), work -> new Thread(work, "passwords"));

    private final ScheduledExecutorService refresher =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "accounts"));

    private volatile Map<String, Accounts.Stored> accountsByLogin = Map.of();
    private volatile Map<String, Token> tokens = Map.of();

    public Logins(Accounts accounts) {
        this.accounts = accounts;
        refresh();
        if (accountsByLogin.isEmpty()) {
            LOG.warn("Nobody can log in yet. Create the first account with 'dc account add'.");
        }
        refresher.scheduleWithFixedDelay(this::refresh, 1, 1, TimeUnit.SECONDS);
    }

    /** Checks a password without blocking. The result fails with {@link TooManyAttempts} for a throttled caller. */
    public CompletableFuture<Optional<Identity>> byPassword(String typedLogin, String password, String address) {
        String login = typedLogin.substring(0, Math.min(typedLogin.length(), 100));
        try {
            Optional<Identity> quick = alreadyProven(login, password, address);
            return quick.isPresent()
                    ? CompletableFuture.completedFuture(quick)
                    : CompletableFuture.supplyAsync(
                            () -> alreadyProven(login, password, address).or(() -> prove(login, password, address)),
                            hashing);
        } catch (TooManyAttempts throttled) {
            return CompletableFuture.failedFuture(throttled);
        } catch (RejectedExecutionException queueFull) {
            return CompletableFuture.failedFuture(new TooManyAttempts(Duration.ofSeconds(5)));
        }
    }

    public Optional<Identity> byToken(String secret, Token.Kind kind) {
        String digest = Token.digest(secret);
        return identity(() -> token(digest)
                .filter(token -> token.kind() == kind && token.expires().isAfter(Instant.now()))
                .flatMap(token -> enabled(token.login()))
                .map(Accounts.Stored::account));
    }

    /** Gives the secret of a new browser session. It holds here at once, and is saved soon after. */
    public String openSession(Account account, String address) {
        Token.Issued issued = Token.issue(account.login(), Token.Kind.SESSION, address, SESSION_LIFE);
        unsavedSessions.put(Token.digest(issued.secret()), issued.token());
        refresher.execute(this::refresh);
        LOG.info("{} logged in from {}", account.login(), address);
        return issued.secret();
    }

    public void closeSession(String secret) {
        token(Token.digest(secret)).ifPresent(unsavedLogouts::add);
        refresher.execute(this::refresh);
    }

    /** Every account by login, as this server last read them. */
    public List<Account> accounts() {
        return accountsByLogin.values().stream()
                .map(Accounts.Stored::account)
                .sorted(Comparator.comparing(Account::login))
                .toList();
    }

    /** Whether this was the secret of a session whose account is now disabled. */
    public boolean endedByDisabling(String secret) {
        String digest = Token.digest(secret);
        return token(digest)
                .or(() -> Optional.ofNullable(ended.get(digest)))
                .filter(token -> enabled(token.login()).isEmpty())
                .isPresent();
    }

    public Unsaved unsaved() {
        return new Unsaved(Map.copyOf(unsavedSessions), Set.copyOf(unsavedLogouts));
    }

    /** Takes on another node's sessions at once. Completes when the accounts have been read again too. */
    public CompletableFuture<Void> adopt(Unsaved sessions) {
        unsavedLogouts.addAll(sessions.closed());
        unsavedSessions.putAll(sessions.opened());
        return CompletableFuture.runAsync(this::refresh, refresher);
    }

    /** A caller whom another node has authenticated. That node also watches whether the credentials stay valid. */
    public static Identity vouchedFor(Account account) {
        return new Identity(account, () -> Optional.of(account));
    }

    /**
     * Saves this node's logins and logouts, and reads the accounts again. If the database fails, the old copy is kept.
     */
    public synchronized void refresh() {
        try {
            Map<String, Accounts.Stored> before = accountsByLogin;
            Map<String, Accounts.Stored> now = accounts.stored().stream()
                    .collect(Collectors.toMap(stored -> stored.account().login(), stored -> stored));
            Map<String, Token> opened = Map.copyOf(unsavedSessions);
            Set<Token> closed = Set.copyOf(unsavedLogouts);
            Map<String, Token> saved = accounts.tokens();
            opened.forEach((digest, token) -> {
                boolean accountUnchanged = Objects.equals(before.get(token.login()), now.get(token.login()));
                if (accountUnchanged && saved.putIfAbsent(digest, token) == null) {
                    accounts.save(digest, token);
                }
            });
            closed.stream().filter(saved.values()::remove).forEach(token -> accounts.revoke(token.login(), token.id()));
            rememberEnded(saved);
            accountsByLogin = now;
            tokens = saved;
            unsavedSessions.keySet().removeAll(opened.keySet());
            unsavedLogouts.removeAll(closed);
        } catch (DataAccessException | AccountRefused failure) {
            LOG.debug("The accounts were not refreshed", failure);
        }
    }

    private void rememberEnded(Map<String, Token> remaining) {
        tokens.forEach((digest, token) -> {
            if (!remaining.containsKey(digest) && token.kind() == Token.Kind.SESSION) {
                ended.put(digest, token);
            }
        });
        ended.values().removeIf(token -> token.expires().isBefore(Instant.now()));
    }

    @Override
    public void close() {
        hashing.shutdownNow();
        refresher.shutdownNow();
    }

    private Optional<Identity> alreadyProven(String login, String password, String address) {
        throttle.waitFor(login, address).ifPresent(wait -> {
            throw new TooManyAttempts(wait);
        });
        return enabled(login)
                .filter(stored -> MessageDigest.isEqual(
                        proof(stored, password).getBytes(StandardCharsets.UTF_8),
                        proven.getOrDefault(login, "").getBytes(StandardCharsets.UTF_8)))
                .flatMap(stored -> admit(stored, address));
    }

    private Optional<Identity> prove(String login, String password, String address) {
        Optional<Accounts.Stored> stored = enabled(login);
        // An unknown login takes as long to refuse as a wrong password.
        boolean right = PasswordHashes.matches(
                password, stored.map(Accounts.Stored::passwordHash).orElse(decoyHash));
        if (!right || stored.isEmpty()) {
            throttle.failed(login, address);
            LOG.warn("A login as {} from {} failed", stored.isPresent() ? login : "an unknown account", address);
            return Optional.empty();
        }
        proven.put(login, proof(stored.get(), password));
        return admit(stored.get(), address);
    }

    private Optional<Identity> admit(Accounts.Stored stored, String address) {
        String login = stored.account().login();
        throttle.succeeded(login, address);
        return identity(() -> enabled(login)
                .filter(current -> current.passwordHash().equals(stored.passwordHash()))
                .map(Accounts.Stored::account));
    }

    private String proof(Accounts.Stored stored, String password) {
        return Token.digest(salt + stored.passwordHash() + password);
    }

    private Optional<Token> token(String digest) {
        return Optional.ofNullable(unsavedSessions.get(digest))
                .or(() -> Optional.ofNullable(tokens.get(digest)))
                .filter(token -> !unsavedLogouts.contains(token));
    }

    private Optional<Accounts.Stored> enabled(String login) {
        return Optional.ofNullable(accountsByLogin.get(login))
                .filter(stored -> stored.account().enabled());
    }

    private static Optional<Identity> identity(Supplier<Optional<Account>> current) {
        return current.get().map(account -> new Identity(account, current));
    }
}
