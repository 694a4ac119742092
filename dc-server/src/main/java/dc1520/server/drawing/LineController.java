package dc1520.server.drawing;

import dc1520.railway.Railway;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Serves the drawing, which stays the same for as long as the server runs. */
@RestController
@Needs(Permission.VIEW)
class LineController {
    private final LineDrawing drawing;

    LineController(Railway railway) {
        this.drawing = LineDrawingBuilder.draw(railway);
    }

    @GetMapping(path = "/api/v1/line", produces = MediaType.APPLICATION_JSON_VALUE)
    LineDrawing line() {
        return drawing;
    }
}
