package dc1520.server.openapi;

import dc1520.server.web.Credentials;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.json.JsonMapper;

/** Completes the OpenAPI document, in which springdoc lists the routes and their parameters. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {
    @Bean
    OpenAPI openApi() {
        Components components = new Components()
                .addSecuritySchemes(
                        "basic",
                        new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("basic"))
                .addSecuritySchemes(
                        "token",
                        new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"))
                .addSecuritySchemes(
                        "cookie",
                        new SecurityScheme()
                                .type(SecurityScheme.Type.APIKEY)
                                .in(SecurityScheme.In.COOKIE)
                                .name(Credentials.COOKIE));
        OpenAPI api = new OpenAPI()
                .info(new Info().title("Dispatcher centralization").version("1"))
                .components(components);
        components
                .getSecuritySchemes()
                .keySet()
                .forEach(scheme -> api.addSecurityItem(new SecurityRequirement().addList(scheme)));
        return api;
    }

    /**
     * Replaces springdoc's schemas. It reads types with another version of Jackson than the one that writes them, does
     * not tell an absent field from a null one, and merges types that share a simple name.
     */
    @Bean
    OpenApiCustomizer bodies(
            @Qualifier("requestMappingHandlerMapping") ObjectProvider<RequestMappingHandlerMapping> routes,
            JsonMapper mapper) {
        return api -> new RouteBodies(mapper).describe(api, routes.getObject().getHandlerMethods());
    }
}
