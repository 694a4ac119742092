package dc1520.railway.timetable;

import dc1520.railway.problem.Place;
import dc1520.railway.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A row of a timetable book, with the label that each of its cells is. */
record BookRow(Place place, List<String> cells, List<Optional<BookLabel>> labels) {
    static BookRow of(Row row, Function<String, Optional<BookLabel>> labelling) {
        List<String> cells = row.cells().stream().map(TypedText::spaced).toList();
        return new BookRow(row.place(), cells, cells.stream().map(labelling).toList());
    }

    /** In a column of stations, A and D are names and not labels. */
    BookRow withStationsIn(Set<Integer> columns) {
        return new BookRow(
                place,
                cells,
                IntStream.range(0, cells.size())
                        .mapToObj(column -> label(column)
                                .filter(label -> !columns.contains(column)
                                        || cell(column).length() > 1
                                        || label == BookLabel.TRAIN))
                        .toList());
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    Optional<BookLabel> label(int column) {
        return column < labels.size() ? labels.get(column) : Optional.empty();
    }

    boolean has(BookLabel label) {
        return labels.contains(Optional.of(label));
    }

    /** The columns of the cells that are not empty. */
    IntStream filled() {
        return IntStream.range(0, cells.size())
                .filter(column -> !cells.get(column).isEmpty());
    }

    /** Whether it only numbers the columns: 1, 2, 3. */
    boolean countsColumns() {
        return filled().count() > 2 && filled().allMatch(column -> cell(column).equals(String.valueOf(column + 1)));
    }
}
