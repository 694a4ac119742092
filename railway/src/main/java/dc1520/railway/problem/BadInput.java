package dc1520.railway.problem;

import java.util.List;
import java.util.stream.Collectors;

/** A user's files cannot be used. The message lists every problem, one on a line. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public BadInput(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public BadInput(Place place, String message) {
        this(List.of(Problem.error(place, message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
