package dc1520.server.journal;

import dc1520.railway.Railway;
import dc1520.railway.wire.Json;
import dc1520.server.area.AreaCore;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Input;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Inputs as the journal keeps them: a line for each, with the time that the core was given. */
public final class InputLines {
    /** The version of the commands, calls and plans beside the batches. */
    static final int VERSION = 1;

    /** The version of a batch, with its inputs and notes. In version 1 each note has a row of its own. */
    static final int BATCH_VERSION = 2;

    private static final int USUAL_LINE = 400;

    record Timed(Instant at, Input input) {}

    private final JsonMapper mapper;
    private final ObjectWriter writer;
    private final Map<Class<?>, StoredRows<?>> storedRows;

    public InputLines(Railway railway) {
        AreaCore core = new AreaCore(railway, railway.line().areas().get(0).id());
        mapper = core.inputMapper();
        storedRows = core.storedRows().stream().collect(Collectors.toUnmodifiableMap(StoredRows::type, rows -> rows));
        writer = Json.escaping(mapper).withRootValueSeparator("");
    }

    public JsonMapper mapper() {
        return mapper;
    }

    /** The types of the views and inputs that are also kept as rows. */
    Map<Class<?>, StoredRows<?>> storedRows() {
        return storedRows;
    }

    /** In UTF-8. */
    byte[] write(List<Timed> inputs) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(USUAL_LINE * inputs.size());
        try (JsonGenerator out = writer.createGenerator(bytes)) {
            for (Timed timed : inputs) {
                out.writeRaw(Json.time(timed.at()))
                        .writeRaw(' ')
                        .writePOJO(timed.input())
                        .writeRaw('\n');
            }
        }
        return bytes.toByteArray();
    }

    Timed read(String line) {
        int space = line.indexOf(' ');
        return new Timed(
                Instant.parse(line.substring(0, space)), mapper.readValue(line.substring(space + 1), Input.class));
    }
}
