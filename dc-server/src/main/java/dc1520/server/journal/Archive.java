package dc1520.server.journal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dc1520.railway.id.AreaId;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.server.annotation.Annotation;
import dc1520.server.command.CommandRecord;
import dc1520.server.core.Note;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.journal.internal.query.NoteRows;
import dc1520.server.journal.internal.query.NoteSearch;
import dc1520.server.store.Database;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Looks up committed commands, calls, annotations and notes. They are about a second behind the live picture. */
public final class Archive {
    /** A train that is between stations for the whole of a short window still has a call this near to it. */
    private static final Duration BETWEEN_CALLS = Duration.ofHours(2);
    /** A row is filed under one time, but its train was at the station, or on its way, for a while around that. */
    private static final Duration MARGIN = Duration.ofMinutes(30);

    /** A note, with the id by which a page of the journal is continued. */
    public record Entry(long id, AreaId area, @JsonUnwrapped Note note) {}

    /**
     * Which notes are wanted.
     *
     * @param kinds any of these, or any at all if there are none
     * @param before the id of the last entry of the page before
     */
    public record Filter(
            Optional<String> area,
            Optional<String> station,
            List<Note.Kind> kinds,
            Optional<Instant> from,
            Optional<Instant> to,
            Optional<Long> before,
            int limit) {}

    private final Database database;

    public Archive(Database database) {
        this.database = database;
    }

    public Optional<CommandRecord> command(UUID id) {
        return database.sql("select body from command where id = ?")
                .param(id)
                .query((row, index) -> Json.MAPPER.readValue(row.getString("body"), CommandRecord.class))
                .optional();
    }

    /** Every call of the runs that were under way at some time in the window, each run's in order. */
    public List<ExecutedCall> calls(Instant from, Instant to) {
        return database
                .sql("""
                        select body from executed_call where run in (
                            select run from executed_call where at between ? and ?
                            group by run having min(at) <= ? and max(at) >= ?)
                        order by run, at, key""")
                .params(Stream.of(
                                from.minus(BETWEEN_CALLS), to.plus(BETWEEN_CALLS), to.plus(MARGIN), from.minus(MARGIN))
                        .map(Database::timestamp)
                        .toList())
                .query((row, index) -> Json.MAPPER.readValue(row.getString("body"), ExecutedCall.class))
                .list()
                .stream()
                .filter(call -> !call.withdrawn())
                .toList();
    }

    /** A run's calls in order, withdrawn ones included. */
    public List<ExecutedCall> calls(RunId run) {
        return database.sql("select body from executed_call where run = ? order by at, key")
                .param(run.text())
                .query((row, index) -> Json.MAPPER.readValue(row.getString("body"), ExecutedCall.class))
                .list();
    }

    /** What has been entered on the graph for any part of a window, and not withdrawn, by its start. */
    public List<Annotation> annotations(Instant from, Instant to) {
        return database
                .sql("select body from annotation where ends >= ? and starts <= ? order by starts, id")
                .params(Database.timestamp(from), Database.timestamp(to))
                .query((row, index) -> Json.MAPPER.readValue(row.getString("body"), Annotation.class))
                .list()
                .stream()
                .filter(annotation -> !annotation.withdrawn())
                .toList();
    }

    public Optional<Annotation> annotation(UUID id) {
        return database.sql("select body from annotation where id = ?")
                .param(id)
                .query((row, index) -> Json.MAPPER.readValue(row.getString("body"), Annotation.class))
                .optional();
    }

    /** Newest first. */
    public List<Entry> notes(Filter filter) {
        NoteRows rows = new NoteRows(database, filter.area(), filter.station(), filter.kinds());
        return new NoteSearch(rows, filter.from(), filter.limit())
                .run(filter.to(), filter.before()).stream()
                        .map(match -> new Entry(match.id(), match.area(), match.note()))
                        .toList();
    }

    /** The instant before which retention has removed history, if it has. */
    public Optional<Instant> horizon() {
        return database.sql("select horizon from journal_cut order by horizon desc limit 1")
                .query((row, index) -> Database.instant(row, "horizon"))
                .optional();
    }

    /** Where history begins: at the horizon, or else at the first input of any area. */
    public Optional<Instant> begins() {
        return horizon()
                .or(() -> database.sql("""
                        select first_at from journal_batch join area on area = id and number = 1
                        order by first_at limit 1""")
                        .query((row, index) -> Database.instant(row, "first_at"))
                        .optional());
    }

    /** The time of the last input of any area. */
    public Optional<Instant> end() {
        return database.sql("""
                        select last_at from journal_batch join area on area = id and number = batches
                        order by last_at desc limit 1""")
                .query((row, index) -> Database.instant(row, "last_at"))
                .optional();
    }
}
