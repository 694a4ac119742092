package dc1520.server.print;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A font from the class path, with the width of each character that it has. */
final class FontFile {
    private static final Logger LOG = LoggerFactory.getLogger(FontFile.class);

    private final byte[] trueType;
    private final Map<Integer, Float> widths = new HashMap<>();

    private FontFile(byte[] trueType) throws IOException {
        this.trueType = trueType;
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(trueType))) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            for (int character = 0; character <= Character.MAX_VALUE; character++) {
                int glyph = glyphs.getGlyphId(character);
                if (glyph != 0) {
                    widths.put(character, (float) font.getAdvanceWidth(glyph) / font.getUnitsPerEm());
                }
            }
        }
    }

    /** Reads a TrueType or WOFF resource. A build without the browser application lacks the fonts that come with it. */
    static Optional<FontFile> find(String resource) {
        try (InputStream in = FontFile.class.getResourceAsStream(resource)) {
            if (in == null) {
                LOG.warn("This build lacks the font {}, so a PDF has question marks for its letters.", resource);
                return Optional.empty();
            }
            byte[] content = in.readAllBytes();
            return Optional.of(new FontFile(resource.endsWith(".woff") ? WoffFile.trueType(content) : content));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    InputStream open() {
        return new ByteArrayInputStream(trueType);
    }

    boolean has(int character) {
        return widths.containsKey(character);
    }

    /** As a share of the size. */
    double width(int character) {
        return Objects.requireNonNull(widths.get(character));
    }
}
