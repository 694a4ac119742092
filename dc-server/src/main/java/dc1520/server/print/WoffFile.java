package dc1520.server.print;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.InflaterInputStream;

/** Unpacks a WOFF 1 web font into the TrueType file that it was made from, which is what PDFBox reads. */
final class WoffFile {
    private static final int FLAVOUR = 4;
    private static final int TABLE_COUNT = 12;
    private static final int UNPACKED_SIZE = 16;
    private static final int DIRECTORY = 44;
    private static final int TRUE_TYPE_DIRECTORY = 12;
    private static final int TRUE_TYPE_ENTRY = 16;

    private WoffFile() {}

    static byte[] trueType(byte[] woff) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(woff);
        int tables = in.getShort(TABLE_COUNT);
        int searched = Integer.highestOneBit(tables);
        ByteBuffer out = ByteBuffer.allocate(in.getInt(UNPACKED_SIZE))
                .putInt(in.getInt(FLAVOUR))
                .putShort((short) tables)
                .putShort((short) (searched * TRUE_TYPE_ENTRY))
                .putShort((short) Integer.numberOfTrailingZeros(searched))
                .putShort((short) ((tables - searched) * TRUE_TYPE_ENTRY));
        in.position(DIRECTORY);
        int next = TRUE_TYPE_DIRECTORY + tables * TRUE_TYPE_ENTRY;
        for (int i = 0; i < tables; i++) {
            int tag = in.getInt();
            int offset = in.getInt();
            int packed = in.getInt();
            int length = in.getInt();
            out.putInt(tag).putInt(in.getInt()).putInt(next).putInt(length);
            InputStream stored = new ByteArrayInputStream(woff, offset, packed);
            try (InputStream table = packed < length ? new InflaterInputStream(stored) : stored) {
                out.put(next, table.readNBytes(length));
            }
            // Each table starts on a multiple of four bytes.
            next += (length + 3) / 4 * 4;
        }
        return out.array();
    }
}
