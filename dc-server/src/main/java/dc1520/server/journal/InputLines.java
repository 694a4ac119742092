package dc1520.server.journal;

import dc1520.railway.Railway;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Input;
import java.time.Instant;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** Inputs as the journal keeps them: a line for each, with the time that the core was given. */
public final class InputLines {
    /** The version of this format, and of the notes, commands, calls and plans beside it. */
    static final int VERSION = 1;

    record Timed(Instant at, Input input) {}

    private final JsonMapper mapper;

    public InputLines(Railway railway) {
        mapper = new AreaCore(railway, railway.line().areas().get(0).id()).inputMapper();
    }

    public JsonMapper mapper() {
        return mapper;
    }

    String write(List<Timed> inputs) {
        StringBuilder text = new StringBuilder();
        inputs.forEach(timed -> text.append(timed.at())
                .append(' ')
                .append(mapper.writeValueAsString(timed.input()))
                .append('\n'));
        return text.toString();
    }

    Timed read(String line) {
        int space = line.indexOf(' ');
        return new Timed(
                Instant.parse(line.substring(0, space)), mapper.readValue(line.substring(space + 1), Input.class));
    }
}
