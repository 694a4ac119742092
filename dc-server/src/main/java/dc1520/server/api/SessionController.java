package dc1520.server.api;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.server.access.Account;
import dc1520.server.access.Identity;
import dc1520.server.access.Logins;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.core.Role;
import dc1520.server.web.Credentials;
import dc1520.server.web.Problems;
import dc1520.server.web.Site;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseCookie;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.security.web.server.csrf.CsrfToken;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Logs a browser in and out. */
@RestController
@RequestMapping("/api/v1/session")
class SessionController {
    record LoginRequest(@Nullable String login, @Nullable String password) {}

    /** An empty list sets no limit. {@code instructor} tells whether this person may drive the simulator. */
    record Session(
            String login,
            Role role,
            List<AreaId> areas,
            List<StationId> stations,
            boolean simulator,
            boolean instructor) {}

    private final Logins logins;
    private final Site site;

    SessionController(Logins logins, Site site) {
        this.logins = logins;
        this.site = site;
    }

    @PostMapping
    @Needs(Permission.NONE)
    @Operation(summary = "Log in, and get the session and XSRF-TOKEN cookies")
    Mono<Session> logIn(@RequestBody LoginRequest request, ServerWebExchange exchange) {
        String address = Credentials.address(exchange.getRequest());
        String login = Problems.required(request.login(), "login").strip();
        return Mono.fromFuture(logins.byPassword(login, Problems.required(request.password(), "password"), address))
                .map(found -> found.orElseThrow(
                        () -> Problems.of(HttpStatus.UNAUTHORIZED, "The login or the password is wrong.")))
                .flatMap(caller -> {
                    if (!Permission.VIEW.heldBy(caller.account().role())) {
                        throw Problems.forbidden("This account is another system's, and has no screens.");
                    }
                    Credentials.session(exchange.getRequest()).ifPresent(logins::closeSession);
                    setCookie(exchange, logins.openSession(caller.account(), address), Duration.ofSeconds(-1));
                    return session(caller, exchange);
                });
    }

    @GetMapping
    @Needs(Permission.VIEW)
    @Operation(summary = "Who the caller is")
    Mono<Session> session(@AuthenticationPrincipal Identity caller, ServerWebExchange exchange) {
        Account account = caller.account();
        boolean instructor = site.simulator() && Permission.INSTRUCT.heldBy(account.role());
        // Asking for the token is what sets its cookie.
        Mono<CsrfToken> token = exchange.getRequiredAttribute(CsrfToken.class.getName());
        return token.thenReturn(new Session(
                account.login(), account.role(), account.areas(), account.stations(), site.simulator(), instructor));
    }

    @DeleteMapping
    @Needs(Permission.VIEW)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Log out")
    void logOut(ServerWebExchange exchange) {
        Credentials.session(exchange.getRequest()).ifPresent(logins::closeSession);
        setCookie(exchange, "", Duration.ZERO);
    }

    /** A negative age keeps the cookie until the browser is closed. */
    private static void setCookie(ServerWebExchange exchange, String secret, Duration age) {
        exchange.getResponse()
                .addCookie(ResponseCookie.from(Credentials.COOKIE, secret)
                        .path("/")
                        .httpOnly(true)
                        .sameSite("Strict")
                        .secure(Credentials.overTls(exchange.getRequest()))
                        .maxAge(age)
                        .build());
    }
}
