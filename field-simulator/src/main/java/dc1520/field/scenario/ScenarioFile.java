package dc1520.field.scenario;

import dc1520.railway.Railway;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.TextFile;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads the YAML of a scenario. Values are taken as the text that was typed, so train 007 stays 007. */
final class ScenarioFile {
    private static final String VERSION = "1";
    private static final int MOST_BYTES = 256 << 10;
    private static final int MOST_STEPS = 1000;
    private static final int DEEPEST = 10;

    private final String name;
    private final ActionReader actions;

    ScenarioFile(String name, Railway railway) {
        this.name = name;
        this.actions = new ActionReader(railway);
    }

    Scenario read(byte[] content) {
        if (!(parse(content) instanceof MappingNode root)) {
            throw new BadInput(new Place(name, 1), "a scenario has a version, a title and steps");
        }
        Entries header = new Entries(place(root));
        List<Node> items = List.of();
        for (NodeTuple entry : root.getValue()) {
            if (text(entry.getKeyNode()).equals("steps") && entry.getValueNode() instanceof SequenceNode list) {
                items = list.getValue();
                header.put("steps", List.of(), place(entry.getKeyNode()));
            } else {
                put(header, entry);
            }
        }
        if (!header.text("version").equals(VERSION)) {
            throw header.bad("version", "this release reads scenarios of version " + VERSION + " only");
        }
        String title = header.text("title");
        String description = header.find("description").orElse("");
        if (!header.list("steps").isEmpty() || items.isEmpty() || items.size() > MOST_STEPS) {
            throw header.bad("steps", "'steps' must be a list of 1 to " + MOST_STEPS + " steps");
        }
        header.refuseOthers();
        return new Scenario(title, description, steps(items));
    }

    private List<Scenario.Step> steps(List<Node> items) {
        List<Scenario.Step> steps = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Node item : items) {
            try {
                if (!(item instanceof MappingNode step)) {
                    throw new BadInput(
                            place(item), "a step is a set of names and values, such as {at: 1m, do: delay, ...}");
                }
                Entries entries = new Entries(place(step));
                step.getValue().forEach(entry -> put(entries, entry));
                steps.add(actions.step(entries));
            } catch (BadInput bad) {
                problems.addAll(bad.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        return steps.stream().sorted(Comparator.comparing(Scenario.Step::at)).toList();
    }

    private @Nullable Node parse(byte[] content) {
        if (content.length > MOST_BYTES) {
            throw new BadInput(
                    new Place(name, 0), "the file is larger than the limit of " + (MOST_BYTES >> 10) + " KB");
        }
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(DEEPEST);
        try {
            return new Yaml(limits).compose(new StringReader(TextFile.decode(name, content)));
        } catch (MarkedYAMLException broken) {
            int line = broken.getProblemMark() == null
                    ? 0
                    : broken.getProblemMark().getLine() + 1;
            throw new BadInput(new Place(name, line), "this is not valid YAML: " + broken.getProblem());
        } catch (YAMLException broken) {
            throw new BadInput(new Place(name, 0), "this is not usable YAML: " + broken.getMessage());
        }
    }

    private void put(Entries entries, NodeTuple entry) {
        List<Node> values =
                entry.getValueNode() instanceof SequenceNode list ? list.getValue() : List.of(entry.getValueNode());
        entries.put(text(entry.getKeyNode()), values.stream().map(this::text).toList(), place(entry.getKeyNode()));
    }

    private String text(Node node) {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw new BadInput(place(node), "a plain value is expected here");
    }

    private Place place(Node node) {
        return new Place(name, node.getStartMark().getLine() + 1);
    }
}
