package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import dc1520.railway.problem.internal.FewWarnings;
import dc1520.railway.table.Archive;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each train at each station, or else one that {@link BookLayout} turns into such rows. */
final class TableTimetable {
    static final Column TRAIN = Column.required(
            "train",
            "Поезд",
            "Поїзд",
            "Потяг",
            "train number",
            "train no",
            "train #",
            "train №",
            "№ поезда",
            "N поезда",
            "Номер поезда",
            "Поезд №",
            "№ поїзда",
            "Номер поїзда",
            "Поїзд №",
            "№ потяга",
            "№ потягу",
            "Номер потяга",
            "Номер потягу",
            "number",
            "Номер",
            "№");
    static final Column STATION = Column.required(
            "station",
            "Станция",
            "Станція",
            "station name",
            "stop",
            "stop name",
            "Раздельный пункт",
            "Название станции",
            "Наименование станции",
            "Остановка",
            "Роздільний пункт",
            "Назва станції",
            "Зупинка",
            "stations",
            "Станции",
            "Станції",
            "Остановочный пункт",
            "Остановочные пункты",
            "Раздельные пункты",
            "Зупинний пункт",
            "Зупинні пункти",
            "Роздільні пункти");
    static final Column ARRIVAL = Column.optional(
            "arrival",
            "Прибытие",
            "Прибуття",
            "arrival time",
            "arrives",
            "arrive",
            "arr",
            "Время прибытия",
            "Приб",
            "Час прибуття");
    static final Column DEPARTURE = Column.optional(
            "departure",
            "Отправление",
            "Відправлення",
            "departure time",
            "departs",
            "depart",
            "dep",
            "Время отправления",
            "Отпр",
            "Отправ",
            "Час відправлення",
            "Відпр");
    static final Column TIME = Column.optional("time", "Время", "Час");
    static final Column DWELL = Column.supplementary(
            "dwell", "Стоянка", "Стоянка мин", "Стоянка хв", "Время стоянки", "Час стоянки", "Стоян", "dwell time");
    static final Column TRACK = Column.optional(
            "track", "Путь", "Колія", "track number", "track no", "№ пути", "Номер пути", "№ колії", "Номер колії");
    static final Column CATEGORY = Column.optional("category", "Категория", "Категорія", "Категория поезда");
    static final Column LENGTH = Column.optional("length", "Длина", "Довжина", "length m", "Длина м", "Довжина м");
    static final Column DAYS = Column.optional(
            "days",
            "Дни",
            "Дні",
            "runs on",
            "Дни следования",
            "Дни курсирования",
            "Курсирование",
            "Дні курсування",
            "Курсування",
            "date",
            "Дата");

    /** Headings under which tables give intervals and remarks as well as days. What is not days gets a warning. */
    static final Column RUNNING_DAYS = Column.supplementary(
            "running days",
            "Дни обращения",
            "Дни недели",
            "Периодичность",
            "Режим движения",
            "Дні слідування",
            "Дні прямування",
            "Дні тижня",
            "Періодичність",
            "Періодичність курсування",
            "Режим руху",
            "operating days",
            "days of operation",
            "days run");

    static final Column NEW_NUMBER =
            Column.optional("new number", "becomes", "Новый номер", "Далее номером", "Новий номер", "Далі номером");
    static final Column NOTE =
            Column.supplementary("note", "notes", "remarks", "Примечание", "Примечания", "Примітка", "Примітки");
    static final List<Column> COLUMNS = List.of(
            TRAIN,
            STATION,
            ARRIVAL,
            DEPARTURE,
            TIME,
            DWELL,
            TRACK,
            CATEGORY,
            LENGTH,
            DAYS,
            RUNNING_DAYS,
            NEW_NUMBER,
            NOTE);

    private static final Pattern DITTO = Pattern.compile("[\\p{Pd}\"»/ ]*|(?iu:то же|те саме|ditto)");
    private static final Pattern IN_SECONDS = Pattern.compile("(?iu)\\((с|s|сек\\p{L}*|sec\\p{L}*)\\.?\\)");

    /** Figures such as 2 or 15, which may be an interval. 67 is Saturday and Sunday. */
    private static final Pattern INTERVAL = Pattern.compile("(?!67)\\d\\d?");

    private static final Duration LONG_STEP = Duration.ofHours(3);
    private static final int LONGEST_NUMBER = 40;
    private static final int MOST_WARNINGS = 20;

    /** Which columns of a table hold the departures and the days, and whether its stands are in seconds. */
    private record Layout(Column departure, Column days, boolean dwellInSeconds) {}

    /** The trips of a table under one style of times, and what was doubted on the way. */
    private record Reading(List<Trip> trips, List<Problem> warnings) {
        long longSteps() {
            long count = 0;
            for (Trip trip : trips) {
                List<Duration> times = trip.stops().stream()
                        .flatMap(stop -> Stream.concat(stop.arrival().stream(), stop.departure().stream()))
                        .toList();
                count += IntStream.range(1, times.size())
                        .filter(i -> times.get(i).minus(times.get(i - 1)).compareTo(LONG_STEP) > 0)
                        .count();
            }
            return count;
        }
    }

    private final Layout layout;
    private final TypedTime.Style style;
    private final List<Problem> warnings;
    private final List<TableTrip> trips = new ArrayList<>();
    private final Map<String, TableTrip> latest = new HashMap<>();
    private final Map<String, ServiceDays> daysByText = new HashMap<>();
    private @Nullable TableTrip current;

    private TableTimetable(Layout layout, TypedTime.Style style, List<Problem> warnings) {
        this.layout = layout;
        this.style = style;
        this.warnings = warnings;
    }

    /** Reads content that goes by this name in messages. */
    static Timetable read(String name, byte[] content) {
        List<Problem> warnings = new ArrayList<>();
        List<Trip> trips;
        try {
            trips = inRows(Table.read(name, content, COLUMNS, List.of(ARRIVAL, DEPARTURE, TIME)), warnings);
            if (Archive.isZip(content)) {
                BookLayout.places(name, content)
                        .forEach(sheet -> warnings.add(Problem.warning(
                                sheet, "this sheet has its trains in columns, unlike the others, so it is not read")));
            }
        } catch (BadInput notInRows) {
            warnings.clear();
            trips = inColumns(BookLayout.trains(name, content, warnings::add).orElseThrow(() -> notInRows), warnings);
        }
        Table.encodingNotice(name, content).ifPresent(notice -> warnings.add(0, notice));
        return new Timetable(trips, false, FewWarnings.of(warnings, MOST_WARNINGS, "about the table"));
    }

    private static List<Trip> inRows(Table table, List<Problem> warnings) {
        boolean oneTime = table.has(TIME) && !table.has(ARRIVAL) && !table.has(DEPARTURE);
        if (!oneTime && Stream.of(ARRIVAL, DEPARTURE, DWELL).filter(table::has).count() < 2) {
            Column missing = table.has(ARRIVAL) ? DEPARTURE : ARRIVAL;
            throw new BadInput(
                    table.place(),
                    "no column is headed '" + missing.name() + "' (or "
                            + missing.synonyms().get(0) + "); a table with one time for each station heads it 'time'");
        }
        Layout layout = new Layout(
                oneTime ? TIME : DEPARTURE,
                table.has(RUNNING_DAYS) && !table.has(DAYS) ? RUNNING_DAYS : DAYS,
                IN_SECONDS.matcher(table.heading(DWELL)).find());
        List<Row> rows = table.rows();
        Function<Row, Stream<String>> times = row -> Stream.of(row.text(ARRIVAL), row.text(layout.departure()));
        Function<TypedTime.Style, Reading> reader = style -> reading(table, rows, layout, style);
        TypedTime.Style style = TypedTime.Style.of(rows.stream().flatMap(times));
        Optional<Row> doubtful = rows.stream()
                .filter(row -> style == TypedTime.Style.FIGURES
                        && times.apply(row).anyMatch(cell -> cell.matches("0?[1-9]|[1-9]\\d")))
                .findFirst();
        Reading reading = doubtful.map(row -> hoursOrMinutes(row, reader)).orElseGet(() -> reader.apply(style));
        warnings.addAll(table.warnings());
        warnings.addAll(reading.warnings());
        return reading.trips();
    }

    /** Among times such as 810, 10 may be 10:00 or 00:10. It is an hour unless the trains' other times are against it. */
    private static Reading hoursOrMinutes(Row first, Function<TypedTime.Style, Reading> reader) {
        Reading hours;
        Reading minutes;
        try {
            hours = reader.apply(TypedTime.Style.CLOCK);
        } catch (BadInput notHours) {
            return reader.apply(TypedTime.Style.FIGURES);
        }
        try {
            minutes = reader.apply(TypedTime.Style.FIGURES);
        } catch (BadInput notMinutes) {
            return hours;
        }
        boolean asMinutes = minutes.longSteps() < hours.longSteps();
        Reading taken = asMinutes ? minutes : hours;
        taken.warnings()
                .add(
                        0,
                        Problem.warning(
                                first.place(),
                                "times of one or two figures are read as "
                                        + (asMinutes ? "minutes after midnight" : "whole hours")
                                        + "; write 10:00 or 0:10 to leave no doubt"));
        return taken;
    }

    private static Reading reading(Table table, List<Row> rows, Layout layout, TypedTime.Style style) {
        TableTimetable reader = new TableTimetable(layout, style, new ArrayList<>());
        FaultCollector.forEach(rows, reader::add);
        if (reader.trips.stream().noneMatch(TableTrip::begun)) {
            throw new BadInput(table.place(), "there are no trains under the headings");
        }
        return new Reading(reader.finish(), reader.warnings);
    }

    private static List<Trip> inColumns(List<BookTrain> trains, List<Problem> warnings) {
        TypedTime.Style style = TypedTime.Style.of(trains.stream()
                .flatMap(train -> train.calls().stream())
                .flatMap(row -> Stream.of(ARRIVAL, DEPARTURE, TIME).map(row::text)));
        TableTimetable reader = new TableTimetable(new Layout(DEPARTURE, DAYS, false), style, warnings);
        FaultCollector faults = new FaultCollector();
        for (BookTrain train : trains) {
            TableTrip trip = reader.begin(train.number());
            train.descriptions().forEach(row -> faults.attempt(() -> trip.describe(row)));
            train.calls().forEach(row -> faults.attempt(() -> reader.addCall(trip, row)));
        }
        faults.throwIfAny();
        List<Trip> trips = reader.finish();
        Set<List<Object>> seen = new HashSet<>();
        trips.stream()
                .filter(trip -> !seen.add(List.of(trip.number(), trip.days())))
                .forEach(trip -> warnings.add(Problem.warning(
                        trip.place(),
                        "train " + trip.number() + " has two columns for the same days, so it runs twice")));
        return trips;
    }

    private List<Trip> finish() {
        List<TableTrip> listed = trips.stream().filter(TableTrip::begun).toList();
        listed.forEach(trip -> trip.applyDwells(layout.dwellInSeconds()));
        boolean showsStops = listed.stream().anyMatch(TableTrip::dwells);
        List<Trip> finished = new ArrayList<>();
        FaultCollector.forEach(listed, trip -> finished.add(trip.finish(showsStops)));
        return List.copyOf(finished);
    }

    private void add(Row row) {
        String number = TrainNumber.of(row.text(TRAIN));
        boolean numbered = !isDitto(number);
        if (numbered) {
            current = latest.computeIfAbsent(number, this::begin);
        }
        Optional<TypedTime> arrives = TypedTime.read(row, ARRIVAL, style);
        Optional<TypedTime> departs = TypedTime.read(row, layout.departure(), style);
        if (row.find(STATION).isEmpty() && arrives.isEmpty() && departs.isEmpty()) {
            if (numbered && current != null && !current.begun()) {
                current.describe(row);
            }
            return;
        }
        if (current == null) {
            throw row.bad("the row has no train number, and neither has any row above it");
        }
        if (number.length() > LONGEST_NUMBER) {
            throw row.bad(TRAIN, "a train number: it is too long");
        }
        if (numbered
                && ((current.ended() && arrives.isEmpty() && departs.isPresent())
                        || ((departs.isPresent() || !layout.days().supplementary()) && current.recursAt(row)))) {
            current = begin(number);
            latest.put(number, current);
        }
        current.describe(row);
        current.add(row, arrives, departs, track(row), false);
    }

    /** A book gives a small station one cell, so a single time there does not tell that the train passes. */
    private void addCall(TableTrip trip, Row row) {
        boolean oneCell = row.find(TIME).isPresent();
        trip.add(
                row,
                TypedTime.read(row, ARRIVAL, style),
                TypedTime.read(row, oneCell ? TIME : DEPARTURE, style),
                track(row),
                oneCell);
    }

    private static Optional<String> track(Row row) {
        return row.find(TRACK).filter(track -> !isDitto(track)).map(TrainNumber::withoutDecimals);
    }

    /** Whether a cell is empty, or only points to the one above it. */
    static boolean isDitto(String cell) {
        return DITTO.matcher(cell).matches();
    }

    private TableTrip begin(String number) {
        TableTrip trip = new TableTrip(number, layout.days(), this::days, warnings::add);
        trips.add(trip);
        return trip;
    }

    private Optional<ServiceDays> days(Row row) {
        Column column = layout.days();
        try {
            if (column.supplementary() && INTERVAL.matcher(row.text(column)).matches()) {
                throw row.bad(
                        column, "clearly a weekday, as it may be an interval; write Mon, or head the column 'days'");
            }
            return Optional.of(daysByText.computeIfAbsent(row.text(column), text -> TypedDays.read(row, column)));
        } catch (BadInput unreadable) {
            if (!column.supplementary()) {
                throw unreadable;
            }
            warnings.add(Problem.warning(
                    row.place(),
                    unreadable.problems().get(0).message()
                            + ". The cell is not read, and a train with no days runs daily"));
            return Optional.empty();
        }
    }
}
