package dc1520.railway.yaml;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One value of a YAML file: a mapping, a list or a scalar. A scalar is kept as typed, so 3 and 1/3 are both names. */
public final class Yaml {
    private static final String NUMBER = "[-+]?\\d{1,15}(\\.\\d{1,20})?";

    sealed interface Content {}

    record Mapping(Map<String, Yaml> fields) implements Content {}

    /** @param decimalComma whether it looks as if a number in it was written with a comma, as in [120, 124,2] */
    record Sequence(List<Yaml> items, boolean decimalComma) implements Content {}

    record Scalar(String text, boolean quoted) implements Content {
        boolean isNumber() {
            return !quoted && text.matches(NUMBER);
        }

        boolean isFlag() {
            return !quoted && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"));
        }
    }

    private final Place place;
    private final Content content;

    Yaml(Place place, Content content) {
        this.place = place;
        this.content = content;
    }

    /** Reads a document, refusing one that is malformed or past the limits of size, nesting and aliases. */
    public static Yaml parse(String file, String text) {
        return new YamlParser(file).parse(text);
    }

    public Place place() {
        return place;
    }

    Content content() {
        return content;
    }

    public boolean has(String key) {
        return find(key).isPresent();
    }

    /** The keys of a mapping, in the order of the file. */
    public Set<String> keys() {
        return Collections.unmodifiableSet(fields().keySet());
    }

    public Optional<Yaml> find(String key) {
        return Optional.ofNullable(fields().get(key));
    }

    private Map<String, Yaml> fields() {
        if (content instanceof Mapping mapping) {
            return mapping.fields();
        }
        throw new BadInput(place, "expected settings of the form 'key: value'");
    }

    public boolean isList() {
        return content instanceof Sequence;
    }

    public Yaml get(String key) {
        return find(key).orElseThrow(() -> new BadInput(place, "'" + key + "' is missing"));
    }

    public List<Yaml> items() {
        if (content instanceof Sequence sequence) {
            return sequence.items();
        }
        throw new BadInput(place, "expected a list");
    }

    /** The items of the list under a key; none when the key is absent. */
    public List<Yaml> items(String key) {
        return find(key).map(Yaml::items).orElse(List.of());
    }

    public String text() {
        if (content instanceof Scalar scalar) {
            return scalar.text();
        }
        throw new BadInput(place, "expected a single value");
    }

    public String text(String key, String otherwise) {
        return find(key).map(Yaml::text).orElse(otherwise);
    }

    public double number() {
        if (!text().matches(NUMBER)) {
            throw new BadInput(place, "'" + text() + "' is not a number");
        }
        return Double.parseDouble(text());
    }

    public double number(String key, double otherwise) {
        return find(key).map(Yaml::number).orElse(otherwise);
    }

    public boolean flag(String key, boolean otherwise) {
        return find(key).map(value -> Boolean.parseBoolean(value.text())).orElse(otherwise);
    }

    /** The items of a list of numbers. One that seems to hold a decimal comma, which would split a number, is refused. */
    public List<Yaml> decimals() {
        if (content instanceof Sequence list && list.decimalComma()) {
            throw new BadInput(place, "write decimals with a point, and put a space after each comma of the list");
        }
        return items();
    }
}
