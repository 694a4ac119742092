package dc1520.server.web;

import dc1520.railway.problem.CannotRun;
import dc1520.server.access.Allowance;
import dc1520.server.access.Identity;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Limits the rate of requests of each login at each address. So a runaway script slows nobody else, not even a
 * dispatcher whose account it uses. It comes after the {@link SecurityChain}, which has a throttle of its own for wrong
 * passwords.
 */
@Component
@Order(RateLimit.ORDER)
class RateLimit implements WebFilter {
    static final int ORDER = 0;

    private static final List<String> UNLIMITED_PATHS = List.of("/actuator/health", "/cluster/");

    private final int perSecond;
    private final Allowance allowance;
    private final Counter refused;

    RateLimit(@Value("${dc.requests-per-second:300}") String setting, MeterRegistry metrics) {
        if (!setting.matches("[1-9]\\d{0,6}")) {
            throw new CannotRun("DC_REQUESTS_PER_SECOND must be a whole number from 1 to 9999999.");
        }
        perSecond = Integer.parseInt(setting);
        allowance = new Allowance(perSecond, System::nanoTime);
        refused = metrics.counter("dc.requests.limited");
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        ServerHttpRequest request = exchange.getRequest();
        boolean countedElsewhere = PeerDoor.forwardedFor(exchange).isPresent();
        if (countedElsewhere
                || SinglePageFallback.isPage(request)
                || UNLIMITED_PATHS.stream().anyMatch(request.getPath().value()::startsWith)) {
            return chain.filter(exchange);
        }
        return exchange.getPrincipal()
                .map(known -> known instanceof Authentication proof && proof.getPrincipal() instanceof Identity caller
                        ? caller.account().login()
                        : "")
                .defaultIfEmpty("")
                .flatMap(login -> allowance
                        .spend(login + " " + Credentials.address(request))
                        .map(wait -> Mono.<Void>error(tooMany(wait)))
                        .orElseGet(() -> chain.filter(exchange)));
    }

    private ErrorResponseException tooMany(Duration wait) {
        refused.increment();
        ErrorResponseException problem = Problems.of(
                HttpStatus.TOO_MANY_REQUESTS,
                "Too many requests. The limit is " + perSecond + " a second, and nothing was done.");
        problem.getHeaders().set(HttpHeaders.RETRY_AFTER, Long.toString(wait.toSeconds() + 1));
        return problem;
    }
}
