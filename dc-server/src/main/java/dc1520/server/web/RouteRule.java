package dc1520.server.web;

import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import java.lang.annotation.Annotation;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.result.method.RequestMappingInfo;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.pattern.PathPattern;

/** An HTTP route with the permission that its {@link Needs} states. */
public record RouteRule(HttpMethod method, PathPattern path, Permission permission) {
    /** The most specific path first, as in dispatching. */
    public static List<RouteRule> allOf(ApplicationContext context) {
        return handlers(context).entrySet().stream()
                .flatMap(route -> of(route.getKey(), route.getValue()))
                .sorted(Comparator.comparing(RouteRule::path).thenComparing(RouteRule::method))
                .toList();
    }

    static Map<RequestMappingInfo, HandlerMethod> handlers(ApplicationContext context) {
        return context.getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods();
    }

    /** The method's own annotation, or else its controller's. */
    static <A extends Annotation> Optional<A> annotation(HandlerMethod handler, Class<A> type) {
        return Optional.ofNullable(handler.getMethodAnnotation(type))
                .or(() -> Optional.ofNullable(AnnotatedElementUtils.findMergedAnnotation(handler.getBeanType(), type)));
    }

    static Stream<RouteRule> of(RequestMappingInfo route, HandlerMethod handler) {
        Permission permission = permission(handler);
        if (route.getMethodsCondition().isEmpty()) {
            throw new IllegalStateException(handler + " names no HTTP method");
        }
        return route.getMethodsCondition().getMethods().stream()
                .flatMap(method -> route.getPatternsCondition().getPatterns().stream()
                        .map(path -> new RouteRule(method.asHttpMethod(), path, permission)));
    }

    boolean covers(ServerHttpRequest request) {
        boolean headOfGet = request.getMethod().equals(HttpMethod.HEAD) && method.equals(HttpMethod.GET);
        return (headOfGet || method.equals(request.getMethod()))
                && path.matches(request.getPath().pathWithinApplication());
    }

    private static Permission permission(HandlerMethod handler) {
        if (handler.getBeanType().getName().startsWith("org.springdoc.")) {
            return Permission.VIEW;
        }
        return annotation(handler, Needs.class)
                .orElseThrow(() -> new IllegalStateException(handler + " has no @Needs to say who may call it"))
                .value();
    }
}
