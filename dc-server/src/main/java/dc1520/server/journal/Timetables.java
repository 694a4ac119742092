package dc1520.server.journal;

import dc1520.railway.problem.BadInput;
import dc1520.railway.timetable.Holidays;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.TimetableFile;
import dc1520.server.plan.TimetableImport;
import dc1520.server.store.Database;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Which timetable holds on which day: the line folder's, until an import takes its place. */
public final class Timetables {
    /** The edition that the line folder's timetable counts as. An import's edition is its id. */
    public static final long FOLDER = 0;

    private static final Logger LOG = LoggerFactory.getLogger(Timetables.class);
    private static final int EDITIONS_REMEMBERED = 3;

    private final Database database;
    private final Timetable folder;
    private final Holidays holidays;
    private final Map<Long, Timetable> read = new LinkedHashMap<>();
    private volatile List<TimetableImport> imports = List.of();

    public Timetables(Database database, Timetable folder) {
        this(database, folder, Holidays.NONE);
    }

    /** @param holidays the line's, which imported timetables observe as the folder's does */
    Timetables(Database database, Timetable folder, Holidays holidays) {
        this.database = database;
        this.holidays = holidays;
        this.folder = folder;
        holidays.warnings().forEach(warning -> LOG.warn("{}", warning));
        folder.warnings().forEach(warning -> LOG.warn("{}", warning));
        refresh();
    }

    /** Oldest first, as of the last {@link #refresh}. */
    public List<TimetableImport> imports() {
        return imports;
    }

    /** Learns of imports that were made through other servers. */
    public void refresh() {
        List<TimetableImport> stored = database.sql(
                        "select id, starts, file, author, at from timetable_import order by id")
                .query((row, index) -> new TimetableImport(
                        row.getLong("id"),
                        row.getObject("starts", LocalDate.class),
                        row.getString("file"),
                        row.getString("author"),
                        Database.instant(row, "at")))
                .list();
        synchronized (this) {
            if (stored.size() > imports.size()) {
                imports = List.copyOf(stored);
            }
        }
    }

    /** Stores an import with its file. If another has taken its id meanwhile, it stores nothing and gives false. */
    public boolean add(TimetableImport given, byte[] content) {
        return add(given, content, Optional.empty());
    }

    /** The same under the id of the request that asks for it, which is stored only once. */
    public boolean add(TimetableImport given, byte[] content, Optional<UUID> request) {
        int stored = database.sql(
                        "insert into timetable_import values (?, ?, ?, ?, ?, ?, ?::uuid) on conflict do nothing")
                .params(given.id(), given.from(), given.file(), given.author(), Database.timestamp(given.at()), content)
                .param(request.map(UUID::toString).orElse(null))
                .update();
        refresh();
        return stored == 1;
    }

    /** The import that a request has made, if it has. */
    public Optional<TimetableImport> madeBy(UUID request) {
        Optional<Long> id = database.sql("select id from timetable_import where request = ?")
                .param(request)
                .query(Long.class)
                .optional();
        refresh();
        return imports.stream()
                .filter(each -> id.equals(Optional.of(each.id())))
                .findFirst();
    }

    /** Whether an import was made of this very file. */
    public boolean holds(TimetableImport made, byte[] content) {
        return database.sql("select content = ? from timetable_import where id = ?")
                .params(content, made.id())
                .query(Boolean.class)
                .single();
    }

    /** The edition in force on a service day. It needs no database. */
    public long edition(LocalDate day) {
        return imports.stream()
                .filter(each -> !each.from().isAfter(day))
                .mapToLong(TimetableImport::id)
                .max()
                .orElse(FOLDER);
    }

    /** The timetable in force on a service day. */
    public Timetable on(LocalDate day) {
        return of(edition(day));
    }

    Timetable of(long edition) {
        if (edition == FOLDER) {
            return folder;
        }
        synchronized (read) {
            Timetable timetable = read.computeIfAbsent(edition, this::parse);
            if (read.size() > EDITIONS_REMEMBERED) {
                read.remove(read.keySet().iterator().next());
            }
            return timetable;
        }
    }

    /** Should a later release refuse the file, an empty plan is seen at once, whereas an outdated one would mislead. */
    private Timetable parse(long edition) {
        try {
            Timetable timetable = database.sql("select file, content from timetable_import where id = ?")
                    .param(edition)
                    .query((row, index) -> TimetableFile.read(row.getString("file"), row.getBytes("content")))
                    .single()
                    .observing(holidays);
            timetable.warnings().forEach(warning -> LOG.warn("Imported timetable {}: {}", edition, warning));
            return timetable;
        } catch (BadInput unreadable) {
            LOG.error(
                    "Imported timetable {} can no longer be read. Import it anew: {}",
                    edition,
                    unreadable.getMessage());
            return Timetable.EMPTY;
        }
    }
}
