package dc1520.server.poll;

import dc1520.railway.id.ObjectId;
import dc1520.railway.wire.Json;
import dc1520.server.core.View;
import java.time.Instant;

/** How the last poll of an object stands, and since when. */
public record PollView(ObjectId object, String author, Standing standing, Instant since) implements View {
    public enum Standing {
        ASKED,
        ANSWERED,
        UNANSWERED
    }

    @Override
    public String topic() {
        return "poll";
    }

    @Override
    public String key() {
        return Json.text(object);
    }
}
