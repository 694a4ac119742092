package dc1520.server.web;

import dc1520.server.runtime.internal.RequestStart;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.MethodParameter;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.SyncHandlerMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;

/** Notes when each request is picked up, and gives that to a controller's {@link RequestStart} parameter. */
final class RequestStartResolver implements SyncHandlerMethodArgumentResolver {
    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(RequestStart.class);
    }

    /** The first call for a request fixes its start. Both callers run before it waits for a thread. */
    static RequestStart of(ServerWebExchange exchange) {
        return (RequestStart)
                exchange.getAttributes().computeIfAbsent(RequestStart.class.getName(), name -> RequestStart.now());
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == RequestStart.class;
    }

    @Override
    public Object resolveArgumentValue(MethodParameter parameter, BindingContext binding, ServerWebExchange exchange) {
        return of(exchange);
    }
}
