package dc1520.launcher.system;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.released.ApiChanges;
import dc1520.launcher.released.Release;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.ClassPathResource;

@ExtendWith(SharedSystem.class)
class ReleasedApiTest {
    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void theOpenApiDocumentOnlyGrows(Release release) throws IOException {
        assertThat(ApiChanges.breaks(
                        release.json(ApiChanges.FILE),
                        SharedSystem.as("viewer").get("/v3/api-docs").json()))
                .as("A client of the release must go on working: keep what it had, and make what is new optional."
                        + " An operationId is its method's name, and a schema's name is its record's.")
                .isSubsetOf(corrections(release));
    }

    private static List<String> corrections(Release release) throws IOException {
        String prefix = release.folder().getFileName() + " ";
        return new ClassPathResource("openapi-corrections.txt", ReleasedApiTest.class)
                .getContentAsString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .toList();
    }
}
