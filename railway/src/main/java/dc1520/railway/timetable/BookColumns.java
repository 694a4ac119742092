package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What each column of a page of a timetable book holds, as its row of numbers and the labels below that tell. */
final class BookColumns {
    /**
     * The columns of one train.
     *
     * @param labels of those that have one
     */
    record Train(BookHeading heading, List<Integer> columns, Map<Integer, BookLabel> labels) {
        /** Its first cell in the row that is not empty. */
        String cell(BookRow row) {
            return columns.stream()
                    .map(row::cell)
                    .filter(cell -> !cell.isEmpty())
                    .findFirst()
                    .orElse("");
        }
    }

    private final BookRow numbers;
    private final List<BookRow> headings;
    private final List<Integer> stations;
    private final List<Train> trains = new ArrayList<>();

    /** @param headings the row of numbers, and the rows that only label columns */
    BookColumns(BookRow numbers, List<BookRow> headings, List<BookRow> body) {
        this.numbers = numbers;
        this.headings = headings;
        int width = headings.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        this.stations = stationColumns(width, body);
        int[] filled = numbers.filled().toArray();
        for (int i = 0; i < filled.length; i++) {
            // A workbook keeps no empty cells at the end of a row, so the last train is as wide as the one before.
            int last = Math.max(width, filled[i] + (i == 0 ? 2 : filled[i] - filled[i - 1]));
            int start = filled[i];
            int end = i + 1 < filled.length ? filled[i + 1] : last;
            BookHeading.of(numbers.cell(start)).ifPresent(heading -> add(heading, start, end));
        }
    }

    List<Train> trains() {
        return trains;
    }

    /** Where two tables stand side by side, a train has the stations to its left. */
    int stationsOf(Train train) {
        return stations.stream()
                .filter(column ->
                        train.columns().isEmpty() || column < train.columns().get(0))
                .max(Comparator.naturalOrder())
                .orElse(stations.get(0));
    }

    boolean ofTrain(int column) {
        return trains.stream().anyMatch(train -> train.columns().contains(column));
    }

    /** Whether it is a column of stations, kilometres or the like. */
    boolean ofStations(int column) {
        return stations.contains(column)
                || label(column)
                        .filter(label -> label == BookLabel.OTHER || label == BookLabel.NOTE)
                        .isPresent();
    }

    /** Whether its heading says that it holds a train's times, or has figures that were meant for a number. */
    boolean meantForTrain(int column) {
        return label(column)
                        .filter(label -> label == BookLabel.ARRIVAL || label == BookLabel.DEPARTURE)
                        .isPresent()
                || numbers.cell(column).matches(".*\\d.*");
    }

    private List<Integer> stationColumns(int width, List<BookRow> body) {
        List<Integer> headed = IntStream.range(0, width)
                .filter(column ->
                        headings.stream().anyMatch(row -> row.label(column).equals(Optional.of(BookLabel.STATION))))
                .boxed()
                .toList();
        if (!headed.isEmpty()) {
            return headed;
        }
        return List.of(IntStream.range(0, width)
                .boxed()
                .max(Comparator.comparingLong(column -> body.stream()
                        .filter(row ->
                                row.label(column).isEmpty() && row.cell(column).matches(".*\\p{L}.*|"))
                        .filter(row -> !TypedTime.isNone(row.cell(column)))
                        .count()))
                .orElseThrow(() -> new BadInput(numbers.place(), "no column is headed 'station'")));
    }

    private void add(BookHeading heading, int start, int end) {
        Optional<BookLabel> own = BookLabel.of(heading.remark()).filter(BookLabel::ofCall);
        List<Integer> columns = new ArrayList<>();
        Map<Integer, BookLabel> labels = new LinkedHashMap<>();
        for (int column = start; column < end; column++) {
            if (!ofStations(column)) {
                Optional<BookLabel> label =
                        (column == start && own.isPresent() ? own : label(column)).filter(BookLabel::ofCall);
                if (label.isPresent() && labels.containsValue(label.get())) {
                    break;
                }
                columns.add(column);
                if (label.isPresent()) {
                    labels.put(column, label.get());
                }
            }
        }
        Train before = trains.isEmpty() ? null : trains.get(trains.size() - 1);
        if (before != null
                && before.heading().number().equals(heading.number())
                && !labels.isEmpty()
                && labels.values().stream().noneMatch(before.labels()::containsValue)) {
            before.columns().addAll(columns);
            before.labels().putAll(labels);
        } else {
            trains.add(new Train(
                    own.isPresent() ? new BookHeading(heading.number(), "", false) : heading, columns, labels));
        }
    }

    /** The lowest heading of a column is the most exact. */
    private Optional<BookLabel> label(int column) {
        return headings.stream().flatMap(row -> row.label(column).stream()).reduce((upper, lower) -> lower);
    }
}
