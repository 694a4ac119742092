package dc1520.railway.table;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A user's CSV or XLSX table. The content decides the format, encoding and separator, and the headings decide the
 * columns. Titles above the headings, empty rows, unknown columns and lines that start with "# " are passed over. Of a
 * workbook, every visible sheet that has the headings is read. Every fault is a {@link BadInput}.
 */
public final class Table {
    private final List<Header> headers;

    private Table(List<Header> headers) {
        headers.forEach(Header::check);
        this.headers = headers;
    }

    public static Table read(Path file, List<Column> columns) {
        return read(file.toString(), TextFile.bytes(file, TextFile.MAX_BYTES), columns);
    }

    /** Reads content that goes by this name in messages. */
    public static Table read(String name, byte[] content, List<Column> columns) {
        if (TextFile.startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new BadInput(
                    new Place(name, 0), "this is an old XLS workbook or one with a password; save it as XLSX or CSV");
        }
        if (content.length > TextFile.MAX_BYTES) {
            throw TextFile.tooLarge(name, TextFile.MAX_BYTES);
        }
        if (!Archive.isZip(content)) {
            return parse(name, TextFile.decode(name, content), columns);
        }
        List<Header> found = headers(name, Worksheet.readAll(name, content), columns);
        List<Header> complete =
                found.stream().filter(header -> header.missing().isEmpty()).toList();
        return new Table(complete.isEmpty() ? List.of(Collections.min(found, Header.BEST_FIRST)) : complete);
    }

    /** Reads CSV that is already decoded. */
    public static Table parse(String name, String text, List<Column> columns) {
        return new Table(
                List.of(Collections.min(headers(name, CsvSheet.readings(name, text), columns), Header.BEST_FIRST)));
    }

    private static List<Header> headers(String name, List<Sheet> sheets, List<Column> columns) {
        List<Header> found = sheets.stream()
                .flatMap(sheet -> Header.find(sheet, columns).stream())
                .toList();
        if (found.isEmpty()) {
            throw new BadInput(new Place(name, 0), "the file has no table in it");
        }
        return found;
    }

    public boolean has(Column column) {
        return headers.stream().anyMatch(header -> header.positions().containsKey(column));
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
        for (Header header : headers) {
            for (Cells cells : header.sheet()) {
                if (header.heads(cells)) {
                    Row row = header.row(cells);
                    header.fault(cells).ifPresentOrElse(fault -> overlong.accept(row, fault), () -> reader.accept(row));
                }
            }
        }
    }
}
