package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Archive;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** Finds the pages of a timetable book in a sheet: tables with a row of train numbers above a column of stations. */
final class BookLayout {
    private static final int SEARCHED_ROWS = 50;

    private final Iterable<Row> grid;
    private final Map<String, Optional<BookLabel>> labels = new HashMap<>();
    private final Optional<BookRow> firstNumbers;

    private BookLayout(Iterable<Row> grid) {
        this.grid = grid;
        this.firstNumbers = first(BookLayout::holdsNumbers).or(() -> first(BookLayout::holdsNumbersAfterAWord));
    }

    /** Empty if the content is not laid out as a book. */
    static Optional<List<BookTrain>> trains(String name, byte[] content, Consumer<Problem> warnings) {
        List<BookLayout> sheets = sheets(name, content);
        List<BookTrain> trains = new ArrayList<>();
        if (sheets.stream().allMatch(sheet -> sheet.firstNumbers.isEmpty())) {
            return Optional.empty();
        }
        FaultCollector.forEach(sheets, sheet -> trains.addAll(sheet.read(name, warnings)));
        return Optional.of(trains).filter(found -> !found.isEmpty());
    }

    /** Where the sheets that are laid out as a book have their first train numbers. */
    static List<Place> places(String name, byte[] content) {
        return sheets(name, content).stream()
                .flatMap(sheet -> sheet.firstNumbers.stream())
                .filter(row -> row.has(BookLabel.STATION))
                .map(BookRow::place)
                .toList();
    }

    /**
     * Every sheet of a workbook, where days that are merged over several trains count for each. Of text, the reading
     * whose separator gives the most cells.
     */
    private static List<BookLayout> sheets(String name, byte[] content) {
        List<BookLayout> all = Table.grids(
                        name, content, cell -> TypedDays.inWords(cell).isPresent() || cell.matches("[1-7][-,][-,1-7]+"))
                .stream()
                .map(BookLayout::new)
                .toList();
        return Archive.isZip(content)
                ? all
                : all.stream().max(Comparator.comparingLong(BookLayout::width)).stream()
                        .toList();
    }

    /** How many cells its first row of numbers and the row below have. */
    private long width() {
        try {
            return firstNumbers.stream()
                    .flatMap(numbers -> StreamSupport.stream(grid.spliterator(), false)
                            .dropWhile(row -> !row.place().equals(numbers.place()))
                            .limit(2))
                    .mapToLong(row -> row(row).filled().count())
                    .sum();
        } catch (BadInput reportedWithTheRows) {
            return 1;
        }
    }

    /** Headings of times that come before any numbers are those of a table with a row for each call. */
    private Optional<BookRow> first(Predicate<BookRow> ofNumbers) {
        int searched = 0;
        try {
            for (Row cells : grid) {
                BookRow row = row(cells);
                if (ofNumbers.test(row)) {
                    return Optional.of(row);
                }
                if (++searched == SEARCHED_ROWS
                        || row.has(BookLabel.ARRIVAL)
                        || row.has(BookLabel.DEPARTURE)
                        || (row.has(BookLabel.TIME) && row.has(BookLabel.TRAIN))) {
                    break;
                }
            }
        } catch (BadInput wrongSeparator) {
            return Optional.empty();
        }
        return Optional.empty();
    }

    private BookRow row(Row cells) {
        return BookRow.of(
                cells,
                cell -> cell.isEmpty() || Character.isDigit(cell.charAt(0))
                        ? Optional.empty()
                        : labels.computeIfAbsent(cell, BookLabel::of));
    }

    /** Without a word for stations or trains, only a row of nothing but numbers that leaves its corner empty is one. */
    private static boolean holdsNumbers(BookRow row) {
        List<BookHeading> numbers = row.filled()
                .mapToObj(row::cell)
                .flatMap(cell -> BookHeading.of(cell).stream())
                .toList();
        if (numbers.isEmpty() || row.countsColumns() || row.cells().stream().anyMatch(BookPage::isClockTime)) {
            return false;
        }
        if (row.has(BookLabel.STATION)
                || row.has(BookLabel.TRAIN)
                || numbers.stream().anyMatch(BookHeading::titled)) {
            return true;
        }
        long kilometres = row.labels().stream()
                .filter(Optional.of(BookLabel.OTHER)::equals)
                .count();
        return numbers.size() + kilometres == row.filled().count()
                && row.cell(0).isEmpty()
                && numbers.stream().noneMatch(number -> number.remark().matches("(?iu)(км|km).*"));
    }

    /** The corner may have a word that is not known, if no row has a known one. */
    private static boolean holdsNumbersAfterAWord(BookRow row) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(0, "");
        return row.label(0).isEmpty()
                && row.filled().count() > 2
                && holdsNumbers(new BookRow(row.place(), cells, row.labels()));
    }

    private List<BookTrain> read(String file, Consumer<Problem> warnings) {
        List<BookRow> rows = new ArrayList<>();
        grid.forEach(cells -> rows.add(row(cells)));
        rows.removeIf(BookRow::countsColumns);
        Set<Integer> headed = rows.stream()
                .flatMap(row -> row.filled()
                        .filter(column -> row.label(column).equals(Optional.of(BookLabel.STATION)))
                        .boxed())
                .collect(Collectors.toSet());
        rows.replaceAll(row -> row.withStationsIn(headed.isEmpty() ? Set.of(0) : headed));
        if (firstNumbers.isEmpty()) {
            rows.stream()
                    .filter(row -> row.cells().stream().anyMatch(BookPage::isClockTime))
                    .findFirst()
                    .ifPresent(row -> warnings.accept(Problem.warning(
                            row.place(), "this sheet has times but no row of train numbers, so it is not read")));
            return List.of();
        }
        Place sheet = new Place(firstNumbers.get().place().file(), 0);
        if (DayWord.mentioned(sheet.file().substring(file.length()))) {
            warnings.accept(Problem.warning(sheet, "the sheet's name speaks of days" + BookPage.DAYS_UNREAD));
        }
        List<Integer> numbers = numberRows(rows);
        int lead = numbers.get(0)
                - IntStream.range(0, numbers.get(0))
                        .filter(index -> rows.get(index).filled().count() > 1)
                        .findFirst()
                        .orElse(numbers.get(0));
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int page = 1; page < numbers.size(); page++) {
            // A later page has as many rows of headings above its numbers as the first one has.
            int start = numbers.get(page);
            while (start > Math.max(numbers.get(page) - lead, numbers.get(page - 1) + 1)
                    && !hasTimes(rows.get(start - 1))) {
                start--;
            }
            starts.add(start);
        }
        starts.add(rows.size());
        List<BookTrain> trains = new ArrayList<>();
        FaultCollector.forEach(
                IntStream.range(0, numbers.size()).boxed().toList(),
                page -> trains.addAll(new BookPage(
                                rows.subList(starts.get(page), starts.get(page + 1)),
                                numbers.get(page) - starts.get(page),
                                rows,
                                warnings)
                        .trains()));
        return trains;
    }

    /** Figures with no label straight below times are more times, as a departure of 0811 under an arrival is. */
    private List<Integer> numberRows(List<BookRow> rows) {
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            BookRow row = rows.get(i);
            boolean moreTimes = !found.isEmpty()
                    && !row.has(BookLabel.STATION)
                    && !row.has(BookLabel.TRAIN)
                    && (found.contains(i - 1)
                            || (rows.get(i - 1).place().line() + 1
                                            == row.place().line()
                                    && row.cells().stream()
                                            .noneMatch(cell -> cell.matches("\\D*[3-9]\\d{3}.*|\\p{L}.*|№.*"))));
            boolean likeFirst = row.cell(0).equals(firstNumbers.orElseThrow().cell(0)) && holdsNumbersAfterAWord(row);
            if ((holdsNumbers(row) || likeFirst) && !moreTimes) {
                found.add(i);
            }
        }
        return found;
    }

    private static boolean hasTimes(BookRow row) {
        return !row.has(BookLabel.DAYS)
                && row.cells().stream()
                        .anyMatch(cell -> TypedTime.find(cell, TypedTime.Style.DAY_FRACTIONS)
                                .isPresent());
    }
}
