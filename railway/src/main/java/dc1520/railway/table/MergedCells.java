package dc1520.railway.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Repeats the text of a worksheet's merged cells in each of their columns. The XLSX library does not report merged
 * cells, so they are found in the sheet's XML.
 */
final class MergedCells {
    private static final String RELATIONS = "xl/_rels/workbook.xml.rels";
    private static final Pattern RELATION = Pattern.compile("<Relationship\\s[^<>]*>");
    private static final Pattern TARGET = Pattern.compile("\\sTarget=\"(?:/xl/)?([^\"]+)\"");
    private static final Pattern RANGE =
            Pattern.compile("mergeCell ref=\"([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})\\d{1,7}\"");

    private MergedCells() {}

    /** @param sheet the id by which the workbook refers to it */
    static void repeat(Archive archive, String sheet, List<RawRow> rows, Predicate<String> which) {
        Map<Integer, Integer> indexes = new HashMap<>();
        rows.forEach(row -> indexes.put(row.line(), indexes.size()));
        Optional<String> xml = text(archive, RELATIONS).stream()
                .flatMap(relations -> RELATION.matcher(relations).results().map(MatchResult::group))
                .filter(relation -> relation.contains("Id=\"" + sheet + "\""))
                .flatMap(relation -> TARGET.matcher(relation).results())
                .findFirst()
                .flatMap(target -> text(archive, "xl/" + target.group(1)));
        RANGE.matcher(xml.orElse("")).results().forEach(range -> {
            Integer index = indexes.get(Integer.parseInt(range.group(2)));
            if (index != null) {
                rows.set(index, repeated(rows.get(index), column(range.group(1)), column(range.group(3)), which));
            }
        });
    }

    private static RawRow repeated(RawRow row, int first, int last, Predicate<String> which) {
        if (first == 0
                || first >= row.values().size()
                || !which.test(row.values().get(first))) {
            return row;
        }
        List<String> values = new ArrayList<>(row.values());
        for (int column = first + 1; column <= last && column < Worksheet.MAX_COLUMNS; column++) {
            if (column < values.size()) {
                values.set(column, values.get(first));
            } else {
                values.add(values.get(first));
            }
        }
        return new RawRow(row.line(), values);
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (number, letter) -> number * 26 + letter - 'A' + 1) - 1;
    }

    private static Optional<String> text(Archive archive, String path) {
        return Optional.of(path)
                .filter(archive.paths()::contains)
                .map(found -> new String(archive.read(found, Worksheet.MAX_UNPACKED_BYTES), StandardCharsets.UTF_8));
    }
}
