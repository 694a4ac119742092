package dc1520.field.scenario;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The named values of one scenario step or file header, each with its place in the file. It can refuse the names that
 * its reader never asked for.
 */
final class ScenarioValues {
    private static final Pattern TIME = Pattern.compile("(?:(\\d{1,5})h)?(?:(\\d{1,5})m(?:in)?)?(?:(\\d{1,5})s)?");
    private static final Duration LONGEST = Duration.ofDays(1);

    private record Entry(List<String> values, Place place) {}

    private final Place place;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> asked = new LinkedHashSet<>();

    ScenarioValues(Place place) {
        this.place = place;
    }

    static ScenarioValues of(Map<String, ?> values, Place place) {
        ScenarioValues entries = new ScenarioValues(place);
        values.forEach((name, value) -> {
            if (value != null) {
                List<?> list = value instanceof List<?> several ? several : List.of(value);
                entries.put(name, list.stream().map(String::valueOf).toList(), place);
            }
        });
        return entries;
    }

    void put(String name, List<String> values, Place where) {
        List<String> given = values.stream()
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
        entries.put(name, new Entry(given, where));
    }

    void allow(String name) {
        asked.add(name);
    }

    Place place() {
        return place;
    }

    List<String> list(String name) {
        asked.add(name);
        Entry entry = entries.get(name);
        return entry == null ? List.of() : entry.values();
    }

    Optional<String> find(String name) {
        if (list(name).size() > 1) {
            throw bad(name, "'" + name + "' takes one value, not a list");
        }
        return list(name).stream().findFirst();
    }

    String text(String name) {
        return find(name).orElseThrow(() -> bad(name, "'" + name + "' is missing"));
    }

    Optional<Duration> time(String name) {
        return find(name).map(text -> {
            Matcher parts =
                    TIME.matcher(text.equals("0") ? "" : text.replace(" ", "").toLowerCase(Locale.ROOT));
            if (!parts.matches()) {
                throw bad(name, "'" + text + "' is not a time such as 45s, 10m or 1h30m");
            }
            Duration time = Duration.ZERO;
            for (int group = 1; group <= 3; group++) {
                time = time.multipliedBy(60)
                        .plusSeconds(Long.parseLong(Objects.requireNonNullElse(parts.group(group), "0")));
            }
            if (time.compareTo(LONGEST) > 0) {
                throw bad(name, "'" + text + "' is longer than the limit of 24 hours");
            }
            return time;
        });
    }

    /** A whole number within limits, written as {@code text} under this name. */
    int number(String name, String text, int least, int most) {
        int value = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (value < least || value > most) {
            throw bad(name, "'" + text + "' under '" + name + "' is not a whole number from " + least + " to " + most);
        }
        return value;
    }

    /** The constant written in lower case with hyphens. */
    <E extends Enum<E>> E choice(String name, String text, E[] choices) {
        return Stream.of(choices)
                .filter(choice -> word(choice).equalsIgnoreCase(text.replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> bad(
                        name,
                        "'" + text + "' is not one of "
                                + Stream.of(choices).map(ScenarioValues::word).collect(Collectors.joining(", "))));
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    void refuseOthers() {
        for (String name : entries.keySet()) {
            if (!asked.contains(name)) {
                throw bad(name, "'" + name + "' is not known here; the names are " + String.join(", ", asked));
            }
        }
    }

    BadInput bad(String name, String message) {
        Entry entry = entries.get(name);
        return new BadInput(entry == null ? place : entry.place(), message);
    }
}
