package dc1520.railway.timetable;

import dc1520.railway.table.Column;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The words that head a row or a column of a timetable book. */
enum BookLabel {
    STATION(
            TableTimetable.STATION,
            "Пункт",
            "Остановки",
            "Зупинки",
            "stops",
            "location",
            "Наименование раздельных пунктов"),
    TRAIN(
            TableTimetable.TRAIN,
            "trains",
            "Поезда",
            "Поїзди",
            "Потяги",
            "№ поездов",
            "Номера поездов",
            "№ поїздів",
            "№№"),
    ARRIVAL(TableTimetable.ARRIVAL, "пр", "п", "прибыт", "приб-е", "a", "ar"),
    DEPARTURE(
            TableTimetable.DEPARTURE, "от", "о", "отп", "отправл", "отпр-е", "від", "в", "відп", "відправ", "d", "dp"),
    TIME(TableTimetable.TIME),
    DWELL(TableTimetable.DWELL, "стоит", "стоїть", "ст", "stand", "wait"),
    TRACK(TableTimetable.TRACK, "platform", "plat"),
    DAYS(
            TableTimetable.DAYS,
            TableTimetable.RUNNING_DAYS,
            "runs",
            "frequency",
            "Режим",
            "Ходит",
            "Курсирует",
            "Курсує"),
    CATEGORY(TableTimetable.CATEGORY, "Тип", "Тип поезда", "Тип поїзда", "Категорія поїзда", "type", "train type"),
    LENGTH(TableTimetable.LENGTH),
    NOTE(TableTimetable.NOTE),
    /** Figures and names that tell nothing new of a train. */
    OTHER(
            Column.optional("km"),
            "км",
            "Расстояние",
            "Расстояние км",
            "Расст",
            "Километр",
            "Відстань",
            "Відстань км",
            "Кілометр",
            "distance",
            "distance km",
            "miles",
            "Зона",
            "zone",
            "Код",
            "Код ЕСР",
            "ЕСР",
            "code",
            "№ п/п",
            "№ з/п",
            "Маршрут",
            "Сообщение",
            "Сполучення",
            "Направление",
            "Напрямок",
            "Назначение",
            "Откуда",
            "Куда",
            "Звідки",
            "Куди",
            "route",
            "from",
            "to",
            "origin",
            "destination",
            "operator",
            "Перевозчик",
            "Перевізник",
            "В пути",
            "Время в пути",
            "Время хода",
            "У дорозі",
            "В дорозі",
            "Час у дорозі",
            "Час в дорозі",
            "journey time",
            "duration",
            "Итого",
            "Всего",
            "Разом",
            "Усього",
            "total",
            "Вагонов",
            "Вагонів",
            "cars");

    private static final int LONGEST = 60;

    private final Column column;
    private final Column further;

    BookLabel(Column column, String... further) {
        this.column = column;
        this.further = new Column(column.name(), List.of(further), false);
    }

    BookLabel(Column column, Column alike, String... further) {
        this(
                column,
                Stream.of(List.of(alike.name()), alike.synonyms(), List.of(further))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
    }

    /** The label that a cell is. A corner such as "Станция / Поезд" is the first that it has. */
    static Optional<BookLabel> of(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST || cell.chars().anyMatch(Character::isDigit)) {
            return Optional.empty();
        }
        Optional<BookLabel> whole = exactly(cell);
        List<Optional<BookLabel>> halves =
                Stream.of(cell.split("[/\\\\]")).map(BookLabel::exactly).toList();
        if (whole.isPresent() || halves.size() != 2) {
            return whole;
        }
        if (halves.contains(Optional.of(STATION))) {
            return Optional.of(STATION);
        }
        return halves.equals(List.of(Optional.of(ARRIVAL), Optional.of(DEPARTURE))) ? Optional.of(TIME) : whole;
    }

    private static Optional<BookLabel> exactly(String cell) {
        return Stream.of(values())
                .filter(label -> label.column.isHeaded(cell) || label.further.isHeaded(cell))
                .findFirst();
    }

    /** The column that holds such a cell in a table with a row for each call. */
    Column column() {
        return column;
    }

    boolean isTime() {
        return this == ARRIVAL || this == DEPARTURE || this == TIME;
    }

    /** Whether it heads something that a train has at each station. */
    boolean ofCall() {
        return isTime() || this == DWELL || this == TRACK;
    }
}
