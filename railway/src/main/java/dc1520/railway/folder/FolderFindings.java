package dc1520.railway.folder;

import dc1520.railway.id.ObjectId;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects a line folder's errors and warnings, and the place in the files that each object came from. */
final class FolderFindings {
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Map<ObjectId, Place> places = new HashMap<>();

    void error(Place place, String message) {
        problems.add(Problem.error(place, message));
    }

    void warning(Place place, String message) {
        problems.add(Problem.warning(place, message));
    }

    void add(Problem problem) {
        problems.add(problem);
    }

    void addAll(Collection<Problem> found) {
        problems.addAll(found);
    }

    /** Runs a step that may refuse its input, so that the steps after it still get their turn. */
    <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInput refused) {
            addAll(refused.problems());
            return Optional.empty();
        }
    }

    /** Notes where an object is described. Gives false, with an error, if the station has one of that name. */
    boolean define(ObjectId id, Place place) {
        Place earlier = places.putIfAbsent(id, place);
        if (earlier != null) {
            String kind = id.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            error(place, "there is already a " + kind + " " + id.name() + " (" + earlier + ")");
        }
        return earlier == null;
    }

    boolean defined(ObjectId id) {
        return places.containsKey(id);
    }

    Place placeOf(ObjectId id) {
        return Objects.requireNonNull(places.getOrDefault(id, places.get(id.station())), id::key);
    }

    long errors() {
        return problems.stream().filter(Problem::isError).count();
    }

    /** In the order of files and lines. */
    List<Problem> problems() {
        return problems.stream()
                .sorted(Comparator.comparing(
                                (Problem problem) -> problem.place().file())
                        .thenComparing(problem -> problem.place().line()))
                .toList();
    }
}
