package dc1520.server.access;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.server.access.AccountRefused.Kind;
import dc1520.server.core.Role;
import dc1520.server.store.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** The accounts and tokens in the database. */
public final class Accounts {
    public static final int USUAL_TOKEN_DAYS = 90;

    private static final int LONGEST_TOKEN_DAYS = 3660;

    /** An account with the hash of its password. */
    record Stored(Account account, String passwordHash) {}

    private final Database database;

    public Accounts(Database database) {
        this.database = database;
    }

    public List<Account> all() {
        return stored().stream().map(Stored::account).toList();
    }

    public Account get(String login) {
        return all().stream()
                .filter(account -> account.login().equals(login))
                .findFirst()
                .orElseThrow(() -> new AccountRefused(Kind.UNKNOWN, "there is no account " + login));
    }

    public void create(Account account, String password) {
        account.validate();
        String hash = PasswordHashes.hash(password);
        database.transaction(() -> {
            int added = database.sql("insert into account values (?, ?, ?, ?, ?, ?) on conflict do nothing")
                    .params(
                            account.login(),
                            storedRole(account),
                            names(account.areas()),
                            names(account.stations()),
                            account.enabled(),
                            hash)
                    .update();
            if (added == 0) {
                throw new AccountRefused(Kind.CONFLICT, "the account " + account.login() + " exists already");
            }
            markIntegration(account);
        });
    }

    /** Changes the role, the limits and whether it is enabled. Disabling ends its sessions and tokens for good. */
    public void update(Account account) {
        account.validate();
        database.transaction(() -> {
            database.sql("lock table account in share row exclusive mode").update();
            boolean wasAdmin = isActiveAdmin(get(account.login()));
            database.sql("update account set role = ?, areas = ?, stations = ?, enabled = ? where login = ?")
                    .params(
                            storedRole(account),
                            names(account.areas()),
                            names(account.stations()),
                            account.enabled(),
                            account.login())
                    .update();
            markIntegration(account);
            if (wasAdmin && all().stream().noneMatch(Accounts::isActiveAdmin)) {
                throw new AccountRefused(Kind.CONFLICT, account.login() + " is the last administrator");
            }
            if (!account.enabled()) {
                revokeAll(account.login());
            }
        });
    }

    /** Sets a password, and ends the sessions and tokens that the former one opened. */
    public void setPassword(String login, String password) {
        String hash = PasswordHashes.hash(password);
        database.transaction(() -> {
            database.sql("update account set password_hash = ? where login = ?")
                    .params(hash, get(login).login())
                    .update();
            revokeAll(login);
        });
    }

    public boolean hasPassword(String login, String password) {
        return stored().stream()
                .filter(stored -> stored.account().login().equals(login))
                .anyMatch(stored -> PasswordHashes.matches(password, stored.passwordHash()));
    }

    public Token.Issued issueToken(String login, String name, int days) {
        if (days < 1 || days > LONGEST_TOKEN_DAYS || !name.matches("\\P{Cc}{1,100}")) {
            throw new AccountRefused(
                    Kind.INVALID,
                    "a token has a name of up to 100 characters and lasts 1 to " + LONGEST_TOKEN_DAYS + " days");
        }
        if (!get(login).enabled()) {
            throw new AccountRefused(Kind.CONFLICT, "the account " + login + " is disabled");
        }
        Token.Issued issued = Token.issue(login, Token.Kind.SCRIPT, name, Duration.ofDays(days));
        save(Token.digest(issued.secret()), issued.token());
        return issued;
    }

    /** An account's sessions and tokens that have not expired. */
    public List<Token> tokensOf(String login) {
        Account account = get(login);
        return tokens().values().stream()
                .filter(token -> token.login().equals(account.login()))
                .toList();
    }

    public void revoke(String login, UUID token) {
        if (database.sql("delete from token where id = ? and login = ?")
                        .params(token, get(login).login())
                        .update()
                == 0) {
            throw new AccountRefused(Kind.UNKNOWN, login + " has no token " + token);
        }
    }

    void save(String digest, Token token) {
        database.sql("delete from token where expires < now()").update();
        database.sql("insert into token values (?, ?, ?, ?, ?, ?) on conflict do nothing")
                .params(
                        token.id(),
                        digest,
                        token.login(),
                        token.kind().name(),
                        token.name(),
                        Database.timestamp(token.expires()))
                .update();
    }

    List<Stored> stored() {
        return database.sql(
                        "select *, login in (select login from integration_account) as integration from account order by login")
                .query((row, index) -> new Stored(account(row), row.getString("password_hash")))
                .list();
    }

    /** Tokens by the digest of their secret. */
    Map<String, Token> tokens() {
        Map<String, Token> tokens = new LinkedHashMap<>();
        database.sql("select * from token where expires > now() order by expires")
                .query(row -> {
                    tokens.put(
                            row.getString("digest"),
                            new Token(
                                    row.getObject("id", UUID.class),
                                    row.getString("login"),
                                    Token.Kind.valueOf(row.getString("kind")),
                                    row.getString("name"),
                                    Database.instant(row, "expires")));
                });
        return tokens;
    }

    private void markIntegration(Account account) {
        database.sql(
                        account.role() == Role.INTEGRATION
                                ? "insert into integration_account values (?) on conflict do nothing"
                                : "delete from integration_account where login = ?")
                .param(account.login())
                .update();
    }

    private void revokeAll(String login) {
        database.sql("delete from token where login = ?").param(login).update();
    }

    private static boolean isActiveAdmin(Account account) {
        return account.enabled() && account.role() == Role.ADMIN;
    }

    private static Account account(ResultSet row) throws SQLException {
        Role role = Role.valueOf(row.getString("role"));
        return new Account(
                row.getString("login"),
                role == Role.VIEWER && row.getBoolean("integration") ? Role.INTEGRATION : role,
                Stream.of((String[]) row.getArray("areas").getArray())
                        .map(AreaId::new)
                        .toList(),
                Stream.of((String[]) row.getArray("stations").getArray())
                        .map(StationId::new)
                        .toList(),
                row.getBoolean("enabled"));
    }

    /** A server of the first release could read no account at all if one had a role that it does not know. */
    private static String storedRole(Account account) {
        return (account.role() == Role.INTEGRATION ? Role.VIEWER : account.role()).name();
    }

    private static Object names(List<?> ids) {
        return ids.stream().map(Object::toString).toArray(String[]::new);
    }
}
