package dc1520.server.api;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.plan.RunId;
import dc1520.server.web.Credentials;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import java.util.stream.Stream;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the OpenAPI document cannot learn from the controllers. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {
    @Bean
    OpenAPI openApi() {
        Stream.concat(
                        Stream.of(ObjectId.class, AreaId.class, RunId.class),
                        Stream.of(ObjectId.class.getPermittedSubclasses()))
                .forEach(id -> SpringDocUtils.getConfig().replaceWithSchema(id, new StringSchema()));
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
                                .name(Credentials.COOKIE))
                .addResponses("Problem", problem());
        OpenAPI api = new OpenAPI()
                .info(new Info().title("Dispatcher centralization").version("1"))
                .components(components);
        components
                .getSecuritySchemes()
                .keySet()
                .forEach(scheme -> api.addSecurityItem(new SecurityRequirement().addList(scheme)));
        return api;
    }

    @Bean
    OperationCustomizer problems() {
        return (operation, handler) -> {
            operation.getResponses().addApiResponse("default", new ApiResponse().$ref("Problem"));
            return operation;
        };
    }

    private static ApiResponse problem() {
        ObjectSchema schema = new ObjectSchema();
        List.of("type", "title", "detail", "instance").forEach(field -> schema.addProperty(field, new StringSchema()));
        schema.addProperty("status", new IntegerSchema());
        return new ApiResponse()
                .description("An RFC 9457 problem")
                .content(new Content().addMediaType("application/problem+json", new MediaType().schema(schema)));
    }
}
