package dc1520.server.journal;

import dc1520.railway.LineSource;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import dc1520.server.store.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stores the versions of the line that have been in force, so that the past is read with the line of its time. */
public final class LineVersions {
    private static final Logger LOG = LoggerFactory.getLogger(LineVersions.class);
    private static final int FORMAT = 1;
    private static final int REMEMBERED = 3;

    /**
     * @param id counts from 1. The first also stands for any journal that is older than itself.
     * @param areas in the order of their partitions
     */
    public record Version(
            int id, Instant since, String name, String digest, List<AreaId> areas, List<StationId> stations) {}

    private record Stored(String digest, int version, String files) {}

    private record Content(Map<String, byte[]> files) {}

    private final Database database;
    private final Railway present;
    private final String digest;
    private final Map<Integer, Railway> read = new LinkedHashMap<>();

    /** Takes the line that this process runs with. */
    public LineVersions(Database database, Railway present) {
        this.database = database;
        this.present = present;
        digest = present.source().digest();
    }

    /** Oldest first. */
    public static List<Version> in(Database database) {
        return database.sql("select id, since, name, digest, areas, stations from line_version order by id")
                .query((row, index) -> new Version(
                        row.getInt("id"),
                        Database.instant(row, "since"),
                        row.getString("name"),
                        row.getString("digest"),
                        texts(row, "areas").map(AreaId::new).toList(),
                        texts(row, "stations").map(StationId::new).toList()))
                .list();
    }

    public List<Version> all() {
        return in(database);
    }

    /** The area of this name, if any version has had it. */
    public Optional<AreaId> area(String name) {
        return all().stream()
                .flatMap(version -> version.areas().stream())
                .filter(area -> area.name().equals(name))
                .findFirst();
    }

    /** The station of this name, if any version has had it. */
    public Optional<StationId> station(String name) {
        return all().stream()
                .flatMap(version -> version.stations().stream())
                .filter(station -> station.name().equals(name))
                .findFirst();
    }

    /** The line as it was just before an instant. */
    public Railway before(Instant instant) {
        return railway(database.sql("select coalesce(max(id), 1) from line_version where since < ?")
                .param(Database.timestamp(instant))
                .query(Integer.class)
                .single());
    }

    /**
     * A version of the line. The present line stands for the first until that has been stored.
     *
     * @throws CannotRun if it cannot be read, since no other line may stand in for it
     */
    public synchronized Railway railway(int id) {
        Railway railway = read.computeIfAbsent(id, this::load);
        if (read.size() > REMEMBERED) {
            read.remove(read.keySet().iterator().next());
        }
        return railway;
    }

    /** The version in force, if it is not the one that this process runs with. */
    Optional<Version> differing() {
        return all().stream()
                .reduce((earlier, later) -> later)
                .filter(last ->
                        !present.source().files().isEmpty() && !last.digest().equals(digest));
    }

    /** Stores the present line as the next version. */
    void add(Instant since) {
        Line line = present.line();
        database.sql("insert into line_version select coalesce(max(id), 0) + 1, ?, ?, ?, ?, ?, ?, ? from line_version")
                .params(
                        Database.timestamp(since),
                        line.name(),
                        digest,
                        line.areas().stream().map(area -> area.id().name()).toArray(String[]::new),
                        line.stations().stream()
                                .map(station -> station.id().name())
                                .toArray(String[]::new),
                        FORMAT,
                        Json.MAPPER.writeValueAsString(
                                new Content(present.source().files())))
                .update();
    }

    private Railway load(int id) {
        Optional<Stored> found = database.sql("select digest, version, files from line_version where id = ?")
                .param(id)
                .query(Stored.class)
                .optional();
        // A railway that was put together in code has no files to compare, and is taken for the version in force.
        boolean inForce = present.source().files().isEmpty() && id == all().size();
        if (found.isEmpty()
                ? id == 1 && all().isEmpty()
                : inForce || found.get().digest().equals(digest)) {
            return present;
        }
        Stored stored = found.orElseThrow(() -> new CannotRun("version " + id + " of the line is not in the database"));
        if (stored.version() > FORMAT) {
            throw new CannotRun("version " + id + " of the line was stored by a later release. Run that release.");
        }
        try {
            return LineFolder.read(new LineSource(
                    Json.MAPPER.readValue(stored.files(), Content.class).files()));
        } catch (RuntimeException unreadable) {
            LOG.error("Version {} of the line can no longer be read: {}", id, unreadable.getMessage());
            throw new CannotRun(
                    "version " + id + " of the line, as the database holds it, cannot be read, so its time can be"
                            + " neither shown nor carried over. The log has the cause. Run the release that stored it,"
                            + " or restore a backup.",
                    unreadable);
        }
    }

    private static Stream<String> texts(ResultSet row, String column) throws SQLException {
        return Stream.of((String[]) row.getArray(column).getArray());
    }
}
