package dc1520.server.print;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Measures and fits the text of a print. Each character is set in the first font that has it: Liberation Sans, which
 * PDFBox carries and which has Cyrillic and the widths of Arial, then Noto Sans Georgian and Noto Sans Armenian, which
 * the browser application carries. All are under the SIL Open Font License.
 */
final class TextLayout {
    static final String FAMILY =
            "'Liberation Sans', Arial, Helvetica, 'Noto Sans Georgian', 'Noto Sans Armenian', sans-serif";

    private static final List<FontFile> FONTS = Stream.of(
                    "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf",
                    "/fonts/noto-sans-georgian/files/noto-sans-georgian-georgian-400-normal.woff",
                    "/fonts/noto-sans-armenian/files/noto-sans-armenian-armenian-400-normal.woff")
            .flatMap(resource -> FontFile.find(resource).stream())
            .toList();

    /** The room that is left for a character which only a viewer's own fonts may have, as a share of the size. */
    private static final double UNKNOWN_WIDTH = 1;

    /** A piece of text that one font has. */
    record Run(FontFile font, String text) {}

    private TextLayout() {}

    /** The text on one line, with a question mark for each code that is no character. */
    static String printable(String text) {
        StringBuilder printed = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(character -> {
            int type = Character.getType(character);
            if (Character.isWhitespace(character) || Character.isISOControl(character)) {
                printed.append(' ');
            } else if (type != Character.FORMAT) {
                printed.appendCodePoint(type == Character.SURROGATE || type == Character.UNASSIGNED ? '?' : character);
            }
        });
        return printed.toString();
    }

    /** Printable text cut up by font, with a question mark for each character that no font has. */
    static List<Run> runs(String printable) {
        List<Run> runs = new ArrayList<>();
        printable.codePoints().map(each -> font(each).isPresent() ? each : '?').forEach(character -> {
            FontFile font = font(character).orElseThrow();
            boolean goesOn = !runs.isEmpty() && runs.get(runs.size() - 1).font().equals(font);
            String before = goesOn ? runs.remove(runs.size() - 1).text() : "";
            runs.add(new Run(font, before + Character.toString(character)));
        });
        return runs;
    }

    static double width(String text, double size) {
        return size
                * printable(text).codePoints().mapToDouble(TextLayout::width).sum();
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
            int end = Math.max(rest.offsetByCodePoints(0, 1), fitting(rest, size, room));
            int space = rest.lastIndexOf(' ', end);
            int cut = end < rest.length() && space > 0 ? space : end;
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).stripLeading();
        }
        return lines;
    }

    private static int fitting(String printable, double size, double room) {
        double used = 0;
        for (int i = 0; i < printable.length(); i = printable.offsetByCodePoints(i, 1)) {
            used += size * width(printable.codePointAt(i));
            if (used > room) {
                return i;
            }
        }
        return printable.length();
    }

    private static double width(int character) {
        return font(character).map(font -> font.width(character)).orElse(UNKNOWN_WIDTH);
    }

    private static Optional<FontFile> font(int character) {
        return FONTS.stream().filter(font -> font.has(character)).findFirst();
    }
}
