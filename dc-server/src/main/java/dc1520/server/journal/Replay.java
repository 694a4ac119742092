package dc1520.server.journal;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.problem.CannotRun;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Input;
import dc1520.server.journal.internal.replay.CoreLoader;
import dc1520.server.journal.internal.replay.InputReader;
import dc1520.server.journal.internal.replay.ReplayPass;
import dc1520.server.journal.internal.replay.StartingPoint;
import dc1520.server.store.Database;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Rebuilds an area from its nearest snapshot and the inputs after it. No output is acted on, so nothing is sent again. */
public final class Replay {
    private static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");

    /** How far a recovery goes back past unreadable snapshots. The area has no controller while it runs. */
    private static final Duration RECOVERY_REACH = Duration.ofDays(7);

    /** The same limit for viewing the past. It is shorter, since somebody waits for the answer. */
    private static final Duration VIEWING_REACH = Duration.ofHours(6);

    private final Database database;
    private final LineVersions versions;
    private final InputReader reader;

    public Replay(Database database, Railway railway, InputLines lines) {
        this.database = database;
        versions = new LineVersions(database, railway);
        reader = new InputReader(database, lines.codec());
    }

    /**
     * The area after the last input of the journal, with where the replay started.
     *
     * @throws CannotRun if another version of the line has been put in force
     */
    public Footing recover(AreaId area) {
        versions.differing().ifPresent(newer -> {
            throw new CannotRun("version " + newer.id()
                    + " of the line is in force, and this server has other files. Restart it with that version");
        });
        ReplayPass pass = run(area, END_OF_TIME, RECOVERY_REACH);
        StartingPoint start = pass.start();
        return new Footing(start.batch(), pass.core(), start.unreadable(), start.forgotten(), pass.unreadInputs());
    }

    /** The area after every input up to and including this instant, on the line of that time. */
    public AreaCore at(AreaId area, Instant instant) {
        return run(area, instant, VIEWING_REACH).core();
    }

    /** What the area's screens showed at one instant, and each change up to another. */
    public Reel reel(AreaId area, Instant from, Instant to) {
        Optional<Instant> horizon = new Archive(database).horizon();
        if (horizon.filter(to::isBefore).isPresent()) {
            return new Reel(from, to, List.of(), List.of(), List.of(), extent(area), false, List.of(), horizon);
        }
        ReplayPass pass = start(area, from, VIEWING_REACH);
        ReelRecorder recorder = new ReelRecorder(pass, from, to);
        reader.read(area, pass.start().batch(), to, recorder::replay, pass::skip)
                .ifPresent(recorder::noteGapBefore);
        return recorder.reel(extent(area), horizon);
    }

    /**
     * Hands out every input of an area that the journal holds, in order, with the time that the core was given.
     *
     * @throws CannotRun at an input that cannot be read
     */
    public void inputs(AreaId area, BiConsumer<Instant, Input> take) {
        reader.read(area, 0, END_OF_TIME, (batch, timed) -> take.accept(timed.at(), timed.input()), (batch, cause) -> {
            throw new CannotRun("an input in batch " + batch + " of area " + area + " cannot be read", cause);
        });
    }

    private ReplayPass start(AreaId area, Instant from, Duration reach) {
        CoreLoader cores = new CoreLoader(database, versions::railway, area);
        return new ReplayPass(
                cores, StartingPoint.before(database, cores, from, reach, new Archive(database).horizon()));
    }

    private ReplayPass run(AreaId area, Instant until, Duration reach) {
        ReplayPass pass = start(area, until, reach);
        reader.read(area, pass.start().batch(), until, pass::take, pass::skip);
        return pass;
    }

    private Optional<Reel.Span> extent(AreaId area) {
        return database.sql("""
                        select least(greatest(opening.first_at, cut.horizon), closing.last_at) first_at, closing.last_at from area
                        cross join lateral (select max(batch) batch, max(horizon) horizon from journal_cut where area = id) cut
                        join journal_batch opening on opening.area = id and opening.number = coalesce(cut.batch, 1)
                        join journal_batch closing on closing.area = id and closing.number = batches
                        where id = ?""")
                .param(area.name())
                .query((row, index) ->
                        new Reel.Span(Database.instant(row, "first_at"), Database.instant(row, "last_at")))
                .optional();
    }
}
