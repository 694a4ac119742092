package dc1520.server.web;

import dc1520.server.access.Logins;
import dc1520.server.cluster.Call;
import dc1520.server.cluster.Cluster;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Tells the other servers of a login, a logout or a changed account before the caller is answered, since the caller's
 * next request may go to any of them. The message carries the sessions, so they do not depend on the database.
 */
@Component
class AccessChangeBroadcast implements WebFilter {
    private static final List<String> ROUTES = List.of("/api/v1/session", "/api/v1/accounts");
    private static final Duration TIMEOUT = Duration.ofSeconds(1);

    record Changed(Logins.Unsaved sessions) implements Call<Boolean> {
        @Override
        public Boolean answer(Here here) {
            here.logins()
                    .adopt(sessions)
                    .completeOnTimeout(null, TIMEOUT.toMillis() / 2, TimeUnit.MILLISECONDS)
                    .join();
            return true;
        }
    }

    private final Cluster cluster;
    private final Logins logins;

    AccessChangeBroadcast(Cluster cluster, Logins logins) {
        this.cluster = cluster;
        this.logins = logins;
        cluster.nameCall(Changed.class, "dc1520.server.web.AccessNews$Changed");
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        ServerHttpRequest request = exchange.getRequest();
        if (OriginCheck.changesSomething(request)
                && ROUTES.stream().anyMatch(request.getPath().value()::startsWith)) {
            exchange.getResponse().beforeCommit(() -> {
                HttpStatusCode status = exchange.getResponse().getStatusCode();
                return status != null && status.isError()
                        ? Mono.empty()
                        : cluster.tellOthers(new Changed(logins.unsaved()), TIMEOUT);
            });
        }
        return chain.filter(exchange);
    }
}
