package dc1520.railway.address;

import dc1520.railway.address.AddressTable.Row;
import dc1520.railway.address.AddressTable.Space;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds what is wrong with an address table as a whole: things mapped twice, and things not mapped. */
final class AddressTableCheck {
    private static final int WHOLE = -1;

    private record Cell(Space space, int address) {}

    private record Use(Row row, Place place) {
        int bit() {
            return row.space().holdsBits() || row.function() instanceof Meaning.Measured ? WHOLE : row.bit();
        }

        boolean overlaps(Use other) {
            return bit() == WHOLE || other.bit() == WHOLE || bit() == other.bit();
        }
    }

    private final Consumer<Problem> problems;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Cell, List<Use>> cells = new HashMap<>();
    private final Map<ObjectId, Map<String, Use>> objects = new LinkedHashMap<>();

    AddressTableCheck(Consumer<Problem> problems) {
        this.problems = problems;
    }

    List<Row> rows() {
        return rows;
    }

    void add(Row row, Place place) {
        Use use = new Use(row, place);
        Use same = objects.computeIfAbsent(row.object(), id -> new LinkedHashMap<>())
                .putIfAbsent(row.function().text(), use);
        if (same != null) {
            problems.accept(Problem.error(
                    place,
                    describe(row) + " is mapped already, on line "
                            + same.place().line()));
            return;
        }
        List<Use> sharing = cells.computeIfAbsent(new Cell(row.space(), row.address()), cell -> new ArrayList<>());
        Optional<Use> taken = sharing.stream().filter(use::overlaps).findFirst();
        if (taken.isPresent()) {
            problems.accept(Problem.error(
                    place,
                    "%s %d is used twice: line %d gives it to %s"
                            .formatted(
                                    AddressRowReader.word(row.space()),
                                    row.address(),
                                    taken.get().place().line(),
                                    describe(taken.get().row()))));
            return;
        }
        sharing.add(use);
        rows.add(row);
    }

    void finish(Place file, List<ObjectId> expected) {
        if (rows.stream().noneMatch(row -> row.function() instanceof Contact)) {
            problems.accept(Problem.error(file, "the table maps no contact, so there is nothing to poll"));
            return;
        }
        objects.forEach(this::checkPairs);
        for (ObjectId id : expected) {
            Collection<Use> uses = objects.getOrDefault(id, Map.of()).values();
            if (id instanceof RouteId) {
                if (uses.isEmpty()) {
                    problems.accept(Problem.warning(file, name(id) + " is not mapped, so it cannot be set"));
                }
            } else if (!(id instanceof StationId)
                    && uses.stream().noneMatch(use -> use.row().function() instanceof Contact)) {
                Place place = uses.stream().findFirst().map(Use::place).orElse(file);
                problems.accept(
                        Problem.warning(place, name(id) + " is not mapped to a contact, so it will show as unknown"));
            }
        }
    }

    /** Some functions are of no use without another. */
    private void checkPairs(ObjectId id, Map<String, Use> uses) {
        for (Use use : uses.values()) {
            Meaning meaning = use.row().function();
            if (meaning instanceof Meaning.Execute execute && execute.type().responsible()) {
                needs(use, new Meaning.Prepare(execute.type()), uses, "can never be given");
            } else if (meaning instanceof Meaning.Prepare prepare) {
                needs(use, new Meaning.Execute(prepare.type()), uses, "can never be confirmed");
            } else if (meaning == Contact.PLUS || meaning == Contact.MINUS) {
                needs(
                        use,
                        meaning == Contact.PLUS ? Contact.MINUS : Contact.PLUS,
                        uses,
                        "leaves the point unknown while it is off");
            }
        }
    }

    private void needs(Use use, Meaning other, Map<String, Use> uses, String consequence) {
        if (!uses.containsKey(other.text())) {
            problems.accept(Problem.warning(
                    use.place(), "without " + other.text() + ", " + describe(use.row()) + " " + consequence));
        }
    }

    private static String describe(Row row) {
        return row.function().text() + " of " + name(row.object());
    }

    private static String name(ObjectId id) {
        return AddressRowReader.word(id.kind()) + " " + id.name();
    }
}
