package dc1520.server.api;

import dc1520.server.access.Accounts;
import dc1520.server.access.Identity;
import dc1520.server.access.Logins;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.web.Credentials;
import dc1520.server.web.Problems;
import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Lets people change their own password. */
@RestController
class OwnPasswordController {
    private static final Logger LOG = LoggerFactory.getLogger(OwnPasswordController.class);

    record PasswordChange(
            @Nullable String current, @Nullable String password) {}

    private final Accounts accounts;
    private final Logins logins;

    OwnPasswordController(Accounts accounts, Logins logins) {
        this.accounts = accounts;
        this.logins = logins;
    }

    /** The present password is checked as at a login, throttle included, since a desk may be left unattended. */
    @PutMapping("/api/v1/session/password")
    @Needs(Permission.VIEW)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Change one's own password, which ends all of one's sessions and tokens")
    Mono<Void> change(
            @RequestBody PasswordChange request, @AuthenticationPrincipal Identity caller, ServerWebExchange exchange) {
        String login = caller.account().login();
        String password = Problems.required(request.password(), "password");
        return Mono.fromFuture(logins.byPassword(
                        login,
                        Problems.required(request.current(), "current"),
                        Credentials.address(exchange.getRequest())))
                .publishOn(Schedulers.boundedElastic())
                .doOnNext(proven -> {
                    if (proven.isEmpty()) {
                        throw Problems.forbidden("The present password is wrong.");
                    }
                    accounts.setPassword(login, password);
                    logins.refresh();
                    LOG.info("{} changed their own password", login);
                })
                .then();
    }
}
