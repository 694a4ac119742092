package dc1520.server.journal;

import dc1520.server.area.AreaSnapshot;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Output;
import dc1520.server.journal.internal.BatchCopy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Some of an area's inputs in order, with their results. One thread fills it, seals it and then leaves it alone. */
public final class Batch {
    final Transcript transcript;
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
        transcript = new Transcript(lines);
        rows = new BatchRows(lines.storedRows());
    }

    public void add(Instant at, Input input, List<Output> outputs) {
        firstAt = size++ == 0 ? at : firstAt;
        lastAt = at;
        transcript.add(new InputLines.Timed(at, input));
        rows.offer(input);
        for (Output output : outputs) {
            if (output instanceof Output.Noted noted) {
                transcript.add(noted.note());
            } else if (output instanceof Output.Show show) {
                rows.offer(show.view());
            }
        }
    }

    /** Adds something that the server itself has to say. */
    public void note(Note note) {
        serverNotes.add(note);
        transcript.add(note);
    }

    /** Lets it turn what has been added into bytes before the commit. They take far less of the heap. */
    public void pack() {
        transcript.packIfWorthwhile();
    }

    public void setAside(SetAside record) {
        setAside.add(record);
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

    /** What Kafka keeps of a sealed batch. Any thread may ask. */
    public BatchCopy copy(boolean inDatabase) {
        return new BatchCopy(epoch, number, inDatabase, BatchContent.write(this));
    }

    Instant firstAt() {
        return firstAt;
    }

    Instant lastAt() {
        return lastAt;
    }
}
