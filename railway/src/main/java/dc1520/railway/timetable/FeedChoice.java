package dc1520.railway.timetable;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.problem.BadInput;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The agencies and routes that a person wants of a feed, each typed as an id or a name. An empty list means all. */
record FeedChoice(List<String> agencies, List<String> routes) {
    static final FeedChoice ALL = new FeedChoice(List.of(), List.of());

    private static final int MOST_LISTED = 100;

    /** What an agency or a route goes by. */
    record Option(String id, List<String> names) {
        @Override
        public String toString() {
            return (id + "  " + String.join(", ", names)).strip();
        }
    }

    boolean all() {
        return equals(ALL);
    }

    /**
     * The items that were typed. A name may hold commas, so the longest run of parts that names something is taken.
     *
     * @param unknown makes the fault from what was typed and a list of what there is
     */
    static <T> List<T> find(
            List<String> typed,
            List<T> items,
            Function<T, Option> option,
            BiFunction<String, String, BadInput> unknown) {
        List<T> found = new ArrayList<>();
        for (String text : typed) {
            List<String> parts = List.of(text.split(",", -1));
            int from = 0;
            while (from < parts.size()) {
                int to = parts.size() + 1;
                List<T> matches = List.of();
                while (matches.isEmpty() && --to > from) {
                    matches = matching(String.join(",", parts.subList(from, to)).strip(), items, option);
                }
                if (matches.isEmpty()) {
                    throw unknown.apply(
                            parts.get(from).strip(),
                            listing(items.stream().map(option).toList()));
                }
                found.addAll(matches);
                from = to;
            }
        }
        return found;
    }

    /** An id comes before a name, which several items may share. */
    private static <T> List<T> matching(String typed, List<T> items, Function<T, Option> option) {
        if (typed.isEmpty()) {
            return List.of();
        }
        List<T> byId = items.stream()
                .filter(item -> option.apply(item).id().equals(typed))
                .toList();
        String folded = fold(typed);
        return byId.isEmpty()
                ? items.stream()
                        .filter(item -> fold(option.apply(item).id()).equals(folded)
                                || option.apply(item).names().stream()
                                        .anyMatch(name -> fold(name).equals(folded)))
                        .toList()
                : byId;
    }

    private static String fold(String name) {
        return LookAlikes.fold(Normalizer.normalize(name, Normalizer.Form.NFC));
    }

    private static String listing(List<Option> options) {
        String listed =
                options.stream().limit(MOST_LISTED).map(each -> "\n  " + each).collect(Collectors.joining());
        if (options.isEmpty()) {
            return " none";
        }
        return options.size() > MOST_LISTED ? listed + "\n  and " + (options.size() - MOST_LISTED) + " more" : listed;
    }
}
