package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each train at each station. */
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
            "Зупинка");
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
    static final List<Column> COLUMNS =
            List.of(TRAIN, STATION, ARRIVAL, DEPARTURE, TIME, TRACK, CATEGORY, LENGTH, DAYS);

    private static final Pattern DITTO = Pattern.compile("[\\p{Pd}\"»/ ]*");
    private static final int LONGEST_NUMBER = 40;

    private final Column departure;
    private final boolean dayFractions;
    private final List<TableTrip> trips = new ArrayList<>();
    private final Map<String, TableTrip> latest = new HashMap<>();
    private @Nullable TableTrip current;

    private TableTimetable(Column departure, List<Row> rows) {
        this.departure = departure;
        this.dayFractions = rows.stream()
                .anyMatch(row ->
                        TypedTime.isDayFraction(row.text(ARRIVAL)) || TypedTime.isDayFraction(row.text(departure)));
    }

    static Timetable read(Table table) {
        boolean oneTime = table.has(TIME) && !table.has(ARRIVAL) && !table.has(DEPARTURE);
        if (!oneTime && !(table.has(ARRIVAL) && table.has(DEPARTURE))) {
            Column missing = table.has(ARRIVAL) ? DEPARTURE : ARRIVAL;
            throw new BadInput(
                    table.place(),
                    "no column is headed '" + missing.name() + "' (or "
                            + missing.synonyms().get(0) + "); a table with one time for each station heads it 'time'");
        }
        List<Row> rows = table.rows();
        TableTimetable reader = new TableTimetable(oneTime ? TIME : DEPARTURE, rows);
        Faults.forEach(rows, reader::add);
        List<TableTrip> listed = reader.trips.stream().filter(TableTrip::begun).toList();
        if (listed.isEmpty()) {
            throw new BadInput(table.place(), "there are no trains under the headings");
        }
        boolean showsStops = listed.stream().anyMatch(TableTrip::dwells);
        List<Trip> trips = new ArrayList<>();
        Faults.forEach(listed, trip -> trips.add(trip.finish(showsStops)));
        return new Timetable(List.copyOf(trips), false);
    }

    private void add(Row row) {
        String number = row.text(TRAIN);
        boolean numbered = !DITTO.matcher(number).matches();
        if (numbered) {
            current = latest.computeIfAbsent(withoutDecimals(number), this::begin);
        }
        Optional<TypedTime> arrives = TypedTime.read(row, ARRIVAL, dayFractions);
        Optional<TypedTime> departs = TypedTime.read(row, departure, dayFractions);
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
        if (numbered && ((current.ended() && arrives.isEmpty() && departs.isPresent()) || current.recursAt(row))) {
            current = begin(withoutDecimals(number));
            latest.put(withoutDecimals(number), current);
        }
        current.describe(row);
        current.add(
                row,
                arrives,
                departs,
                row.find(TRACK).filter(track -> !DITTO.matcher(track).matches()).map(TableTimetable::withoutDecimals));
    }

    private TableTrip begin(String number) {
        TableTrip trip = new TableTrip(number);
        trips.add(trip);
        return trip;
    }

    private static String withoutDecimals(String number) {
        return number.replaceFirst("^(\\d+)[.,]0+$", "$1");
    }
}
