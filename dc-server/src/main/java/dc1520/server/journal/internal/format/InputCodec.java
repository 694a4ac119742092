package dc1520.server.journal.internal.format;

import dc1520.railway.wire.Json;
import dc1520.server.core.Input;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Writes and reads inputs as the journal stores them: a line for each, with its time, a space and its JSON. */
public final class InputCodec {
    private static final int USUAL_LINE = 400;

    private final JsonMapper mapper;
    private final ObjectWriter writer;

    /** @param mapper one that knows every type of input */
    public InputCodec(JsonMapper mapper) {
        this.mapper = mapper;
        writer = Json.escaping(mapper).withRootValueSeparator("");
    }

    /** In UTF-8. */
    public byte[] write(List<TimedInput> inputs) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(USUAL_LINE * inputs.size());
        try (JsonGenerator out = writer.createGenerator(bytes)) {
            for (TimedInput timed : inputs) {
                out.writeRaw(Json.time(timed.at()))
                        .writeRaw(' ')
                        .writePOJO(timed.input())
                        .writeRaw('\n');
            }
        }
        return bytes.toByteArray();
    }

    public TimedInput read(String line) {
        int space = line.indexOf(' ');
        return new TimedInput(
                Instant.parse(line.substring(0, space)), mapper.readValue(line.substring(space + 1), Input.class));
    }
}
