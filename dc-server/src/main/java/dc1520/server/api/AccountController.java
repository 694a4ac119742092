package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.server.access.Account;
import dc1520.server.access.Accounts;
import dc1520.server.access.Identity;
import dc1520.server.access.Logins;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.access.Token;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.store.Database;
import dc1520.server.web.Problems;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Lets an administrator manage accounts, passwords and tokens. */
@RestController
@RequestMapping("/api/v1/accounts")
@Needs(Permission.ADMINISTER)
class AccountController {
    private static final Logger LOG = LoggerFactory.getLogger(AccountController.class);

    /** When an account is changed, a field that is left out keeps its value, and login and password are not taken. */
    record AccountRequest(
            @Nullable UUID id,
            @Nullable String login,
            @Nullable String password,
            @Nullable String role,
            @Nullable List<String> areas,
            @Nullable List<String> stations,
            @Nullable Boolean enabled) {}

    record PasswordRequest(@Nullable String password) {}

    record TokenRequest(
            @Nullable UUID id,
            @Nullable String name,
            @Nullable Integer days) {}

    private final Accounts accounts;
    private final Logins logins;
    private final Line line;
    private final AccountRequestIds requests;

    AccountController(Accounts accounts, Logins logins, Railway railway, Database database) {
        this.requests = new AccountRequestIds(database);
        this.accounts = accounts;
        this.logins = logins;
        this.line = railway.line();
    }

    @GetMapping
    @Operation(summary = "Every account")
    List<Account> accounts() {
        return accounts.all();
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create an account")
    Account create(@RequestBody AccountRequest request, @AuthenticationPrincipal Identity caller) {
        Role role = Problems.constant(Role.class, request.role(), "role");
        Account account = changed(
                new Account(Problems.required(request.login(), "login"), role, List.of(), List.of(), true), request);
        // Another system uses tokens, and needs no password that anybody knows.
        boolean tokensOnly = role == Role.INTEGRATION && request.password() == null;
        String password = tokensOnly ? UUID.randomUUID().toString() : Problems.required(request.password(), "password");
        Optional<Account> created = requests.once(request.id(), account.toString(), () -> {
            accounts.create(account, password);
            return account;
        });
        if (created.isPresent()) {
            done(caller, "created " + account);
        } else if (!tokensOnly && !accounts.hasPassword(account.login(), password)) {
            throw Problems.refused(Phrase.of("repeat.differs"));
        }
        return account;
    }

    @PutMapping("/{login}")
    @Operation(summary = "Change an account's role or limits, or disable it")
    Account change(
            @PathVariable String login, @RequestBody AccountRequest request, @AuthenticationPrincipal Identity caller) {
        if (request.password() != null
                || !Objects.requireNonNullElse(request.login(), login).equals(login)) {
            throw Problems.badRequest("A login cannot be changed, and a password is set at the account's /password.");
        }
        Account account = changed(accounts.get(login), request);
        accounts.update(account);
        done(caller, "changed " + account);
        return account;
    }

    @PutMapping("/{login}/password")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Set a password, which ends the account's sessions and tokens")
    void password(
            @PathVariable String login,
            @RequestBody PasswordRequest request,
            @AuthenticationPrincipal Identity caller) {
        accounts.setPassword(login, Problems.required(request.password(), "password"));
        done(caller, "set the password of " + login);
    }

    @GetMapping("/{login}/tokens")
    @Operation(summary = "An account's sessions and tokens")
    List<Token> tokens(@PathVariable String login) {
        return accounts.tokensOf(login);
    }

    @PostMapping("/{login}/tokens")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Issue a bearer token; its secret is shown only in this answer")
    Token.Issued issue(
            @PathVariable String login, @RequestBody TokenRequest request, @AuthenticationPrincipal Identity caller) {
        String name = Problems.required(request.name(), "name");
        int days = Objects.requireNonNullElse(request.days(), Accounts.USUAL_TOKEN_DAYS);
        Token.Issued issued = requests.once(
                        request.id(), login + " " + days + " " + name, () -> accounts.issueToken(login, name, days))
                .orElseThrow(() -> Problems.refused(Phrase.of("repeat.token")));
        done(caller, "issued " + issued.token());
        return issued;
    }

    @DeleteMapping("/{login}/tokens/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "End a session or a token")
    void revoke(@PathVariable String login, @PathVariable UUID id, @AuthenticationPrincipal Identity caller) {
        accounts.revoke(login, id);
        done(caller, "revoked token " + id + " of " + login);
    }

    private Account changed(Account before, AccountRequest request) {
        Account after = new Account(
                before.login(),
                request.role() == null ? before.role() : Problems.constant(Role.class, request.role(), "role"),
                ids(request.areas(), AreaId::new).orElse(before.areas()),
                ids(request.stations(), StationId::new).orElse(before.stations()),
                Objects.requireNonNullElse(request.enabled(), before.enabled()));
        // An account whose station has left the line can still be disabled.
        return request.areas() == null && request.stations() == null ? after : after.checkedAgainst(line);
    }

    private static <T> Optional<List<T>> ids(@Nullable List<String> names, Function<String, T> id) {
        return Optional.ofNullable(names)
                .map(given ->
                        given.stream().map(String::valueOf).distinct().map(id).toList());
    }

    private void done(Identity caller, String what) {
        logins.refresh();
        LOG.info("{} {}", caller.account().login(), what);
    }
}
