package dc1520.server.journal.internal.writing;

import dc1520.railway.id.StationId;
import dc1520.server.core.Note;
import dc1520.server.journal.internal.format.ChainLink;
import dc1520.server.journal.internal.format.InputCodec;
import dc1520.server.journal.internal.format.NoteSeries;
import dc1520.server.journal.internal.format.TimedInput;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Encodes a batch's inputs and notes as the bytes that are hashed and stored. Once it is sealed, any thread may read
 * them.
 */
public final class BatchEncoder {

    /** Writing costs less for each input when many are written together. */
    private static final int INPUTS_AT_ONCE = 50;

    private final InputCodec codec;
    private final List<TimedInput> freshInputs = new ArrayList<>();
    private final List<Note> freshNotes = new ArrayList<>();
    private final List<byte[]> inputs = new ArrayList<>();
    private final List<NoteSeries> notes = new ArrayList<>();
    private final Map<Optional<StationId>, NoteSeries> latest = new HashMap<>();

    public BatchEncoder(InputCodec codec) {
        this.codec = codec;
    }

    public void add(TimedInput input) {
        freshInputs.add(input);
    }

    public void add(Note note) {
        freshNotes.add(note);
    }

    public void packIfWorthwhile() {
        if (freshInputs.size() >= INPUTS_AT_ONCE) {
            pack();
        }
    }

    /** Encodes what has been added since the last time. */
    private void pack() {
        if (!freshInputs.isEmpty()) {
            inputs.add(codec.write(freshInputs));
            freshInputs.clear();
        }
        for (Note note : freshNotes) {
            NoteSeries series = latest.get(note.station());
            if (series == null || !series.add(note)) {
                series = new NoteSeries(note);
                latest.put(note.station(), series);
                notes.add(series);
            }
        }
        freshNotes.clear();
    }

    public synchronized byte[] inputs() {
        pack();
        ByteBuffer all = ByteBuffer.allocate(
                inputs.stream().mapToInt(part -> part.length).sum());
        inputs.forEach(all::put);
        return all.array();
    }

    public synchronized List<ChainLink.NoteRow> notes() {
        pack();
        return notes.stream().map(NoteSeries::row).toList();
    }
}
