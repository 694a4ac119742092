package dc1520.railway.table;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A user's CSV or XLSX table. The content decides the format, encoding and separator, and the headings decide the
 * columns. Titles above the headings, empty rows, unknown columns and lines that start with "# " are passed over. Of a
 * workbook, every visible sheet that has the headings is read. Every fault is a {@link BadInput}.
 */
public final class Table {
    private final List<HeaderRow> headers;
    private final List<Problem> unreadSheets;

    private Table(List<HeaderRow> headers, List<Problem> unreadSheets) {
        headers.forEach(HeaderRow::check);
        this.headers = headers;
        this.unreadSheets = unreadSheets;
    }

    public static Table read(Path file, List<Column> columns) {
        return read(file.toString(), TextFile.bytes(file, TextFile.MAX_BYTES), columns);
    }

    /** Reads content that goes by this name in messages. */
    public static Table read(String name, byte[] content, List<Column> columns) {
        return read(name, content, columns, List.of());
    }

    /** The same, but a title or a sheet that has none of these columns gives way to headings that have one. */
    public static Table read(String name, byte[] content, List<Column> columns, List<Column> oneOf) {
        requireReadable(name, content);
        if (!Archive.isZip(content)) {
            return parse(name, TextFile.decode(name, content), columns, oneOf);
        }
        List<HeaderRow> found = headers(name, Worksheet.readAll(name, content, Optional.empty()), columns, oneOf);
        List<HeaderRow> complete = found.stream()
                .filter(header -> header.missing().isEmpty() && header.hasOneOf(oneOf))
                .toList();
        if (complete.isEmpty()) {
            return new Table(List.of(Collections.min(found, HeaderRow.BEST_FIRST)), List.of());
        }
        return new Table(
                complete,
                found.stream()
                        .filter(header -> header.missing().isEmpty() && !header.hasOneOf(oneOf))
                        .map(header -> Problem.warning(
                                header.row(header.cells()).place(),
                                "no column is headed '" + oneOf.get(0).name() + "', so this sheet is not read"))
                        .toList());
    }

    /**
     * The rows that are not empty, for a table whose columns no headings can name: those of each visible sheet, or of
     * the text split at each separator that it may have.
     *
     * @param repeated which cells that are merged along a row, other than from its first column, stand in each column
     */
    public static List<Iterable<Row>> grids(String name, byte[] content, Predicate<String> repeated) {
        requireReadable(name, content);
        List<Sheet> sheets = Archive.isZip(content)
                ? Worksheet.readAll(name, content, Optional.of(repeated))
                : CsvSheet.readings(name, TextFile.decode(name, content));
        return sheets.stream()
                .<Iterable<Row>>map(sheet -> () -> StreamSupport.stream(sheet.spliterator(), false)
                        .filter(cells -> !cells.empty())
                        .map(cells -> new Row(new Place(sheet.name(), cells.line()), Map.of(), cells.values()))
                        .iterator())
                .toList();
    }

    /** A warning that names the code page of text that is in neither Unicode nor the usual one, Windows-1251. */
    public static Optional<Problem> encodingNotice(String name, byte[] content) {
        return Archive.isZip(content)
                ? Optional.empty()
                : TextFile.guessedCodePage(content)
                        .filter(page -> !page.equals(CodePageDetector.USUAL))
                        .map(page -> Problem.warning(
                                new Place(name, 0),
                                "the text is not Unicode, and is read as " + page
                                        + "; if its names look wrong, save the file as UTF-8"));
    }

    private static void requireReadable(String name, byte[] content) {
        if (TextFile.startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new BadInput(
                    new Place(name, 0), "this is an old XLS workbook or one with a password; save it as XLSX or CSV");
        }
        if (content.length > TextFile.MAX_BYTES) {
            throw TextFile.tooLarge(name, TextFile.MAX_BYTES);
        }
    }

    /** Reads CSV that is already decoded. */
    public static Table parse(String name, String text, List<Column> columns) {
        return parse(name, text, columns, List.of());
    }

    private static Table parse(String name, String text, List<Column> columns, List<Column> oneOf) {
        return new Table(
                List.of(Collections.min(
                        headers(name, CsvSheet.readings(name, text), columns, oneOf), HeaderRow.BEST_FIRST)),
                List.of());
    }

    private static List<HeaderRow> headers(String name, List<Sheet> sheets, List<Column> columns, List<Column> oneOf) {
        List<HeaderRow> found = sheets.stream()
                .flatMap(sheet -> HeaderRow.find(sheet, columns, oneOf).stream())
                .toList();
        if (found.isEmpty()) {
            throw new BadInput(new Place(name, 0), "the file has no table in it");
        }
        return found;
    }

    public boolean has(Column column) {
        return headers.stream().anyMatch(header -> header.positions().containsKey(column));
    }

    /** The heading of a column as it is typed; empty where the table has no such column. */
    public String heading(Column column) {
        return headers.get(0).row(headers.get(0).cells()).text(column);
    }

    /** A warning for each sheet that lacks only the wanted columns, and each supplementary column that is there twice. */
    public List<Problem> warnings() {
        Stream<Problem> doubled = headers.stream()
                .flatMap(header -> header.doubled().stream()
                        .map(heading -> Problem.warning(
                                header.row(header.cells()).place(),
                                "two columns are headed '" + heading + "', so neither is read")));
        return Stream.concat(unreadSheets.stream(), doubled).toList();
    }

    /** The headings of the columns that are passed over. */
    public List<String> unknownHeadings() {
        HeaderRow header = headers.get(0);
        List<String> cells = header.cells().values();
        return IntStream.range(0, cells.size())
                .filter(position -> !header.positions().containsValue(position))
                .mapToObj(cells::get)
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    /** Where its headings stand. */
    public Place place() {
        return new Place(headers.get(0).sheet().name(), headers.get(0).cells().line());
    }

    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        forEach(rows::add);
        return rows;
    }

    /** Hands over the rows one by one, without keeping them. */
    public void forEach(Consumer<Row> reader) {
        forEach(reader, (row, fault) -> {
            throw fault;
        });
    }

    /** The same, but a row with more cells than there are headings goes to the second reader with its fault. */
    public void forEach(Consumer<Row> reader, BiConsumer<Row, BadInput> overlong) {
        for (HeaderRow header : headers) {
            for (RawRow cells : header.sheet()) {
                if (header.heads(cells)) {
                    Row row = header.row(cells);
                    header.fault(cells).ifPresentOrElse(fault -> overlong.accept(row, fault), () -> reader.accept(row));
                }
            }
        }
    }
}
