package dc1520.server.journal.internal.format;

import dc1520.railway.id.StationId;
import dc1520.railway.wire.Json;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectWriter;

/**
 * The notes in one row of the journal. A row costs PostgreSQL far more than its text does, so a station's indications
 * that follow one another share one. The first is a line of JSON. Each other is a line with an array of its nanoseconds
 * after the first and its phrase's values.
 */
public final class NoteSeries {

    /** No note lies further before the last of its row. Searches rely on that, so it may never be lowered. */
    public static final Duration SPAN = Duration.ofMinutes(1);

    /** A row of this many notes stays below the size at which PostgreSQL spends time on compressing it. */
    private static final int MOST_NOTES = 24;

    private static final ObjectWriter WRITER = Json.escaping(Json.MAPPER);

    private final Note first;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream(512);
    private Instant last;
    private int size = 1;

    public NoteSeries(Note first) {
        this.first = first;
        last = first.at();
        body.writeBytes(WRITER.writeValueAsBytes(first));
    }

    /** Takes the note if it belongs here, and tells whether it did. */
    public boolean add(Note note) {
        Duration after = Duration.between(first.at(), note.at());
        if (size == MOST_NOTES || note.at().isBefore(last) || after.compareTo(SPAN) > 0 || !repeats(note)) {
            return false;
        }
        List<Object> line = new ArrayList<>(List.of(after.toNanos()));
        line.addAll(note.text().values().values());
        body.write('\n');
        body.writeBytes(WRITER.writeValueAsBytes(line));
        last = note.at();
        size++;
        return true;
    }

    public ChainLink.NoteRow row() {
        String station = first.station().map(StationId::name).orElse(null);
        return new ChainLink.NoteRow(last, first.kind().name(), station, body.toByteArray());
    }

    public static List<Note> read(String body) {
        Iterator<String> lines = body.lines().iterator();
        Note first = Json.MAPPER.readValue(lines.next(), Note.class);
        List<Note> notes = new ArrayList<>(List.of(first));
        while (lines.hasNext()) {
            Iterator<JsonNode> line = Json.MAPPER.readTree(lines.next()).iterator();
            Instant at = first.at().plusNanos(line.next().asLong());
            Map<String, String> values = new LinkedHashMap<>();
            first.text()
                    .values()
                    .keySet()
                    .forEach(blank -> values.put(blank, line.next().asString()));
            Phrase text = new Phrase(first.text().code(), values);
            notes.add(new Note(at, first.kind(), first.station(), first.author(), text, first.cause()));
        }
        return notes;
    }

    public static int count(byte[] body) {
        int notes = 1;
        for (byte each : body) {
            notes += each == '\n' ? 1 : 0;
        }
        return notes;
    }

    private boolean repeats(Note note) {
        return note.kind() == Note.Kind.INDICATION
                && note.kind() == first.kind()
                && note.station().equals(first.station())
                && note.author().equals(first.author())
                && note.cause().equals(first.cause())
                && note.text().code().equals(first.text().code())
                && Arrays.equals(blanks(note), blanks(first));
    }

    private static Object[] blanks(Note note) {
        return note.text().values().keySet().toArray();
    }
}
