package dc1520.railway.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes comma-separated rows. Text that a spreadsheet would run as a formula gets an apostrophe in front, which
 * {@link Table} takes off again.
 */
public final class CsvWriter {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);
    private static final Pattern FORMULA = Pattern.compile("'*\\s*[-=+@＝＋－＠]|'*[\\t\\r]");
    private static final Pattern HARMLESS = Pattern.compile("[-+]|[-+]?\\d+(\\.\\d+)?");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^[#\\s]|\\s$");

    private final Appendable out;

    public CsvWriter(Appendable out) {
        this.out = out;
    }

    /** Writes each cell as its text; an {@link Optional} as its value or nothing. */
    public CsvWriter row(Object... cells) {
        return row(Arrays.asList(cells));
    }

    public CsvWriter row(List<?> cells) {
        try {
            out.append(cells.stream().map(CsvWriter::cell).collect(Collectors.joining(",", "", "\n")));
            return this;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** An instant as tables give it, such as 2026-03-01T07:05:00+03:00, or nothing. */
    public static String time(Optional<Instant> instant, ZoneId zone) {
        return instant.map(at -> TIME.format(at.atZone(zone))).orElse("");
    }

    private static String cell(Object value) {
        String text = value instanceof Optional<?> optional
                ? optional.map(Object::toString).orElse("")
                : value.toString();
        if (text.chars().allMatch(Character::isLetterOrDigit)) {
            return text;
        }
        String guarded = runsAsFormula(text) ? "'" + text : text;
        return NEEDS_QUOTES.matcher(guarded).find() ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }

    private static boolean runsAsFormula(String text) {
        return FORMULA.matcher(text).lookingAt() && !HARMLESS.matcher(text).matches();
    }

    /** Undoes the apostrophe, and the ="007" by which exports keep a spreadsheet from dropping zeros. */
    static String unguard(String cell) {
        if (cell.length() > 2 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1) {
            return cell.substring(2, cell.length() - 1);
        }
        return cell.startsWith("'") && runsAsFormula(cell) ? cell.substring(1) : cell;
    }
}
