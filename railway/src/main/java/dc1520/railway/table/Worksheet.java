package dc1520.railway.table;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** A visible sheet of an XLSX workbook. Times become text such as 7:05:00, and dates 2026-03-01T07:05. */
record Worksheet(String name, List<RawRow> rows) implements Sheet {
    static final int MAX_UNPACKED_BYTES = 128 << 20;
    static final int MAX_COLUMNS = 256;
    private static final int MAX_CELLS = 5_000_000;
    private static final int SECONDS_IN_DAY = 86_400;

    /** A time value of more days than this is a date. */
    private static final int LONGEST_DURATION_DAYS = 30;

    /** The built-in format mm:ss.0. */
    private static final int MINUTES_AND_TENTHS = 47;

    private static final Pattern DATE_1904 = Pattern.compile("\\sdate1904\\s*=\\s*[\"'](1|true)[\"']");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?!h+\\])[^\\]]*\\]");
    private static final Pattern TIME_FIELDS = Pattern.compile("[hsdy]");

    /** @param repeated which merged cells are to stand in each of their columns */
    static List<Sheet> readAll(String file, byte[] content, Optional<Predicate<String>> repeated) {
        Archive archive = Archive.open(file, content);
        if (!archive.isWorkbook()) {
            throw new BadInput(
                    new Place(file, 0), "this archive is not an XLSX workbook; save the table as XLSX or CSV");
        }
        archive.requireUnpackedWithin(MAX_UNPACKED_BYTES);
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
            var visible = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == org.dhatim.fastexcel.reader.SheetVisibility.VISIBLE)
                    .toList();
            LocalDate epoch = countsFrom1904(archive) ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            List<Sheet> sheets = new ArrayList<>();
            for (var sheet : visible) {
                String name = visible.size() == 1 ? file : file + "[" + sheet.getName() + "]";
                List<RawRow> rows = rows(name, sheet, MAX_CELLS / visible.size(), epoch);
                repeated.ifPresent(which -> MergedCells.repeat(archive, sheet.getId(), rows, which));
                sheets.add(new Worksheet(name, rows));
            }
            return sheets;
        } catch (BadInput refused) {
            throw refused;
        } catch (IOException | RuntimeException damaged) {
            throw new BadInput(new Place(file, 0), "the workbook is damaged: " + damaged.getMessage());
        }
    }

    /** The library's own answer misses the value 1, which is what Excel writes. */
    private static boolean countsFrom1904(Archive archive) {
        return archive.paths().stream()
                .filter(path -> path.matches("xl/workbook\\d*\\.xml"))
                .map(path -> new String(archive.read(path, MAX_UNPACKED_BYTES), StandardCharsets.UTF_8))
                .anyMatch(DATE_1904.asPredicate());
    }

    private static List<RawRow> rows(
            String name, org.dhatim.fastexcel.reader.Sheet sheet, int maxCells, LocalDate epoch) throws IOException {
        List<RawRow> rows = new ArrayList<>();
        int cells = 0;
        try (var stream = sheet.openStream()) {
            for (var each = stream.iterator(); each.hasNext(); ) {
                var row = each.next();
                cells += row.getCellCount() + 1;
                if (cells > maxCells) {
                    throw new BadInput(
                            new Place(name, row.getRowNum()), "the sheet has more than " + maxCells + " cells");
                }
                rows.add(new RawRow(
                        row.getRowNum(),
                        row.stream()
                                .limit(MAX_COLUMNS)
                                .map(cell -> text(cell, epoch))
                                .toList()));
            }
        }
        return rows;
    }

    private static String text(@Nullable Cell cell, LocalDate epoch) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return RawRow.trim(Normalizer.normalize(cell.getValue().toString(), Normalizer.Form.NFC));
        }
        if (Math.abs(number.scale()) > 40) {
            return number.toString();
        }
        if (number.signum() < 0 || !showsTime(cell)) {
            return number.round(new MathContext(15)).stripTrailingZeros().toPlainString();
        }
        long seconds = Math.round(number.doubleValue() * SECONDS_IN_DAY);
        if (number.doubleValue() > LONGEST_DURATION_DAYS) {
            return epoch.atStartOfDay().plusSeconds(seconds).toString();
        }
        if (showsTenths(cell) && seconds < 3600) {
            long tenths = Math.round(number.doubleValue() * SECONDS_IN_DAY * 10);
            return String.format(Locale.ROOT, "%d:%02d.%d", tenths / 600, tenths / 10 % 60, tenths % 10);
        }
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** A spreadsheet takes a typed 8:10,5 for minutes and seconds, and shows it as typed. */
    private static boolean showsTenths(Cell cell) {
        return Objects.equals(cell.getDataFormatId(), MINUTES_AND_TENTHS)
                || Objects.requireNonNullElse(cell.getDataFormatString(), "").matches("(?i)mm?:ss[.,]0(;@)?");
    }

    private static boolean showsTime(Cell cell) {
        Integer builtIn = cell.getDataFormatId();
        if (builtIn != null && ((builtIn >= 14 && builtIn <= 22) || (builtIn >= 45 && builtIn <= 47))) {
            return true;
        }
        String format =
                Objects.requireNonNullElse(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT);
        return TIME_FIELDS.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }

    @Override
    public Iterator<RawRow> iterator() {
        return rows.iterator();
    }
}
