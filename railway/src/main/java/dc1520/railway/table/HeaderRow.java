package dc1520.railway.table;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The row of a sheet that names its columns, or the one that comes nearest to doing so.
 *
 * @param doubled the headings of supplementary columns that it has twice, which are not read
 */
record HeaderRow(
        Sheet sheet, RawRow cells, Map<Column, Integer> positions, List<Column> missing, List<String> doubled) {
    /** How many rows of titles and notes may stand above it. */
    private static final int SEARCHED_ROWS = 50;

    private static final int LONGEST_HEADING = 100;

    static final Comparator<HeaderRow> BEST_FIRST = Comparator.<HeaderRow>comparingInt(
                    header -> header.missing().size())
            .thenComparingLong(header -> -header.positions().keySet().stream()
                    .filter(column -> !column.supplementary())
                    .count())
            .thenComparingInt(header -> -header.positions().size());

    /** @param oneOf columns of which the wanted row has at least one, where a title may have the required ones too */
    static Optional<HeaderRow> find(Sheet sheet, List<Column> columns, List<Column> oneOf) {
        List<HeaderRow> candidates = new ArrayList<>();
        Iterator<RawRow> rows = sheet.iterator();
        try {
            for (int index = 0; candidates.size() < SEARCHED_ROWS && rows.hasNext(); index++) {
                RawRow row = rows.next();
                if (!row.empty()) {
                    HeaderRow header = of(sheet, row, columns);
                    if (header.missing().isEmpty() && !header.positions().isEmpty()) {
                        header = header.withSubheadings(index, columns);
                        if (header.hasOneOf(oneOf)) {
                            return Optional.of(header);
                        }
                    }
                    candidates.add(header);
                }
            }
        } catch (BadInput wrongSeparator) {
            return candidates.stream().min(BEST_FIRST);
        }
        return candidates.stream().min(BEST_FIRST);
    }

    /** True also of an empty list. */
    boolean hasOneOf(List<Column> columns) {
        return columns.isEmpty() || columns.stream().anyMatch(positions::containsKey);
    }

    private static HeaderRow of(Sheet sheet, RawRow row, List<Column> columns) {
        List<String> folded = folded(row);
        Map<Column, Integer> positions = new LinkedHashMap<>();
        List<String> doubled = new ArrayList<>();
        for (Column column : columns) {
            column.headings().stream()
                    .map(folded::indexOf)
                    .filter(position -> position >= 0)
                    .findFirst()
                    .ifPresent(position -> {
                        if (column.supplementary() && folded.lastIndexOf(folded.get(position)) != position) {
                            doubled.add(row.values().get(position));
                        } else {
                            positions.put(column, position);
                        }
                    });
        }
        List<Column> missing = columns.stream()
                .filter(column -> column.required() && !positions.containsKey(column))
                .toList();
        return new HeaderRow(sheet, row, positions, missing, doubled);
    }

    /** A heading may span several columns, which the next row then names: Time above Arrival and Departure. */
    private HeaderRow withSubheadings(int index, List<Column> columns) {
        List<String> below;
        try {
            Iterator<RawRow> rows = sheet.iterator();
            for (int i = 0; i <= index; i++) {
                rows.next();
            }
            below = rows.hasNext() ? rows.next().values() : List.of();
        } catch (BadInput reportedWithTheRows) {
            return this;
        }
        List<String> merged = new ArrayList<>(cells.values());
        for (int i = 0; i < Math.min(below.size(), merged.size()); i++) {
            if (!below.get(i).isEmpty()) {
                merged.set(i, below.get(i));
            }
        }
        HeaderRow both = of(sheet, new RawRow(cells.line() + 1, merged), columns);
        return both.missing.isEmpty() && BEST_FIRST.compare(both, this) < 0 ? both : this;
    }

    private static List<String> folded(RawRow row) {
        return row.values().stream()
                .map(cell -> cell.length() > LONGEST_HEADING ? "" : Column.fold(cell))
                .toList();
    }

    /** Refuses a header that lacks a required column, or that leaves a choice between two. */
    void check() {
        Place place = new Place(sheet.name(), positions.isEmpty() ? 0 : cells.line());
        if (!missing.isEmpty()) {
            throw new BadInput(
                    place,
                    "no column is headed "
                            + missing.stream().map(HeaderRow::describe).collect(Collectors.joining(", nor ")));
        }
        List<String> folded = folded(cells);
        for (int position : positions.values()) {
            if (folded.lastIndexOf(folded.get(position)) != position) {
                throw new BadInput(
                        place, "two columns are headed '" + cells.values().get(position) + "'");
            }
        }
    }

    private static String describe(Column column) {
        String others = column.synonyms().stream().limit(3).collect(Collectors.joining(", "));
        return "'" + column.name() + "'" + (others.isEmpty() ? "" : " (or " + others + ")");
    }

    /** Whether a row holds data: it is below the header, is not empty, and is not the header repeated on a new page. */
    boolean heads(RawRow row) {
        return row.line() > cells.line() && !row.empty() && !row.values().equals(cells.values());
    }

    Row row(RawRow row) {
        return new Row(new Place(sheet.name(), row.line()), positions, row.values());
    }

    Optional<BadInput> fault(RawRow row) {
        int width = cells.values().size();
        if (sheet instanceof CsvSheet && row.values().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            return Optional.of(new BadInput(
                    new Place(sheet.name(), row.line()),
                    "the row has more cells than the " + width
                            + " headings; put text that contains the separator in quotation marks"));
        }
        return Optional.empty();
    }
}
