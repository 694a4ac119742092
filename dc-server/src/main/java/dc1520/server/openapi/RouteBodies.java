package dc1520.server.openapi;

import dc1520.railway.problem.Problem;
import dc1520.server.core.Phrase;
import dc1520.server.openapi.internal.CurrentOnConflict;
import dc1520.server.openapi.internal.FileBody;
import dc1520.server.openapi.internal.SocketMessages;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.result.method.RequestMappingInfo;
import org.springframework.web.util.pattern.PathPattern;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

/** Describes what each route takes and answers, from the signature of its controller's method. */
final class RouteBodies {
    private static final String JSON = "application/json";
    private static final String FILE = "application/octet-stream";

    private final SchemaCatalogue catalogue = new SchemaCatalogue();
    private final TypeSchemas requests;
    private final TypeSchemas answers;

    RouteBodies(JsonMapper mapper) {
        requests = new TypeSchemas(mapper, catalogue, Direction.REQUEST);
        answers = new TypeSchemas(mapper, catalogue, Direction.ANSWER);
    }

    void describe(OpenAPI api, Map<RequestMappingInfo, HandlerMethod> routes) {
        routes.forEach((route, handler) -> {
            for (PathPattern pattern : route.getPatternsCondition().getPatterns()) {
                PathItem path = api.getPaths().get(pattern.getPatternString());
                if (path == null) {
                    continue;
                }
                for (RequestMethod verb : route.getMethodsCondition().getMethods()) {
                    Operation operation = path.readOperationsMap().get(PathItem.HttpMethod.valueOf(verb.name()));
                    if (operation != null) {
                        describeRequest(operation, handler.getMethod());
                        describeAnswers(operation, handler.getMethod());
                    }
                }
            }
        });
        api.getComponents().addResponses("Problem", problemAnswer("An RFC 9457 problem", problem()));
        api.getComponents().getSchemas().clear();
        catalogue.named().forEach(api.getComponents()::addSchemas);
    }

    private void describeRequest(Operation operation, Method method) {
        if (method.isAnnotationPresent(FileBody.class)) {
            operation.setRequestBody(
                    new io.swagger.v3.oas.models.parameters.RequestBody().content(content(FILE, file())));
        }
        for (Parameter parameter : method.getParameters()) {
            if (parameter.isAnnotationPresent(RequestBody.class)) {
                operation
                        .getRequestBody()
                        .setContent(
                                parameter.getType() == byte[].class
                                        ? content(FILE, file())
                                        : content(JSON, requests.of(DeclaredType.of(parameter.getAnnotatedType()))));
            }
        }
    }

    private void describeAnswers(Operation operation, Method method) {
        DeclaredType result = body(DeclaredType.of(method.getAnnotatedReturnType()));
        if (result.raw() != void.class && result.raw() != Void.class) {
            Content content = result.raw() == byte[].class ? content("*/*", file()) : content(JSON, answers.of(result));
            operation.getResponses().forEach((status, answer) -> {
                if (status.startsWith("2")) {
                    answer.setContent(content);
                }
            });
        }
        SocketMessages messages = method.getAnnotation(SocketMessages.class);
        if (messages != null) {
            ApiResponse socket = new ApiResponse()
                    .description("A WebSocket. Each message from the server has this form.")
                    .content(content(JSON, answers.of(DeclaredType.of(messages.value()))));
            operation.getResponses().addApiResponse("101", socket);
        }
        CurrentOnConflict current = method.getAnnotation(CurrentOnConflict.class);
        if (current != null) {
            Schema<?> problem = problem().addProperty("current", answers.of(DeclaredType.of(current.value())));
            String description = "A refusal. That of a stale edit gives the record as it is now.";
            operation.getResponses().addApiResponse("409", problemAnswer(description, problem));
        }
        operation.getResponses().addApiResponse("default", new ApiResponse().$ref("Problem"));
    }

    private static DeclaredType body(DeclaredType result) {
        return result.raw() == Mono.class || result.raw() == ResponseEntity.class ? body(result.argument(0)) : result;
    }

    /** A refusal by the core adds its phrase, and a faulty file its problems. */
    private Schema<?> problem() {
        Schema<?> problem = Schemas.of("object");
        List.of("type", "title", "detail", "instance")
                .forEach(field -> problem.addProperty(field, Schemas.of("string")));
        problem.addProperty("status", Schemas.of("integer", "int32"));
        problem.addProperty("phrase", answers.of(DeclaredType.of(Phrase.class)));
        problem.addProperty("problems", Schemas.arrayOf(answers.of(DeclaredType.of(Problem.class))));
        return problem;
    }

    private static ApiResponse problemAnswer(String description, Schema<?> problem) {
        return new ApiResponse().description(description).content(content("application/problem+json", problem));
    }

    private static Schema<?> file() {
        return Schemas.of("string", "binary");
    }

    private static Content content(String mediaType, Schema<?> schema) {
        return new Content().addMediaType(mediaType, new MediaType().schema(schema));
    }
}
