package dc1520.server.journal.internal.format;

import dc1520.railway.wire.Json;
import dc1520.server.area.AreaSnapshot;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Writes and reads a snapshot as the journal stores it: JSON in gzip format. */
public final class SnapshotCodec {
    /** A snapshot is packed while the area's commands wait for their commit, so speed counts for more than size. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 14);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }

    private SnapshotCodec() {}

    public static OutputStream packing(OutputStream out) throws IOException {
        return new QuickGzip(out);
    }

    public static byte[] pack(AreaSnapshot snapshot) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = packing(bytes)) {
            Json.MAPPER.writeValue(out, snapshot);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    public static AreaSnapshot unpack(byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return Json.MAPPER.readValue(in, AreaSnapshot.class);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
