package dc1520.server.journal;

import dc1520.railway.Railway;
import dc1520.server.area.AreaCore;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.journal.internal.format.InputCodec;
import java.util.Map;
import java.util.stream.Collectors;
import tools.jackson.databind.json.JsonMapper;

/** Knows the types of a railway's inputs, which the journal needs in order to store and read them. */
public final class InputLines {
    private final JsonMapper mapper;
    private final InputCodec codec;
    private final Map<Class<?>, StoredRows<?>> storedRows;

    public InputLines(Railway railway) {
        AreaCore core = new AreaCore(railway, railway.line().areas().get(0).id());
        mapper = core.inputMapper();
        storedRows = core.storedRows().stream().collect(Collectors.toUnmodifiableMap(StoredRows::type, rows -> rows));
        codec = new InputCodec(mapper);
    }

    public JsonMapper mapper() {
        return mapper;
    }

    /** The types of the views and inputs that are also kept as rows. */
    Map<Class<?>, StoredRows<?>> storedRows() {
        return storedRows;
    }

    InputCodec codec() {
        return codec;
    }
}
