package dc1520.railway.yaml;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * Turns text into {@link Yaml} values. No tag is ever instantiated, and aliases cannot expand a file beyond a limit.
 */
final class YamlParser {
    private static final int MAX_CHARACTERS = 2_000_000;
    private static final int MAX_DEPTH = 20;
    private static final int MAX_ALIASES = 1000;
    private static final int MAX_VALUES = 200_000;
    private static final String MERGE = "<<";

    private final String file;
    private int values;

    YamlParser(String file) {
        this.file = file;
    }

    Yaml parse(String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new BadInput(new Place(file, 0), "the file is longer than " + MAX_CHARACTERS + " characters");
        }
        // Text copied from a page or a word processor has no-break spaces, which YAML would take for letters.
        Node root = compose(text.replaceAll("[\\u00A0\\u2007\\u202F]", " "));
        if (root == null) {
            throw new BadInput(new Place(file, 0), "the file is empty");
        }
        return convert(root, place(root.getStartMark()), 0);
    }

    private @Nullable Node compose(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        try {
            return new org.yaml.snakeyaml.Yaml(options).compose(new StringReader(text));
        } catch (MarkedYAMLException malformed) {
            throw new BadInput(place(malformed.getProblemMark()), "this is not valid YAML: " + explain(malformed));
        } catch (ReaderException control) {
            int at = Math.max(0, text.indexOf(control.getCodePoint()));
            int line = 1 + (int) text.chars().limit(at).filter(c -> c == '\n').count();
            throw new BadInput(
                    new Place(file, line),
                    String.format("this is not YAML text: it holds the character U+%04X", control.getCodePoint()));
        } catch (YAMLException limit) {
            throw new BadInput(
                    new Place(file, 0),
                    "values are nested more than " + MAX_DEPTH + " deep or use more than " + MAX_ALIASES + " aliases");
        }
    }

    private static String explain(MarkedYAMLException malformed) {
        String problem = String.valueOf(malformed.getProblem());
        if (problem.contains("TAB")) {
            return "indent with spaces, not tabs";
        }
        if (problem.contains("mapping values are not allowed")) {
            return "check the indentation, and put quotes around a value that holds ': '";
        }
        Mark start = malformed.getContextMark();
        String begun = start == null ? "" : " in what begins on line " + (start.getLine() + 1);
        if (problem.contains("<block end>")) {
            return "this line does not line up with the others" + begun;
        }
        return problem.replace("<stream end>", "the end of the file") + begun;
    }

    private Yaml convert(Node node, Place place, int depth) {
        if (depth > MAX_DEPTH) {
            throw new BadInput(place, "values are nested more than " + MAX_DEPTH + " deep");
        }
        if (++values > MAX_VALUES) {
            throw new BadInput(place, "with its aliases written out, the file has more than " + MAX_VALUES + " values");
        }
        if (node instanceof MappingNode mapping) {
            return new Yaml(place, new Yaml.Mapping(fields(mapping, depth)));
        }
        if (node instanceof SequenceNode sequence) {
            List<Yaml> items = new ArrayList<>();
            sequence.getValue().forEach(item -> items.add(convert(item, place(item.getStartMark()), depth + 1)));
            return new Yaml(place, new Yaml.Sequence(List.copyOf(items), unevenlySpaced(sequence.getValue())));
        }
        ScalarNode scalar = (ScalarNode) node;
        return new Yaml(place, new Yaml.Scalar(scalar.getValue().strip(), !scalar.isPlain()));
    }

    /** Whether some items follow their comma at once, and others after a space. */
    private static boolean unevenlySpaced(List<Node> items) {
        return IntStream.range(1, items.size())
                        .mapToObj(i -> items.get(i).getStartMark().getIndex()
                                        - items.get(i - 1).getEndMark().getIndex()
                                == 1)
                        .distinct()
                        .count()
                > 1;
    }

    private Map<String, Yaml> fields(MappingNode mapping, int depth) {
        Map<String, Yaml> fields = new LinkedHashMap<>();
        for (NodeTuple field : mapping.getValue()) {
            Place place = place(field.getKeyNode().getStartMark());
            String key = convert(field.getKeyNode(), place, depth + 1).text();
            Yaml earlier = fields.put(key, convert(field.getValueNode(), place, depth + 1));
            if (earlier != null) {
                throw new BadInput(
                        place,
                        "'" + key + "' is already given on line "
                                + earlier.place().line());
            }
        }
        Yaml merged = fields.remove(MERGE);
        if (merged != null) {
            for (Yaml base : merged.content() instanceof Yaml.Sequence many ? many.items() : List.of(merged)) {
                if (!(base.content() instanceof Yaml.Mapping inherited)) {
                    throw new BadInput(merged.place(), "'<<' takes an alias of settings, such as *loop");
                }
                inherited.fields().forEach(fields::putIfAbsent);
            }
        }
        return fields;
    }

    private Place place(@Nullable Mark mark) {
        return new Place(file, mark == null ? 0 : mark.getLine() + 1);
    }
}
