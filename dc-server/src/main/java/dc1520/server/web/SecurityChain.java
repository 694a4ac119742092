package dc1520.server.web;

import dc1520.server.access.Identity;
import dc1520.server.access.Logins;
import dc1520.server.access.Permission;
import dc1520.server.core.Phrase;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.security.authentication.ReactiveAuthenticationManager;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.authorization.ReactiveAuthorizationManager;
import org.springframework.security.config.annotation.web.reactive.EnableWebFluxSecurity;
import org.springframework.security.config.web.server.SecurityWebFiltersOrder;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.security.web.server.authentication.AuthenticationWebFilter;
import org.springframework.security.web.server.authorization.AuthorizationContext;
import org.springframework.security.web.server.context.NoOpServerSecurityContextRepository;
import org.springframework.security.web.server.csrf.ServerCsrfTokenRequestAttributeHandler;
import org.springframework.security.web.server.firewall.ServerExchangeRejectedHandler;
import org.springframework.security.web.server.util.matcher.ServerWebExchangeMatcher;
import org.springframework.security.web.server.util.matcher.ServerWebExchangeMatcher.MatchResult;
import org.springframework.web.ErrorResponseException;
import reactor.core.publisher.Mono;

/** Configures Spring Security: authentication, each route's permission, and the origin, CSRF and content policies. */
@Configuration(proxyBeanMethods = false)
@EnableWebFluxSecurity
class SecurityChain {
    /** Styles may be inline because the component library sets its theme that way. Scripts may not. */
    private static final String CONTENT_POLICY =
            "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:;"
                    + " object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    @Bean
    SecurityWebFilterChain chain(
            ServerHttpSecurity http,
            ApplicationContext context,
            Logins logins,
            Site site,
            ReactiveAuthenticationManager proven) {
        AuthenticationWebFilter identify = new AuthenticationWebFilter(proven);
        identify.setServerAuthenticationConverter(exchange -> Credentials.identify(exchange, logins)
                .map(identity -> UsernamePasswordAuthenticationToken.authenticated(identity, null, List.of())));
        return http.securityContextRepository(NoOpServerSecurityContextRepository.getInstance())
                .requestCache(ServerHttpSecurity.RequestCacheSpec::disable)
                .logout(ServerHttpSecurity.LogoutSpec::disable)
                .addFilterAt(new OriginCheck(site.origins()), SecurityWebFiltersOrder.CORS)
                .addFilterAt(identify, SecurityWebFiltersOrder.AUTHENTICATION)
                .csrf(csrf -> csrf.csrfTokenRepository(new CsrfCookie())
                        .csrfTokenRequestHandler(new ServerCsrfTokenRequestAttributeHandler())
                        .requireCsrfProtectionMatcher(when(SecurityChain::needsCsrfToken))
                        .accessDeniedHandler((exchange, denied) -> Mono.error(
                                Problems.forbidden("The X-XSRF-TOKEN header must repeat the XSRF-TOKEN cookie."))))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        .referrerPolicy(policy -> {}))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(
                                (exchange, absent) -> Mono.error(challenge(exchange.getRequest(), logins)))
                        .accessDeniedHandler(
                                (exchange, denied) -> Mono.error(Problems.forbidden("Your role may not do this."))))
                .authorizeExchange(rules -> authorize(rules, RouteRule.allOf(context)))
                .build();
    }

    /** {@link Credentials} has done the checking. Declaring this also keeps Spring from making up a default user. */
    @Bean
    ReactiveAuthenticationManager proven() {
        return Mono::just;
    }

    @Bean
    ServerExchangeRejectedHandler rejected() {
        return (exchange, rejection) ->
                Mono.error(Problems.badRequest("The request's address or headers are malformed."));
    }

    private static void authorize(ServerHttpSecurity.AuthorizeExchangeSpec rules, List<RouteRule> routes) {
        for (RouteRule route : routes) {
            var access = rules.matchers(when(route::covers));
            if (route.permission() == Permission.NONE) {
                access.permitAll();
            } else {
                access.access(needing(route.permission()));
            }
        }
        rules.pathMatchers("/actuator/health/**").permitAll();
        rules.matchers(when(SinglePageFallback::isPage)).permitAll();
        rules.anyExchange().access(needing(Permission.VIEW));
    }

    private static ReactiveAuthorizationManager<AuthorizationContext> needing(Permission permission) {
        return (caller, request) ->
                caller.map(known -> new AuthorizationDecision(known.getPrincipal() instanceof Identity identity
                        && permission.heldBy(identity.account().role())));
    }

    /** Logging in needs no token: it ignores the cookie, and the origin check covers it. */
    private static boolean needsCsrfToken(ServerHttpRequest request) {
        boolean logIn = request.getMethod().equals(HttpMethod.POST)
                && request.getPath().value().equals("/api/v1/session");
        return OriginCheck.changesSomething(request)
                && !logIn
                && Credentials.session(request).isPresent();
    }

    /** A browser would answer a Basic challenge with a dialog of its own, so the application's calls get none. */
    private static ErrorResponseException challenge(ServerHttpRequest request, Logins logins) {
        ErrorResponseException problem =
                Problems.of(HttpStatus.UNAUTHORIZED, "Log in, or send a valid password or token.");
        if (Credentials.session(request).filter(logins::endedByDisabling).isPresent()) {
            problem.getBody().setProperty("phrase", Phrase.of("session.disabled"));
        }
        boolean application =
                Stream.of("X-Requested-With", HttpHeaders.ORIGIN).anyMatch(request.getHeaders()::containsHeader);
        problem.getHeaders()
                .set(HttpHeaders.WWW_AUTHENTICATE, application ? "Bearer" : "Basic realm=\"dc\", charset=\"UTF-8\"");
        return problem;
    }

    private static ServerWebExchangeMatcher when(Predicate<ServerHttpRequest> test) {
        return exchange -> test.test(exchange.getRequest()) ? MatchResult.match() : MatchResult.notMatch();
    }
}
