package dc1520.server.journal;

import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import dc1520.server.core.Note;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * The content of a batch's copy: one line of JSON, then the inputs as the journal has them, all in zlib format.
 *
 * @param inputs a line for each
 */
record BatchCopyContent(Header header, List<String> inputs) {
    private static final int VERSION = 1;

    /**
     * What a replay of the inputs does not give.
     *
     * @param notes those of the server itself
     */
    record Header(int version, Progress progress, List<Note> notes, List<SetAside> setAside) {}

    static byte[] write(Batch batch) {
        Header header = new Header(VERSION, batch.progress, batch.serverNotes, batch.setAside);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
            out.write(Json.escaping(Json.MAPPER).writeValueAsBytes(header));
            out.write('\n');
            out.write(batch.encoder.inputs());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    static BatchCopyContent read(byte[] content) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(content))) {
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            Header header = Json.MAPPER.readValue(lines.get(0), Header.class);
            if (header.version() > VERSION) {
                throw new CannotRun("Kafka holds a copy of the journal that was written by a later release");
            }
            return new BatchCopyContent(header, lines.subList(1, lines.size()));
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
