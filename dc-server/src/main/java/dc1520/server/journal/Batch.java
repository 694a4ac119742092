package dc1520.server.journal;

import dc1520.server.area.AreaSnapshot;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Output;
import dc1520.server.journal.internal.format.TimedInput;
import dc1520.server.journal.internal.recovery.BatchCopy;
import dc1520.server.journal.internal.writing.BatchEncoder;
import dc1520.server.journal.internal.writing.BatchRows;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Some of an area's inputs in order, with their results. One thread fills it, seals it and then leaves it alone. */
public final class Batch {
    final BatchEncoder encoder;
    final BatchRows rows;
    final List<SetAside> setAside = new ArrayList<>();
    final List<Note> serverNotes = new ArrayList<>();
    final long number;
    final long epoch;
    Progress progress = Progress.NONE;
    Optional<AreaSnapshot> snapshot = Optional.empty();
    final CompletableFuture<Void> committed = new CompletableFuture<>();

    private final InputLines lines;
    private int size;
    private Instant firstAt = Instant.EPOCH;
    private Instant lastAt = Instant.EPOCH;

    Batch(long number, long epoch, InputLines lines) {
        this.number = number;
        this.epoch = epoch;
        this.lines = lines;
        encoder = new BatchEncoder(lines.codec());
        rows = new BatchRows(lines.storedRows());
    }

    public void add(Instant at, Input input, List<Output> outputs) {
        firstAt = size++ == 0 ? at : firstAt;
        lastAt = at;
        encoder.add(new TimedInput(at, input));
        rows.offer(input);
        for (Output output : outputs) {
            if (output instanceof Output.Noted noted) {
                encoder.add(noted.note());
            } else if (output instanceof Output.Show show) {
                rows.offer(show.view());
            }
        }
    }

    /** Adds a note of the server's own, which no input gives. */
    public void note(Note note) {
        serverNotes.add(note);
        encoder.add(note);
    }

    /** Encodes what has been added, if that is enough to be worthwhile. The bytes take far less of the heap. */
    public void pack() {
        encoder.packIfWorthwhile();
    }

    public void setAside(SetAside record) {
        setAside.add(record);
        rows.setAside(record.topic(), record.offset(), record.cause(), record.value());
    }

    /** Its place in the area's journal, from 1. */
    public long number() {
        return number;
    }

    /** The number of its inputs. A batch needs one at least. */
    public int size() {
        return size;
    }

    /** Closes it with the area's progress, and perhaps its state, after the last input. Gives the next batch. */
    public Batch seal(Progress reached, Optional<AreaSnapshot> state) {
        progress = reached;
        snapshot = state;
        return new Batch(number + 1, epoch, lines);
    }

    /** Runs the action on the journal's thread once this batch is committed, which may be never. It must not block. */
    public void whenCommitted(Runnable action) {
        committed.thenRun(action);
    }

    /** The copy of a sealed batch that Kafka keeps. Any thread may call it. */
    public BatchCopy copy(boolean inDatabase) {
        return new BatchCopy(epoch, number, inDatabase, BatchCopyContent.write(this));
    }

    Instant firstAt() {
        return firstAt;
    }

    Instant lastAt() {
        return lastAt;
    }
}
