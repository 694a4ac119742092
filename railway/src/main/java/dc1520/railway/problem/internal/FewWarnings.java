package dc1520.railway.problem.internal;

import dc1520.railway.problem.Problem;
import java.util.List;
import java.util.stream.Stream;

/** Cuts a long list of warnings short, and counts the rest. */
public final class FewWarnings {
    private FewWarnings() {}

    /** @param subject ends "there are 12 more warnings" */
    public static List<Problem> of(List<Problem> all, int most, String subject) {
        List<Problem> distinct = all.stream().distinct().toList();
        if (distinct.size() <= most + 1) {
            return distinct;
        }
        Problem rest = Problem.warning(
                distinct.get(most).place(),
                "from here on there are " + (distinct.size() - most) + " more warnings " + subject);
        return Stream.concat(distinct.stream().limit(most), Stream.of(rest)).toList();
    }
}
