package dc1520.server.report;

import dc1520.railway.table.CsvWriter;
import dc1520.server.report.ReportTable.Entry;
import dc1520.server.report.ReportTable.Heading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes a report's tables as CSV or XLSX, in one language. What people typed stays text: no cell is ever a formula.
 */
record ReportFileWriter(Vocabulary words, ZoneId zone) {
    private static final int WIDEST_COLUMN = 60;
    private static final int NARROWEST_COLUMN = 13;
    private static final int TIME_COLUMN = 20;

    /** Starts with a byte order mark, without which Excel misreads UTF-8. */
    byte[] csv(ReportTable table) {
        StringBuilder text = new StringBuilder("\uFEFF");
        CsvWriter csv = new CsvWriter(text)
                .row(table.columns().stream().map(this::heading).toList());
        for (Entry row : table.rows()) {
            csv.row(IntStream.range(0, table.columns().size())
                    .mapToObj(index -> value(table, row, index)
                            .map(value -> plain(table.columns().get(index), value)))
                    .toList());
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** A sheet for each table, under its title and a caption. */
    byte[] xlsx(List<ReportTable> tables, String caption) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "dc1520", "1.0")) {
            for (ReportTable table : tables) {
                String title = words.say("reports:table." + table.id());
                Worksheet sheet = book.newWorksheet(title);
                sheet.value(0, 0, title);
                sheet.style(0, 0).bold().fontSize(14).set();
                sheet.value(1, 0, caption);
                fill(sheet, table, 3);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return out.toByteArray();
    }

    private void fill(Worksheet sheet, ReportTable table, int top) {
        int last = table.columns().size() - 1;
        for (int column = 0; column <= last; column++) {
            Heading heading = table.columns().get(column);
            sheet.value(top, column, heading(heading));
            int width = heading.kind() == ReportTable.Kind.TIME ? TIME_COLUMN : NARROWEST_COLUMN;
            for (int row = 0; row < table.rows().size(); row++) {
                Object value = value(table, table.rows().get(row), column)
                        .map(Object.class::cast)
                        .orElse("");
                if (value instanceof Instant at) {
                    sheet.value(
                            top + 1 + row, column, LocalDateTime.ofInstant(at.truncatedTo(ChronoUnit.SECONDS), zone));
                } else if (value instanceof Number number) {
                    sheet.value(top + 1 + row, column, number);
                } else if (!value.toString().isEmpty()) {
                    sheet.value(top + 1 + row, column, value.toString());
                    width = Math.max(width, value.toString().length() + 2);
                }
            }
            sheet.width(column, Math.min(width, WIDEST_COLUMN));
            if (!table.rows().isEmpty()) {
                sheet.range(top + 1, column, top + table.rows().size(), column)
                        .style()
                        .format(format(heading))
                        .set();
            }
        }
        sheet.range(top, 0, top, last)
                .style()
                .bold()
                .wrapText(true)
                .verticalAlignment("top")
                .fillColor("E6E8EB")
                .set();
        if (table.rows().stream().anyMatch(Entry::total)) {
            sheet.range(top + table.rows().size(), 0, top + table.rows().size(), last)
                    .style()
                    .bold()
                    .set();
        }
        sheet.freezePane(0, top + 1);
        sheet.repeatRows(top);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
    }

    private String heading(Heading column) {
        return words.say("reports:column." + column.id());
    }

    private Optional<?> value(ReportTable table, Entry row, int column) {
        Optional<?> cell = row.cells().get(column);
        Optional<String> terms = table.columns().get(column).terms();
        if (row.total() && column == 0) {
            return Optional.of(words.say("reports:total"));
        } else if (cell.isEmpty() && terms.isPresent()) {
            return words.find("reports:blank." + table.columns().get(column).id());
        }
        return terms.isEmpty()
                ? cell
                : cell.map(value -> (value instanceof List<?> several ? several.stream() : Stream.of(value))
                        .map(term -> words.say(terms.get() + "." + term))
                        .collect(Collectors.joining(", ")));
    }

    private String plain(Heading column, Object value) {
        if (value instanceof Instant at) {
            return CsvWriter.time(Optional.of(at), zone);
        } else if (value instanceof Double number) {
            return BigDecimal.valueOf(number)
                    .setScale(column.kind() == ReportTable.Kind.TENTHS ? 1 : 2, RoundingMode.HALF_UP)
                    .toPlainString();
        }
        return value.toString();
    }

    private static String format(Heading column) {
        return switch (column.kind()) {
            case TEXT, TERM -> "@";
            case COUNT -> "0";
            case TENTHS -> "0.0";
            case HUNDREDTHS -> "0.00";
            case TIME -> "yyyy-mm-dd hh:mm:ss";
        };
    }
}
