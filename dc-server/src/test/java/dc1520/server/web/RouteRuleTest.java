package dc1520.server.web;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.result.method.RequestMappingInfo;

class RouteRuleTest {
    static final class Careless {
        public void handle() {}
    }

    @Test
    void aRouteWithNoRuleKeepsTheServerFromStarting() {
        RequestMappingInfo route = RequestMappingInfo.paths("/api/v1/new")
                .methods(RequestMethod.POST)
                .build();
        assertThatThrownBy(() -> RouteRule.of(route, new HandlerMethod(new Careless(), "handle")))
                .hasMessageContaining("has no @Needs");
    }
}
