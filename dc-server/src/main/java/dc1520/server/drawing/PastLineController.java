package dc1520.server.drawing;

import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.journal.LineVersions;
import dc1520.server.web.Problems;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The versions of the line, for screens that show the past. */
@RestController
@Needs(Permission.VIEW)
class PastLineController {
    private final LineVersions versions;

    PastLineController(LineVersions versions) {
        this.versions = versions;
    }

    @GetMapping("/api/v1/line/versions")
    @Operation(summary = "The versions of the line that have been in force, oldest first")
    List<LineVersions.Version> all() {
        return versions.all();
    }

    @GetMapping("/api/v1/line/versions/{id}")
    @Operation(summary = "A version of the line as it is drawn")
    LineDrawing one(@PathVariable int id) {
        if (all().stream().noneMatch(version -> version.id() == id)) {
            throw Problems.notFound("The line has no version " + id + ".");
        }
        return LineDrawingBuilder.draw(versions.railway(id));
    }
}
