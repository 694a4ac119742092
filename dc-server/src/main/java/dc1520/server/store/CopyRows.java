package dc1520.server.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collection;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Rows in the binary form of PostgreSQL's COPY, in which no text needs escaping. Give each row's columns in order. */
public final class CopyRows {
    private static final byte[] SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', (byte) 0xFF, '\r', '\n', 0};
    private static final Instant POSTGRESQL_EPOCH = Instant.parse("2000-01-01T00:00:00Z");
    private static final int NONE = -1;

    private ByteBuffer bytes = ByteBuffer.allocate(1 << 14);
    private short columns;

    private CopyRows() {}

    static <T> ByteBuffer of(Collection<T> items, BiConsumer<T, CopyRows> columns) {
        CopyRows rows = new CopyRows();
        // No flags, and no extension of the header.
        rows.bytes.put(SIGNATURE).putInt(0).putInt(0);
        for (T item : items) {
            int start = rows.bytes.position();
            rows.room(Short.BYTES).putShort((short) 0);
            rows.columns = 0;
            columns.accept(item, rows);
            rows.bytes.putShort(start, rows.columns);
        }
        rows.room(Short.BYTES).putShort((short) NONE);
        return rows.bytes.flip();
    }

    public CopyRows text(@Nullable String value) {
        if (value != null) {
            return utf8(value.getBytes(StandardCharsets.UTF_8));
        }
        column(0).putInt(NONE);
        return this;
    }

    /** A text that is encoded already. */
    public CopyRows utf8(byte[] text) {
        column(text.length).putInt(text.length).put(text);
        return this;
    }

    public CopyRows bigint(long value) {
        column(Long.BYTES).putInt(Long.BYTES).putLong(value);
        return this;
    }

    /** With a time zone, and cut to the microseconds that PostgreSQL keeps. */
    public CopyRows timestamp(Instant value) {
        return bigint(
                (value.getEpochSecond() - POSTGRESQL_EPOCH.getEpochSecond()) * 1_000_000 + value.getNano() / 1000);
    }

    private ByteBuffer column(int length) {
        columns++;
        return room(Integer.BYTES + length);
    }

    private ByteBuffer room(int wanted) {
        if (bytes.remaining() < wanted) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity() + wanted).put(bytes.flip());
        }
        return bytes;
    }
}
