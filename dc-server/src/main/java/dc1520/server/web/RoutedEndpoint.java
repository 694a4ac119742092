package dc1520.server.web;

import dc1520.railway.id.AreaId;
import dc1520.server.web.internal.AreaLocator;
import dc1520.server.web.internal.RoutedBy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.context.ApplicationContext;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.util.pattern.PathPattern;

/** An HTTP route with the locator that its {@link RoutedBy} names. */
record RoutedEndpoint(RouteRule rule, AreaLocator locator) {
    /** The routes that a particular server must answer. */
    static List<RoutedEndpoint> allOf(ApplicationContext context) {
        List<RoutedEndpoint> routes = new ArrayList<>();
        RouteRule.handlers(context)
                .forEach((mapping, handler) -> RouteRule.annotation(handler, RoutedBy.class)
                        .filter(routed -> routed.value() != AreaLocator.AnyServer.class)
                        .map(routed -> context.getBean(routed.value()))
                        .ifPresent(locator -> RouteRule.of(mapping, handler)
                                .forEach(rule -> routes.add(new RoutedEndpoint(rule, locator)))));
        return List.copyOf(routes);
    }

    /** @param request one that the rule covers */
    Optional<AreaId> areaOf(ServerHttpRequest request, byte[] body) {
        PathPattern.PathMatchInfo match = Objects.requireNonNull(
                rule.path().matchAndExtract(request.getPath().pathWithinApplication()));
        return locator.areaOf(new AreaLocator.Request(match.getUriVariables(), body));
    }
}
