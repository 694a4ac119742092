package dc1520.server.print;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Liberation Sans, which PDFBox carries under the SIL Open Font License. It has Cyrillic, and the widths of Arial. */
final class Typeface {
    static final String FAMILY = "'Liberation Sans', Arial, Helvetica, sans-serif";

    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final float ABSENT = -1;

    /** Of each character, as a share of the size. */
    private static final float[] WIDTHS = measure();

    private Typeface() {}

    static InputStream open() {
        return Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE), FILE);
    }

    /** The text on one line, with a question mark for each character that the font lacks. */
    static String printable(String text) {
        StringBuilder printed = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(character -> {
            if (Character.isWhitespace(character) || Character.isISOControl(character)) {
                printed.append(' ');
            } else if (Character.getType(character) != Character.FORMAT) {
                printed.append(character < WIDTHS.length && WIDTHS[character] != ABSENT ? (char) character : '?');
            }
        });
        return printed.toString();
    }

    static double width(String text, double size) {
        return size
                * printable(text)
                        .chars()
                        .mapToDouble(character -> WIDTHS[character])
                        .sum();
    }

    /** The text, or as much of it as fits before an ellipsis. */
    static String shortened(String text, double size, double room) {
        String whole = printable(text);
        return width(whole, size) <= room
                ? whole
                : whole.substring(0, fitting(whole, size, room - size)).stripTrailing() + "…";
    }

    /** Breaks at spaces, and inside a word that is longer than a line. */
    static List<String> wrapped(String text, double size, double room) {
        List<String> lines = new ArrayList<>();
        String rest = printable(text).strip();
        while (!rest.isEmpty()) {
            int end = Math.max(1, fitting(rest, size, room));
            int space = rest.lastIndexOf(' ', end);
            int cut = end < rest.length() && space > 0 ? space : end;
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).stripLeading();
        }
        return lines;
    }

    private static int fitting(String printable, double size, double room) {
        double used = 0;
        for (int i = 0; i < printable.length(); i++) {
            used += size * WIDTHS[printable.charAt(i)];
            if (used > room) {
                return i;
            }
        }
        return printable.length();
    }

    private static float[] measure() {
        try (InputStream in = open();
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            float[] widths = new float[Character.MAX_VALUE + 1];
            for (int character = 0; character < widths.length; character++) {
                int glyph = glyphs.getGlyphId(character);
                widths[character] = glyph == 0 ? ABSENT : (float) font.getAdvanceWidth(glyph) / font.getUnitsPerEm();
            }
            return widths;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
