package dc1520.server.web;

import dc1520.server.access.Identity;
import dc1520.server.access.Logins;
import dc1520.server.access.Token;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Reads who sends a request, from any of its three kinds of credentials: Basic, a bearer token, or the session cookie.
 */
public final class Credentials {
    public static final String COOKIE = "DC_SESSION";

    private Credentials() {}

    /** The secret of the session cookie. A request with an Authorization header is judged by that alone. */
    public static Optional<String> session(ServerHttpRequest request) {
        return Optional.ofNullable(request.getCookies().getFirst(COOKIE))
                .filter(cookie -> !request.getHeaders().containsHeader(HttpHeaders.AUTHORIZATION))
                .map(HttpCookie::getValue);
    }

    public static String address(ServerHttpRequest request) {
        InetSocketAddress remote = request.getRemoteAddress();
        return remote == null ? "unknown" : remote.getHostString();
    }

    /**
     * Whether cookies must be marked Secure. Any caller's headers are believed, since a false one affects only that
     * caller's own cookie.
     */
    public static boolean overTls(ServerHttpRequest request) {
        return request.getSslInfo() != null
                || ProxyHeaders.claimsTls(request)
                || Objects.toString(request.getHeaders().getOrigin(), "").startsWith("https:");
    }

    static Mono<Identity> identify(ServerWebExchange exchange, Logins logins) {
        return PeerDoor.forwardedFor(exchange)
                .map(account -> Mono.just(Logins.vouchedFor(account)))
                .orElseGet(() -> identify(exchange.getRequest(), logins));
    }

    private static Mono<Identity> identify(ServerHttpRequest request, Logins logins) {
        String[] header = Objects.toString(request.getHeaders().getFirst(HttpHeaders.AUTHORIZATION), "")
                .split(" +", 2);
        if (header.length == 2 && header[0].equalsIgnoreCase("Bearer")) {
            return Mono.justOrEmpty(logins.byToken(header[1], Token.Kind.SCRIPT));
        }
        if (header.length == 2 && header[0].equalsIgnoreCase("Basic")) {
            String[] pair = decode(header[1]).split(":", 2);
            return pair.length < 2
                    ? Mono.empty()
                    : Mono.fromFuture(logins.byPassword(pair[0], pair[1], address(request)))
                            .flatMap(Mono::justOrEmpty);
        }
        return Mono.justOrEmpty(session(request).flatMap(secret -> logins.byToken(secret, Token.Kind.SESSION)));
    }

    private static String decode(String base64) {
        try {
            return new String(Base64.getDecoder().decode(base64), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return "";
        }
    }
}
