package dc1520.railway.route;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.Point;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import dc1520.railway.track.Position;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The cells of one row of an approved table, read against its station's plan. */
final class ApprovedRow {
    static final Column ID = Column.optional("id", "route", "маршрут");
    static final Column STATION = Column.optional("station", "станция", "станція");
    static final Column KIND = Column.required("kind", "вид", "тип", "категория", "категорія");
    static final Column SIGNAL = Column.required("signal", "светофор", "світлофор", "литер светофора");
    static final Column TRACK = Column.optional("track", "путь", "колія");
    static final Column VARIANT = Column.optional("variant", "вариант", "вариантный", "варіант", "варіантний");
    static final Column POINTS = Column.required("points", "стрелки", "стрілки", "ходовые стрелки");
    static final Column GUARDS = Column.optional("guards", "охранные", "охранные стрелки", "охоронні стрілки");
    static final Column SECTIONS = Column.optional("sections", "секции", "секції");
    static final Column CONFLICTS = Column.optional("conflicts", "враждебные", "враждебные маршруты", "ворожі");
    static final List<Column> COLUMNS =
            List.of(ID, STATION, KIND, SIGNAL, TRACK, VARIANT, POINTS, GUARDS, SECTIONS, CONFLICTS);

    private static final Map<Route.Kind, List<String>> KINDS = new EnumMap<>(Map.of(
            Route.Kind.RECEPTION, List.of("reception", "приём", "прием", "приймання"),
            Route.Kind.DEPARTURE, List.of("departure", "отправление", "відправлення"),
            Route.Kind.TRANSFER, List.of("transfer", "передача"),
            Route.Kind.SHUNTING, List.of("shunting", "маневровый", "манёвры", "маневры", "маневровий")));
    private static final List<String> YES = List.of("true", "yes", "1", "+", "да", "так", "истина", "істина");
    private static final List<String> NO = List.of("false", "no", "0", "-", "нет", "ні", "ложь", "хибність");
    private static final String NAME = "(?<point>[^\\s,;:=+-]++)";
    private static final Pattern SIGN_LAST = Pattern.compile("\\G" + NAME + "[\\s:=]*+(?<sign>[+-])[\\s,;]*+");
    private static final Pattern SIGN_FIRST = Pattern.compile("\\G(?<sign>[+-])\\s*+" + NAME + "[\\s,;]*+");

    private final Row row;
    private final Station station;

    ApprovedRow(Row row, Station station) {
        this.row = row;
        this.station = station;
    }

    Place place() {
        return row.place();
    }

    BadInput bad(String message) {
        return row.bad(message);
    }

    /** The cell, unless it is empty or a dash. */
    Optional<String> text(Column column) {
        return row.find(column)
                .map(cell -> cell.replaceAll("[\\p{Pd}−]", "-").replaceAll("\\p{Zs}", " "))
                .filter(cell -> !cell.equals("-"));
    }

    boolean isFor(Station some) {
        List<String> names = new ArrayList<>(List.of(some.id().name(), some.name()));
        names.addAll(some.aliases());
        return text(STATION).map(cell -> among(cell, names)).orElse(true);
    }

    Route.Kind kind() {
        return KINDS.keySet().stream()
                .filter(kind -> among(row.require(KIND), KINDS.getOrDefault(kind, List.of())))
                .findFirst()
                .orElseThrow(() -> row.bad(KIND, "reception, departure, transfer or shunting"));
    }

    SignalId signal() {
        return named(
                row.require(SIGNAL),
                "signal",
                station.signals().stream().map(Signal::id).toList());
    }

    Optional<String> track() {
        return text(TRACK)
                .map(cell -> station.tracks().stream()
                        .filter(track -> among(
                                cell, List.of(track.name(), track.section().name())))
                        .map(StationTrack::name)
                        .findFirst()
                        .orElseThrow(() -> missing("track", cell)));
    }

    Optional<Boolean> variant() {
        return row.find(VARIANT).map(cell -> {
            if (!among(cell, YES) && !among(cell, NO)) {
                throw row.bad(VARIANT, "true or false");
            }
            return among(cell, YES);
        });
    }

    Map<PointId, Position> lies(Column column) {
        String cell = text(column).orElse("");
        Matcher lie = (cell.startsWith("+") || cell.startsWith("-") ? SIGN_FIRST : SIGN_LAST).matcher(cell);
        Map<PointId, Position> lies = new LinkedHashMap<>();
        int read = 0;
        while (lie.find()) {
            PointId point = named(
                    lie.group("point"),
                    "point",
                    station.points().stream().map(Point::id).toList());
            if (lies.put(point, lie.group("sign").equals("+") ? Position.PLUS : Position.MINUS) != null) {
                throw bad("point " + point.name() + " stands twice in '" + column.name() + "'");
            }
            read = lie.end();
        }
        if (read < cell.length()) {
            throw row.bad(column, "points with their positions, such as 5/7+ 25-");
        }
        return lies;
    }

    List<SectionId> sections() {
        List<SectionId> all = station.sections().stream().map(Section::id).toList();
        return words(SECTIONS).stream()
                .map(name -> named(name, "section", all))
                .distinct()
                .toList();
    }

    List<String> words(Column column) {
        return text(column).stream()
                .flatMap(cell -> Stream.of(cell.split("[\\s,;]+")))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    BadInput missing(String kind, String name) {
        String shown = name.length() > 40 ? name.substring(0, 40) + "…" : name;
        return bad("station " + station.id() + " has no " + kind + " '" + shown + "'");
    }

    private <T extends ObjectId> T named(String name, String kind, List<T> candidates) {
        return LookAlikes.find(name, candidates).orElseThrow(() -> missing(kind, name));
    }

    private static boolean among(String cell, List<String> words) {
        return words.stream().map(LookAlikes::fold).anyMatch(LookAlikes.fold(cell)::equals);
    }
}
