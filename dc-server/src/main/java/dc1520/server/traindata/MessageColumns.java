package dc1520.server.traindata;

import dc1520.railway.table.Column;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns of a table of messages, and the words for their kinds, in English, Russian and Ukrainian. */
final class MessageColumns {
    static final Column KIND = Column.optional(
            "kind",
            "event",
            "operation",
            "message",
            "операция",
            "событие",
            "сообщение",
            "операція",
            "подія",
            "повідомлення");
    static final Column NUMBER = Column.optional(
            "number",
            "train",
            "train number",
            "train no",
            "поезд",
            "номер",
            "номер поезда",
            "№ поезда",
            "поїзд",
            "номер поїзда",
            "№ поїзда",
            "потяг",
            "№");
    static final Column INDEX =
            Column.optional("index", "train index", "индекс", "индекс поезда", "індекс", "індекс поїзда");
    static final Column STATION = Column.optional(
            "station",
            "from",
            "origin",
            "станция",
            "откуда",
            "станция отправления",
            "от",
            "станція",
            "звідки",
            "станція відправлення");
    static final Column TRACK = Column.optional("track", "путь", "колія");
    static final Column TO = Column.optional(
            "to",
            "destination",
            "куда",
            "назначение",
            "станция назначения",
            "до",
            "куди",
            "призначення",
            "станція призначення");
    static final Column VIA = Column.optional("via", "через");
    static final Column DATE = Column.optional("date", "дата");
    static final Column TIME = Column.optional(
            "time",
            "departure",
            "leaves",
            "время",
            "отправление",
            "время отправления",
            "час",
            "відправлення",
            "час відправлення");
    static final Column TONNES = Column.optional(
            "tonnes",
            "weight",
            "weight t",
            "gross",
            "вес",
            "вес т",
            "масса",
            "масса т",
            "вес брутто",
            "вага",
            "вага т",
            "маса",
            "маса т",
            "вага брутто");
    static final Column WAGONS = Column.optional("wagons", "cars", "вагонов", "вагоны", "вагонів", "вагони");
    static final Column AXLES = Column.optional("axles", "осей", "оси", "осі");
    static final Column LENGTH = Column.optional(
            "length",
            "conventional wagons",
            "длина",
            "условная длина",
            "усл длина",
            "длина усл ваг",
            "довжина",
            "умовна довжина",
            "довжина ум ваг");
    static final Column METRES =
            Column.optional("metres", "meters", "length m", "метров", "длина м", "метрів", "довжина м");
    static final Column MARKS = Column.optional("marks", "отметки", "особые отметки", "признаки", "позначки", "ознаки");
    static final Column LOCOMOTIVE =
            Column.optional("locomotive", "locomotives", "loco", "локомотив", "локомотивы", "локомотиви");
    static final Column BANKING = Column.optional("banking", "banker", "толкач", "штовхач");
    static final Column DRIVER = Column.optional("driver", "машинист", "машиніст");
    static final Column REPORTED =
            Column.optional("reported", "reporting time", "on duty", "явка", "время явки", "час явки");

    static final List<Column> ALL = List.of(
            KIND,
            NUMBER,
            INDEX,
            STATION,
            TRACK,
            TO,
            VIA,
            DATE,
            TIME,
            TONNES,
            WAGONS,
            AXLES,
            LENGTH,
            METRES,
            MARKS,
            LOCOMOTIVE,
            BANKING,
            DRIVER,
            REPORTED);

    private MessageColumns() {}

    static Optional<MessageRequest.Kind> kind(String cell) {
        return Stream.of(MessageRequest.Kind.values())
                .filter(kind -> words(kind).isHeaded(cell))
                .findFirst();
    }

    private static Column words(MessageRequest.Kind kind) {
        return switch (kind) {
            case ANNOUNCE -> Column.optional("announce", "announcement", "заявка", "подход", "підхід");
            case WITHDRAW -> Column.optional("withdraw", "withdrawal", "отмена", "отзыв", "скасування", "відкликання");
            case CONSIST -> Column.optional("consist", "состав", "склад");
            case ARRIVAL -> Column.optional("arrival", "arr", "прибытие", "приб", "прибуття");
            case DEPARTURE -> Column.optional("departure", "dep", "отправление", "отпр", "відправлення", "відпр");
            case PASSAGE ->
                Column.optional("passage", "pass", "проследование", "просл", "проход", "прослідування", "прохід");
        };
    }
}
