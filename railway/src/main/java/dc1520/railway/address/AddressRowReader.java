package dc1520.railway.address;

import dc1520.railway.address.AddressTable.Space;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.route.Route;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one row of a station's address table. Every fault is a {@link BadInput}. */
final class AddressRowReader {
    private static final Column KIND = Column.optional("kind", "тип", "вид");
    private static final Column OBJECT = Column.required("object", "объект", "об'єкт");
    private static final Column FUNCTION = Column.required("function", "функция", "функція");
    private static final Column SPACE = Column.required("space", "область");
    private static final Column ADDRESS = Column.required("address", "адрес", "адреса");
    private static final Column BIT = Column.optional("bit", "бит", "біт");
    private static final Column INVERTED = Column.optional("inverted", "инверсия", "інверсія");
    private static final Column SCALE = Column.optional("scale", "масштаб");
    static final List<Column> COLUMNS = List.of(KIND, OBJECT, FUNCTION, SPACE, ADDRESS, BIT, INVERTED, SCALE);

    private static final Set<String> YES = folded("yes", "y", "true", "1", "x", "да", "так", "истина");
    private static final Set<String> NO = folded("", "no", "n", "false", "0", "нет", "ні", "ложь");
    private static final int REGISTER_BITS = 16;

    private final Line line;
    private final Station station;
    private final Map<ObjectKind, List<ObjectId>> objects = new EnumMap<>(ObjectKind.class);
    private final Map<ObjectId, ObjectId> byName = new HashMap<>();
    private final Map<String, Meaning> meanings = new HashMap<>();

    AddressRowReader(Line line, Station station, List<Route> routes) {
        this.line = line;
        this.station = station;
        Stream.<ObjectId>concat(station.objects().stream(), routes.stream().map(Route::id))
                .forEach(id -> {
                    objects.computeIfAbsent(id.kind(), kind -> new ArrayList<>())
                            .add(id);
                    byName.put(id, id);
                });
        for (ObjectKind kind : ObjectKind.values()) {
            Meaning.of(kind).forEach(meaning -> meanings.put(fold(meaning.text()), meaning));
        }
    }

    AddressTable.Row read(Row row) {
        Meaning meaning = meanings.get(fold(row.require(FUNCTION)));
        Optional<ObjectKind> kind = row.find(KIND).map(text -> constant(row, KIND, ObjectKind.values()));
        if (meaning == null || !kind.map(meaning::appliesTo).orElse(true)) {
            throw row.bad(
                    FUNCTION,
                    kind.map(AddressRowReader::functionsOf)
                            .orElse("a function such as occupied, plus, red or command:set_route"));
        }
        ObjectId object = object(
                row,
                kind.map(List::of)
                        .orElseGet(() -> Stream.of(ObjectKind.values())
                                .filter(meaning::appliesTo)
                                .toList()));
        requireEquipment(row, object, meaning);
        Space space = constant(row, SPACE, Space.values());
        int address = row.integer(ADDRESS);
        if (address < 0 || address > AddressTable.LAST_ADDRESS) {
            throw row.bad(ADDRESS, "an address from 0 to " + AddressTable.LAST_ADDRESS);
        }
        boolean inverted = inverted(row);
        if (meaning instanceof Meaning.Coil && (space != Space.COIL || inverted)) {
            throw row.bad("a command needs a coil that is not inverted");
        }
        if (meaning instanceof Meaning.Measured measured) {
            if (space.holdsBits() || inverted || row.find(BIT).isPresent()) {
                throw row.bad("a measurement needs a whole register that is not inverted");
            }
            return new AddressTable.Row(object, scaled(row, measured), space, address, false);
        }
        return new AddressTable.Row(object, meaning, space, address, bit(row, space), inverted);
    }

    private void requireEquipment(Row row, ObjectId object, Meaning meaning) {
        String title = word(object.kind()) + " " + object.name();
        if (station.equipped() && !line.reports(object)) {
            throw row.bad(title + " lies on a line section that has 'equipped: false', so it is not reported");
        }
        boolean counted =
                object instanceof SectionId section && line.section(section).counted();
        if (counted && meaning instanceof Meaning.Measured) {
            throw row.bad(title + " has axle counters, and so no " + meaning.text());
        }
        if (!counted && DefaultTable.OF_AXLE_COUNTERS.contains(meaning)) {
            throw row.bad(title + " has no axle counters, and so no " + meaning.text());
        }
    }

    private static String functionsOf(ObjectKind kind) {
        return "a function of a " + word(kind) + ": "
                + Meaning.of(kind).stream().map(Meaning::text).collect(Collectors.joining(", "));
    }

    private ObjectId object(Row row, List<ObjectKind> kinds) {
        String name = kinds.equals(List.of(ObjectKind.STATION))
                ? row.find(OBJECT).orElse(station.id().name())
                : row.require(OBJECT);
        List<ObjectId> found =
                kinds.stream().flatMap(kind -> find(kind, name).stream()).toList();
        if (found.size() > 1) {
            throw row.bad("several objects are called '" + name + "'; say which in the column 'kind'");
        }
        if (found.isEmpty()) {
            boolean date = name.matches("\\d{1,2}[-. ]\\p{L}{3,}\\.?|\\d{1,4}([-./])\\d{1,2}\\1\\d{1,4}.*");
            throw row.bad("station " + station.id() + " has no "
                    + kinds.stream().map(AddressRowReader::word).collect(Collectors.joining(" or ")) + " '" + name + "'"
                    + (date
                            ? "; a spreadsheet may have turned the name into a date, so format the column as text"
                            : ""));
        }
        return found.get(0);
    }

    private Optional<ObjectId> find(ObjectKind kind, String name) {
        if (kind == ObjectKind.STATION) {
            return Optional.<ObjectId>of(station.id())
                    .filter(id ->
                            fold(name).equals(fold(id.name())) || fold(name).equals(fold(station.name())));
        }
        return Optional.ofNullable(byName.get(kind.at(station.id(), name)))
                .or(() -> LookAlikes.find(name, objects.getOrDefault(kind, List.of())));
    }

    private static Meaning scaled(Row row, Meaning.Measured usual) {
        double scale = row.find(SCALE).isPresent() ? row.number(SCALE) : usual.scale();
        if (scale <= 0 || scale > 1e6) {
            throw row.bad(SCALE, "a number above 0 and at most 1000000");
        }
        return new Meaning.Measured(usual.quantity(), scale);
    }

    private static int bit(Row row, Space space) {
        if (space.holdsBits()) {
            if (row.find(BIT).isPresent() && row.integer(BIT) != 0) {
                throw row.bad("only a register has bits; leave 'bit' empty");
            }
            return 0;
        }
        int bit = row.find(BIT).isPresent() ? row.integer(BIT) : -1;
        if (bit < 0 || bit >= REGISTER_BITS) {
            throw row.bad("a contact in a register needs a 'bit' from 0 to 15");
        }
        return bit;
    }

    private static boolean inverted(Row row) {
        String text = fold(row.text(INVERTED));
        if (!YES.contains(text) && !NO.contains(text)) {
            throw row.bad(INVERTED, "yes or no");
        }
        return YES.contains(text);
    }

    private static <E extends Enum<E>> E constant(Row row, Column column, E[] constants) {
        String text = fold(row.require(column));
        return Stream.of(constants)
                .filter(constant -> fold(constant.name()).equals(text))
                .findFirst()
                .orElseThrow(() -> row.bad(
                        column,
                        "one of "
                                + Stream.of(constants)
                                        .map(AddressRowReader::word)
                                        .collect(Collectors.joining(", "))));
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String fold(String word) {
        return LookAlikes.fold(word).replace("_", "").replace("-", "");
    }

    private static Set<String> folded(String... words) {
        return Stream.of(words).map(AddressRowReader::fold).collect(Collectors.toSet());
    }
}
