package dc1520.railway.timetable;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers the calls of one train of a timetable book, and finds whether its column is read downwards or upwards. */
final class BookCalls {
    private static final long DAY = Duration.ofDays(1).toSeconds();

    /** One way of reading a column is beyond doubt if the other takes this many times as long. */
    private static final int CLEARLY = 3;

    private static final Pattern LABEL_LAST = Pattern.compile("(.+?)[ ,]+\\(?(\\p{L}+)\\.?\\)?");
    private static final String CLOCK = "(\\d\\d?[:.]\\d\\d(?::\\d\\d|[.,]5|½)?)";
    private static final Pattern TWO_TIMES = Pattern.compile(CLOCK + "(?: ?[/\\p{Pd}] ?| )" + CLOCK);

    /** The one or more rows of a station. */
    private static final class Call {
        private String station = "";
        private Place place;
        private final Map<BookLabel, String> cells = new EnumMap<>(BookLabel.class);

        /** Whether the rows, and not the columns, told the arrival from the departure. */
        private boolean byRows;

        Call(Place place) {
            this.place = place;
        }

        Stream<String> times() {
            return Stream.of(BookLabel.ARRIVAL, BookLabel.TIME, BookLabel.DEPARTURE)
                    .map(label -> cells.getOrDefault(label, ""))
                    .filter(cell -> !TypedTime.isNone(cell));
        }

        boolean has(BookLabel label) {
            return !TypedTime.isNone(cells.getOrDefault(label, ""));
        }

        /** Whether a further row with this label must be another station's. Two rows with no labels make a pair. */
        boolean isTaken(BookLabel label) {
            return label == BookLabel.TIME
                    ? cells.containsKey(BookLabel.ARRIVAL) || cells.containsKey(BookLabel.DEPARTURE)
                    : cells.containsKey(label) || cells.containsKey(BookLabel.TIME);
        }

        /** Makes a single time the arrival or the departure. */
        void endAs(BookLabel label) {
            List<String> times = times().toList();
            if (times.size() == 1) {
                cells.keySet().removeIf(BookLabel::isTime);
                cells.put(label, times.get(0));
            }
        }

        Row row() {
            Map<Column, String> values = new HashMap<>(Map.of(TableTimetable.STATION, station));
            cells.forEach((label, cell) -> values.put(label.column(), cell));
            return Row.of(place, values);
        }
    }

    private final BookColumns.Train train;
    private final BookColumns columns;
    private final Consumer<Problem> warnings;
    private final int stationColumn;
    private final Map<Integer, BookLabel> labels;
    private final boolean shortLabels;
    private final List<Call> calls = new ArrayList<>();
    private final TypedTime.Style style;

    BookCalls(BookColumns.Train train, BookColumns columns, List<BookRow> rows, Consumer<Problem> warnings) {
        this.train = train;
        this.columns = columns;
        this.warnings = warnings;
        this.stationColumn = columns.stationsOf(train);
        this.labels = columnLabels(rows);
        this.shortLabels = IntStream.range(1, rows.size())
                .anyMatch(i ->
                        pair(rows.get(i - 1).cell(stationColumn), rows.get(i).cell(stationColumn)));
        rows.forEach(this::add);
        calls.removeIf(call -> call.times().findAny().isEmpty());
        this.style = TypedTime.Style.of(calls.stream().flatMap(Call::times));
    }

    /** The stations where it has a time. Those that it passes are left to the plan, since they may be on a branch. */
    List<Row> inOrder() {
        if (calls.size() > 1) {
            if (upwards()) {
                Collections.reverse(calls);
                calls.forEach(this::putArrivalFirst);
            }
            calls.get(0).endAs(BookLabel.DEPARTURE);
            calls.get(calls.size() - 1).endAs(BookLabel.ARRIVAL);
        }
        return calls.stream().map(Call::row).toList();
    }

    private Map<Integer, BookLabel> columnLabels(List<BookRow> rows) {
        Map<Integer, BookLabel> found = new HashMap<>(train.labels());
        List<Integer> unlabelled = train.columns().stream()
                .filter(column -> !found.containsKey(column))
                .filter(column -> rows.stream()
                        .anyMatch(row -> !TypedTime.isNone(row.cell(column))
                                && row.label(column).isEmpty()))
                .toList();
        if (unlabelled.isEmpty()) {
            return found;
        }
        BookRow first = rows.stream()
                .filter(row -> !TypedTime.isNone(row.cell(unlabelled.get(unlabelled.size() - 1))))
                .findFirst()
                .orElseThrow();
        String number = train.heading().number();
        if (unlabelled.size() > 2 || found.values().stream().anyMatch(BookLabel::isTime)) {
            throw new BadInput(
                    first.place(),
                    "train " + number + " has cells in a column with no heading; head it 'arrival' or 'departure',"
                            + " or give it a train number");
        }
        found.put(unlabelled.get(0), unlabelled.size() == 1 ? BookLabel.TIME : BookLabel.ARRIVAL);
        if (unlabelled.size() == 2) {
            found.put(unlabelled.get(1), BookLabel.DEPARTURE);
            warnings.accept(Problem.warning(
                    first.place(),
                    "train " + number + " has two columns with no headings, which are read as arrival and departure"));
        }
        return found;
    }

    /** Whether two names are one station's, as "Средняя пр." and "Средняя от." are and "Ленинский пр." alone is not. */
    private static boolean pair(String upper, String lower) {
        Matcher one = LABEL_LAST.matcher(upper);
        Matcher other = LABEL_LAST.matcher(lower);
        return one.matches()
                && BookLabel.of(one.group(2)).filter(BookLabel::isTime).isPresent()
                && (BookLabel.of(lower).isPresent()
                        || (other.matches() && one.group(1).equals(other.group(1))));
    }

    private void add(BookRow row) {
        String station = row.cell(stationColumn);
        Optional<BookLabel> label = rowLabel(row);
        Matcher suffix = LABEL_LAST.matcher(station);
        if (row.label(stationColumn).isPresent() || TableTimetable.isDitto(station)) {
            station = "";
        } else if (label.isEmpty()
                && suffix.matches()
                && (shortLabels || suffix.group(2).length() > 2)) {
            label = BookLabel.of(suffix.group(2)).filter(Set.of(BookLabel.ARRIVAL, BookLabel.DEPARTURE)::contains);
            station = label.isPresent() ? suffix.group(1) : station;
        }
        Map<BookLabel, String> cells = new EnumMap<>(BookLabel.class);
        for (Map.Entry<Integer, BookLabel> column : labels.entrySet()) {
            boolean open = column.getValue() == BookLabel.TIME;
            cells.put(open ? label.orElse(BookLabel.TIME) : column.getValue(), row.cell(column.getKey()));
        }
        Matcher two = TWO_TIMES.matcher(cells.getOrDefault(BookLabel.TIME, ""));
        if (two.matches()) {
            cells.remove(BookLabel.TIME);
            cells.putAll(Map.of(BookLabel.ARRIVAL, two.group(1), BookLabel.DEPARTURE, two.group(2)));
        }
        Call call = callFor(station, cells, row.place());
        if (call.times().findAny().isEmpty()) {
            call.place = row.place();
        }
        if (call.cells.containsKey(BookLabel.TIME) && cells.containsKey(BookLabel.TIME)) {
            call.cells.put(BookLabel.ARRIVAL, call.cells.remove(BookLabel.TIME));
            cells.put(BookLabel.DEPARTURE, cells.remove(BookLabel.TIME));
        }
        call.byRows = labels.containsValue(BookLabel.TIME);
        call.station = call.station.isEmpty() ? station : call.station;
        call.cells.putAll(cells);
    }

    /** A book with trains on both sides of its stations may label each side. */
    private Optional<BookLabel> rowLabel(BookRow row) {
        int own = train.columns().isEmpty() ? 0 : train.columns().get(0);
        return row.filled()
                .filter(column ->
                        !labels.containsKey(column) && (column == stationColumn || !columns.ofStations(column)))
                .filter(column -> row.label(column).filter(BookLabel::ofCall).isPresent())
                .boxed()
                .min(Comparator.comparingInt(column -> Math.abs(column - own)))
                .flatMap(row::label);
    }

    /** The name stands on any one of a station's rows, or on each. */
    private Call callFor(String station, Map<BookLabel, String> cells, Place place) {
        if (!calls.isEmpty()) {
            Call last = calls.get(calls.size() - 1);
            boolean again = cells.keySet().stream().filter(BookLabel::isTime).anyMatch(last::isTaken);
            // A first station has only a departure, and the arrival below it may come before its station's name.
            boolean nextArrival = station.isEmpty()
                    && calls.size() == 1
                    && last.has(BookLabel.DEPARTURE)
                    && !TypedTime.isNone(cells.getOrDefault(BookLabel.ARRIVAL, ""));
            if (!again
                    && !nextArrival
                    && (station.isEmpty() || last.station.isEmpty() || sameName(station, last.station))) {
                return last;
            }
        }
        calls.add(new Call(place));
        return calls.get(calls.size() - 1);
    }

    private static boolean sameName(String one, String other) {
        return LookAlikes.fold(one)
                .replace(".", "")
                .equals(LookAlikes.fold(other).replace(".", ""));
    }

    private boolean upwards() {
        Call top = calls.get(0);
        Call bottom = calls.get(calls.size() - 1);
        if (!top.byRows
                && top.has(BookLabel.ARRIVAL) != top.has(BookLabel.DEPARTURE)
                && bottom.has(BookLabel.ARRIVAL) == top.has(BookLabel.DEPARTURE)
                && bottom.has(BookLabel.DEPARTURE) == top.has(BookLabel.ARRIVAL)) {
            return top.has(BookLabel.ARRIVAL);
        }
        List<Long> times = calls.stream()
                .flatMap(call ->
                        call.times().flatMap(cell -> seconds(cell).stream()).limit(1))
                .toList();
        if (times.size() < 2) {
            return false;
        }
        long down = 0;
        long up = 0;
        for (int i = 1; i < times.size(); i++) {
            down += Math.floorMod(times.get(i) - times.get(i - 1), DAY);
            up += Math.floorMod(times.get(i - 1) - times.get(i), DAY);
        }
        if (Math.min(down, up) * CLEARLY <= Math.max(down, up)) {
            return up < down;
        }
        boolean upwards = Math.floorMod(times.get(times.size() - 1) - times.get(0), DAY) > DAY / 2;
        warnings.accept(Problem.warning(
                top.place,
                "the times of train " + train.heading().number() + " do not show which way it runs, and are read "
                        + (upwards ? "upwards" : "downwards")));
        return upwards;
    }

    /** Rows that are labelled for trains read downwards have the departure of one read upwards on top. */
    private void putArrivalFirst(Call call) {
        String arrival = call.cells.getOrDefault(BookLabel.ARRIVAL, "");
        String departure = call.cells.getOrDefault(BookLabel.DEPARTURE, "");
        Optional<Long> stand =
                seconds(arrival).flatMap(from -> seconds(departure).map(to -> Math.floorMod(to - from, DAY)));
        if (call.byRows && stand.filter(seconds -> seconds > DAY / 2).isPresent()) {
            call.cells.putAll(Map.of(BookLabel.ARRIVAL, departure, BookLabel.DEPARTURE, arrival));
        }
    }

    private Optional<Long> seconds(String cell) {
        return TypedTime.find(cell, style).map(typed -> typed.time().toSeconds());
    }
}
