package dc1520.server.journal;

import dc1520.railway.id.StationId;
import dc1520.railway.wire.Json;
import dc1520.server.core.Note;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.ObjectWriter;

/** A batch's inputs and notes as the bytes that are hashed and stored. */
final class Transcript {

    /** Surrogates are escaped, since one without its pair has no form in UTF-8. */
    private static final ObjectWriter NOTES =
            Json.MAPPER.writerFor(Note.class).without(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8);

    private final InputLines lines;
    private final List<InputLines.Timed> freshInputs = new ArrayList<>();
    private final List<Note> freshNotes = new ArrayList<>();
    private final List<byte[]> inputs = new ArrayList<>();
    private final List<ChainLink.NoteRow> notes = new ArrayList<>();

    Transcript(InputLines lines) {
        this.lines = lines;
    }

    void add(InputLines.Timed input) {
        freshInputs.add(input);
    }

    void add(Note note) {
        freshNotes.add(note);
    }

    /** Writes down what has been added since the last call. */
    void pack() {
        if (!freshInputs.isEmpty()) {
            inputs.add(lines.write(freshInputs));
            freshInputs.clear();
        }
        List<ChainLink.NoteRow> rows = new ArrayList<>(freshNotes.size());
        for (Note note : freshNotes) {
            String station = note.station().map(StationId::name).orElse(null);
            rows.add(new ChainLink.NoteRow(note.at(), note.kind().name(), station, NOTES.writeValueAsBytes(note)));
        }
        notes.addAll(rows);
        freshNotes.clear();
    }

    byte[] inputs() {
        pack();
        ByteBuffer all = ByteBuffer.allocate(
                inputs.stream().mapToInt(part -> part.length).sum());
        inputs.forEach(all::put);
        return all.array();
    }

    List<ChainLink.NoteRow> notes() {
        pack();
        return notes;
    }
}
