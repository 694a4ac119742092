package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One table of a timetable book. It tells the rows of stations from those that describe the trains. */
final class BookPage {
    static final String DAYS_UNREAD = ", which is not read; give them in a row headed 'days'";

    private static final Pattern CLOCK_TIME = Pattern.compile("\\d\\d?:\\d\\d.*");
    private static final Pattern FOOTNOTE = Pattern.compile("(\\*{1,4}|[¹²³†])\\)? ?\\p{Pd}? ?(.*)");

    private final BookRow numbers;
    private final List<BookRow> sheet;
    private final Consumer<Problem> warnings;
    private final BookColumns columns;
    private final List<BookRow> stations = new ArrayList<>();
    private final List<BookRow> others = new ArrayList<>();

    /**
     * @param numbersAt which of the rows holds the train numbers
     * @param sheet every row of the sheet, for its footnotes
     */
    BookPage(List<BookRow> rows, int numbersAt, List<BookRow> sheet, Consumer<Problem> warnings) {
        this.numbers = rows.get(numbersAt);
        this.sheet = sheet;
        this.warnings = warnings;
        List<BookRow> headings = new ArrayList<>();
        List<BookRow> body = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            BookRow row = rows.get(i);
            if (i == numbersAt || labelsColumns(row)) {
                headings.add(row);
            } else {
                (i < numbersAt ? others : body).add(row);
            }
        }
        this.columns = new BookColumns(numbers, headings, body);
        List<BookRow> timed = body.stream().filter(this::isTimed).toList();
        for (BookRow row : body) {
            int line = row.place().line();
            boolean among = !timed.isEmpty()
                    && line >= timed.get(0).place().line()
                    && line <= timed.get(timed.size() - 1).place().line();
            boolean ofCall = label(row).filter(BookLabel::ofCall).isPresent();
            (ofCall || (among && label(row).isEmpty()) ? stations : others).add(row);
        }
    }

    static boolean isClockTime(String cell) {
        return CLOCK_TIME.matcher(cell).matches();
    }

    /** None for a title that only looks like a row of numbers. */
    List<BookTrain> trains() {
        if (stations.isEmpty() && !numbers.has(BookLabel.STATION)) {
            return List.of();
        }
        requireTimesUnderNumbers();
        others.forEach(this::warnOfDaysInTitle);
        List<BookTrain> trains = new ArrayList<>();
        FaultCollector.forEach(columns.trains(), train -> {
            List<Row> calls = new BookCalls(train, columns, stations, warnings).inOrder();
            if (calls.isEmpty()) {
                throw new BadInput(
                        numbers.place(), "train " + train.heading().number() + " has no times in its column");
            }
            trains.add(new BookTrain(train.heading().number(), descriptions(train), calls));
        });
        return trains;
    }

    /** A station's row may have one label, "приб.", and no times; a row of headings has more, or names the stations. */
    private static boolean labelsColumns(BookRow row) {
        long labels = row.labels().stream().flatMap(Optional::stream).count();
        boolean figures = row.cells().stream().anyMatch(cell -> cell.matches("\\d.*"));
        return !figures
                && !row.has(BookLabel.DAYS)
                && (row.has(BookLabel.STATION)
                        ? row.cells().stream()
                                .noneMatch(cell -> TypedDays.inWords(cell).isPresent())
                        : labels > 1 && labels == row.filled().count());
    }

    /** What the row is said to hold, outside the trains' columns. */
    private Optional<BookLabel> label(BookRow row) {
        return row.filled()
                .filter(column -> !columns.ofTrain(column))
                .mapToObj(row::label)
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** A cell that begins with a figure was meant for a time, even if it is mistyped. */
    private boolean isTimed(BookRow row) {
        return label(row).map(BookLabel::ofCall).orElse(true)
                && row.filled()
                        .filter(columns::ofTrain)
                        .mapToObj(row::cell)
                        .anyMatch(cell -> cell.matches("\\W?\\d.*")
                                && TypedDays.inWords(cell).isEmpty());
    }

    private void requireTimesUnderNumbers() {
        Set<Integer> reported = new HashSet<>();
        int lastOfTrains = columns.trains().stream()
                .flatMap(train -> train.columns().stream())
                .reduce(0, Math::max);
        List<BookRow> below = new ArrayList<>(stations);
        others.stream()
                .filter(row -> label(row).isEmpty()
                        && row.place().line() > numbers.place().line())
                .forEach(below::add);
        FaultCollector.forEach(
                below,
                row -> row.filled()
                        .filter(column -> !columns.ofTrain(column) && !columns.ofStations(column))
                        .filter(column -> isClockTime(row.cell(column))
                                || ((columns.meantForTrain(column) || column > lastOfTrains)
                                        && row.cell(column).matches("\\d\\d?[-., ]\\d\\d.*")))
                        .filter(reported::add)
                        .forEach(column -> {
                            throw new BadInput(
                                    row.place(),
                                    TypedText.quoted(row.cell(column)) + " in column " + (column + 1)
                                            + " is under no train number of line "
                                            + numbers.place().line());
                        }));
    }

    private void warnOfDaysInTitle(BookRow row) {
        row.filled()
                .filter(column -> !columns.ofTrain(column) || row.filled().count() == 1)
                .filter(column -> row.label(column).isEmpty() && !(columns.ofTrain(column) && describes(row)))
                .mapToObj(row::cell)
                .filter(cell ->
                        DayWord.mentioned(cell) && !FOOTNOTE.matcher(cell).matches())
                .forEach(cell -> warnings.accept(
                        Problem.warning(row.place(), TypedText.quoted(cell) + " speaks of days" + DAYS_UNREAD)));
    }

    /** Whether its cells in the trains' columns are about those trains, as a title above the numbers is not. */
    private boolean describes(BookRow row) {
        return label(row).isPresent()
                || row.place().line() > numbers.place().line()
                || row.filled().count() > 1;
    }

    private List<Row> descriptions(BookColumns.Train train) {
        List<Row> found = new ArrayList<>();
        String number = train.heading().number();
        for (BookRow row : others) {
            Optional<BookLabel> label = label(row);
            String cell = train.cell(row);
            if (label.filter(Set.of(BookLabel.DAYS, BookLabel.CATEGORY, BookLabel.LENGTH)::contains)
                    .isPresent()) {
                if (!TableTimetable.isDitto(cell)) {
                    found.add(Row.of(row.place(), Map.of(label.get().column(), cell)));
                } else if (!TypedTime.isNone(cell)) {
                    throw new BadInput(
                            row.place(), "train " + number + " has a ditto mark; write out what it stands for");
                }
            } else if (describes(row) && !label.equals(Optional.of(BookLabel.OTHER))) {
                remark(number, cell, row).ifPresent(found::add);
            }
        }
        remark(number, train.heading().remark(), numbers).ifPresent(found::add);
        return found;
    }

    /** Text about a train that has no label: its days, the mark of a footnote, or something that is not used. */
    private Optional<Row> remark(String number, String text, BookRow row) {
        Matcher mark = FOOTNOTE.matcher(text);
        if (mark.matches() && mark.group(2).isEmpty()) {
            for (BookRow below : sheet) {
                Matcher footnote =
                        FOOTNOTE.matcher(String.join(" ", below.cells()).strip());
                if (below.place().line() > row.place().line()
                        && footnote.matches()
                        && footnote.group(1).equals(mark.group(1))
                        && footnote.group(2).matches(".*[\\p{L}\\d].*")) {
                    return remark(number, footnote.group(2), below);
                }
            }
        }
        if (TypedDays.inWords(text).isPresent()) {
            return Optional.of(Row.of(row.place(), Map.of(TableTimetable.DAYS, text)));
        }
        if (!TypedTime.isNone(text)) {
            warnings.accept(Problem.warning(
                    row.place(),
                    TypedText.quoted(text) + " of train " + number
                            + " is not read; only a row headed 'days', 'category'" + " or 'length' describes a train"));
        }
        return Optional.empty();
    }
}
