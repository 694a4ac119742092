package dc1520.server.journal;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Area;
import dc1520.railway.wire.Topics;
import dc1520.server.area.AreaCore;
import dc1520.server.area.Succession;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import dc1520.server.journal.internal.recovery.BatchCopySource;
import dc1520.server.journal.internal.recovery.InheritedOffsets;
import dc1520.server.journal.internal.recovery.LineChangeCheck;
import dc1520.server.journal.internal.recovery.Restoration;
import dc1520.server.journal.internal.recovery.RollForwardResult;
import dc1520.server.store.Database;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Readies the journal for a server that is starting. If the line has changed, or the database was restored, every area
 * gets a batch that says so, with the state that carries over. It all commits at once, whichever server comes first.
 */
public final class Resumption {
    private static final Logger LOG = LoggerFactory.getLogger(Resumption.class);

    /**
     * The areas as the journal leaves them, on the version of the line that it ends with.
     *
     * @param rolledForward what was restored from Kafka for all of them together
     */
    private record Former(
            Railway railway,
            Map<AreaId, Footing> recovered,
            InheritedOffsets offsets,
            RollForwardResult rolledForward) {

        Map<AreaId, AreaCore> cores() {
            Map<AreaId, AreaCore> cores = new LinkedHashMap<>();
            recovered.forEach((area, footing) -> cores.put(area, footing.core()));
            return cores;
        }

        /** The recoveries of the former areas that this one succeeds. */
        List<Footing> predecessors(Area area) {
            return railway.line().areas().stream()
                    .filter(old -> LineChange.succeeds(area, old))
                    .flatMap(old -> Stream.ofNullable(recovered.get(old.id())))
                    .toList();
        }
    }

    private final Database database;
    private final Railway railway;
    private final LineVersions versions;
    private final BatchCopySource copies;

    private Resumption(Database database, Railway railway, BatchCopySource copies) {
        this.copies = copies;
        this.database = database;
        this.railway = railway;
        versions = new LineVersions(database, railway);
    }

    /** @throws CannotRun if the line is another altogether, or servers are still at work with its former version */
    public static LineVersions prepare(Database database, Railway railway, Instant now) {
        return prepare(database, railway, now, BatchCopySource.NONE);
    }

    /** The same, but a change of line first commits what the last servers left only in Kafka. */
    public static LineVersions prepare(Database database, Railway railway, Instant now, BatchCopySource copies) {
        Resumption resumption = new Resumption(database, railway, copies);
        database.transaction(() -> resumption.run(now));
        return resumption.versions;
    }

    private void run(Instant now) {
        database.sql("lock table line_version in exclusive mode").update();
        if (versions.all().isEmpty()) {
            versions.add(new Archive(database).begins().orElse(now));
        }
        Optional<LineVersions.Version> former = versions.differing();
        former.ifPresent(this::requireChangeable);
        Optional<Restoration> restored = Restoration.takeLatest(database);
        if (former.isPresent() || restored.isPresent()) {
            carryOver(now, former.isPresent(), restored);
        }
    }

    private void requireChangeable(LineVersions.Version former) {
        LineChangeCheck check = new LineChangeCheck(database, railway.line());
        check.requireSameLine(former.name(), former.stations());
        check.requireServersStopped(former.id());
    }

    /** Gives every area a batch with the state that it takes over, and puts a changed line in force. */
    private void carryOver(Instant clock, boolean changed, Optional<Restoration> restored) {
        List<LineVersions.Version> past = versions.all();
        InputLines lines = new InputLines(railway);
        Former former = recoverFormer(past, lines, restored.isPresent());
        levelEpochs(restored);
        Instant now = afterJournal(clock);
        Succession succession = new Succession(former.railway(), former.cores(), railway, restored.isPresent());

        int version = past.size() + (changed ? 1 : 0);
        List<Phrase> news = new ArrayList<>();
        restored.map(Restoration::note).ifPresent(news::add);
        former.rolledForward().note().ifPresent(news::add);
        if (changed) {
            news.add(putInForce(version, now));
        }
        for (Area area : railway.line().areas()) {
            Tenure tenure = Tenure.claim(database, lines, area.id());
            AreaCore core = succession.core(area.id());
            Batch batch = takeOver(tenure, core, former, news, now);
            succession.leftBehind(area.id(), now).forEach(batch::note);
            Progress progress = new Progress(
                    former.offsets().of(Topics.partition(railway.line(), area.id())),
                    restored.isPresent() ? List.of() : tenure.inherited().outbox());
            batch.seal(progress, Optional.of(core.snapshot()));
            appendSeam(tenure, batch, version);
        }
    }

    /** Claims every area that any version has had, and recovers those of the last. A backup is not rolled forward. */
    private Former recoverFormer(List<LineVersions.Version> past, InputLines lines, boolean restored) {
        Railway former = versions.railway(past.size());
        List<List<AreaId>> readers =
                past.stream().map(LineVersions.Version::areas).toList();
        Map<AreaId, Map<String, Long>> reached = new LinkedHashMap<>();
        Stream.concat(readers.stream().flatMap(List::stream), areas(railway))
                .distinct()
                .forEach(area -> reached.put(
                        area, Tenure.claim(database, lines, area).inherited().offsets()));

        Replay replay = new Replay(database, former, lines);
        Map<AreaId, Footing> recovered = new LinkedHashMap<>();
        List<RollForwardResult> results = new ArrayList<>();
        areas(former).forEach(area -> {
            Footing footing = replay.recover(area);
            recovered.put(area, footing);
            if (!restored) {
                Tenure tenure = Tenure.claim(database, lines, area);
                results.add(tenure.rollForward(footing.core(), copies, Topics.partition(former.line(), area), 0));
                reached.put(area, tenure.inherited().offsets());
            }
        });
        return new Former(
                former,
                recovered,
                new InheritedOffsets(readers, reached),
                restored ? RollForwardResult.AFTER_RESTORE : RollForwardResult.sum(results));
    }

    /** The clock's time, or just after the journal's last input if the clock has not passed that. */
    private Instant afterJournal(Instant clock) {
        Instant end = new Archive(database).end().orElse(clock);
        return clock.isAfter(end) ? clock : end.plusMillis(1);
    }

    /** Stores the present line as the next version, and gives the journal's note of that. */
    private Phrase putInForce(int version, Instant now) {
        versions.add(now);
        new DayPlans(database, railway).refit(now);
        LOG.info("Version {} of the line is now in force", version);
        return Phrase.of("system.line-changed", "version", version);
    }

    /** Gives the core its take-over and the alarms for what it may lack, and returns the batch that records them. */
    private Batch takeOver(Tenure tenure, AreaCore core, Former former, List<Phrase> news, Instant now) {
        Batch batch = tenure.firstBatch();
        Consumer<Input> feed = input -> batch.add(now, input, core.accept(now, input));
        feed.accept(new Input.TakeOver(tenure.epoch()));
        former.rolledForward().alarm().ifPresent(feed);
        // What a former area lacked is lacking wherever its stations have gone.
        List<Footing> predecessors = former.predecessors(railway.line().area(tenure.area()));
        predecessors.stream()
                .flatMap(footing -> footing.alarm().stream())
                .findFirst()
                .ifPresent(feed);
        Stream.concat(news.stream(), predecessors.stream().flatMap(footing -> footing.troubles().stream()))
                .forEach(text -> batch.note(Note.of(now, Note.Kind.SYSTEM, text)));
        return batch;
    }

    /** Commits the batch as a seam: a replay takes the state from its snapshot, on this version of the line. */
    private void appendSeam(Tenure tenure, Batch batch, int version) {
        tenure.append(List.of(batch));
        database.sql("insert into journal_seam values (?, ?, ?)")
                .params(tenure.area().name(), batch.number, version)
                .update();
    }

    /**
     * A gateway refuses an epoch below the highest that it has seen, from whichever area its station was in. After a
     * restore that may be any epoch of the lost database, or of an earlier restore, so the count goes on from the time.
     */
    private void levelEpochs(Optional<Restoration> restored) {
        database.sql("update area set epoch = greatest((select max(epoch) from area), ?)")
                .param(restored.map(backup -> backup.at().toEpochMilli()).orElse(0L))
                .update();
    }

    private static Stream<AreaId> areas(Railway railway) {
        return railway.line().areas().stream().map(Area::id);
    }
}
