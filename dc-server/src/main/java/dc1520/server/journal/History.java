package dc1520.server.journal;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Area;
import dc1520.server.area.AreaSnapshot;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.store.Database;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Writes the journal of areas that are run elsewhere, such as the simulated hours before a demo's first start. */
public final class History {
    private final Map<AreaId, Tenure> tenures = new LinkedHashMap<>();
    private final Map<AreaId, Batch> batches = new LinkedHashMap<>();

    public History(Database database, Railway railway) {
        InputLines lines = new InputLines(railway);
        for (Area area : railway.line().areas()) {
            Tenure tenure = Tenure.claim(database, lines, area.id());
            tenures.put(area.id(), tenure);
            batches.put(area.id(), tenure.firstBatch());
        }
    }

    public void record(AreaId area, Instant at, Input input, List<Output> outputs) {
        batch(area).add(at, input, outputs);
    }

    /** Commits what has been recorded, with each area's state after it. Call it once in a {@link Snapshots#PERIOD}. */
    public void commit(Function<AreaId, AreaSnapshot> states) {
        seal(states.andThen(Optional::of));
    }

    /** Commits what has been recorded, with no snapshot. */
    public void commit() {
        seal(area -> Optional.empty());
    }

    private void seal(Function<AreaId, Optional<AreaSnapshot>> states) {
        tenures.forEach((area, tenure) -> {
            Batch full = batch(area);
            if (full.size() > 0) {
                batches.put(area, full.seal(tenure.inherited(), states.apply(area)));
                tenure.append(List.of(full));
            }
        });
    }

    private Batch batch(AreaId area) {
        return Objects.requireNonNull(batches.get(area), area::name);
    }
}
