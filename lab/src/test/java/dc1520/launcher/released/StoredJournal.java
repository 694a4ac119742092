package dc1520.launcher.released;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.wire.Json;
import dc1520.server.area.AreaCore;
import dc1520.server.area.AreaSnapshot;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.View;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** One area's journal in a release's backup, read with no database and played through the core that is running. */
final class StoredJournal {
    static final String BACKUP = "day.backup";
    static final String PLAYED = "day-played.jsonl.xz";
    static final List<String> AREAS = List.of("west", "east");

    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    /** The snapshots, each by the batch that it follows. */
    final NavigableMap<Long, JsonNode> snapshots = new TreeMap<>();

    private final AreaId area;
    private final NavigableMap<Long, String> batches = new TreeMap<>();
    private final NavigableMap<Long, Railway> seams = new TreeMap<>();
    private final JsonMapper inputs;

    StoredJournal(Release release, String area) {
        this.area = new AreaId(area);
        seams.put(0L, release.line("day-1"));
        try (ZipFile backup = new ZipFile(release.path(BACKUP).toFile())) {
            for (Map<String, String> row : rows(backup, "journal_batch")) {
                batches.put(Long.valueOf(row.get("number")), row.get("inputs"));
            }
            for (Map<String, String> row : rows(backup, "journal_seam")) {
                seams.put(Long.valueOf(row.get("batch")), release.line("day-" + row.get("line")));
            }
            for (Map<String, String> row : rows(backup, "snapshot")) {
                byte[] packed = HexFormat.of().parseHex(row.get("state").substring(2));
                snapshots.put(
                        Long.valueOf(row.get("batch")),
                        Json.MAPPER.readTree(new GZIPInputStream(new ByteArrayInputStream(packed))));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        inputs = empty().inputMapper();
    }

    /** Plays from the start of the journal to its end, and then from each snapshot to the next, by the name of each run. */
    Map<String, List<JsonNode>> playEveryWay() {
        Map<String, List<JsonNode>> runs = new LinkedHashMap<>();
        runs.put(area + " from the start", playFromTheStart());
        for (long batch : snapshots.keySet()) {
            Long next = snapshots.higherKey(batch);
            runs.put(
                    area + " from the snapshot after batch " + batch,
                    play(batch, next == null ? batches.lastKey() : next));
        }
        return runs;
    }

    List<JsonNode> playFromTheStart() {
        return play(0, batches.lastKey());
    }

    AreaCore restored(long batch) {
        return restore(batch, snapshots.get(batch));
    }

    /** A core that knows nothing, under the rules with which the journal begins. */
    AreaCore empty() {
        ObjectNode blank = (ObjectNode) snapshots.firstEntry().getValue().deepCopy();
        blank.putObject("capabilities");
        blank.withObjectProperty("desk")
                .put("now", Instant.EPOCH.toString())
                .put("epoch", 0)
                .put("issued", 0);
        return restore(0, blank);
    }

    Railway lineAfter(long batch) {
        return seams.floorEntry(batch).getValue();
    }

    /** A step for the views at the start, and one for each input that had any result. Steps count every input. */
    private List<JsonNode> play(long after, long last) {
        AreaCore core = after == 0 ? empty() : restored(after);
        List<JsonNode> steps = new ArrayList<>(List.of(opening(0, core)));
        int number = 0;
        for (Map.Entry<Long, String> batch :
                batches.subMap(after, false, last, true).entrySet()) {
            if (seams.containsKey(batch.getKey())) {
                core = restored(batch.getKey());
                steps.add(opening(++number, core));
                continue;
            }
            for (String line : batch.getValue().lines().toList()) {
                int space = line.indexOf(' ');
                Input input = inputs.readValue(line.substring(space + 1), Input.class);
                ObjectNode results = results(core, Instant.parse(line.substring(0, space)), input);
                number++;
                if (!results.isEmpty()) {
                    steps.add(
                            step(number, core, input.getClass().getSimpleName()).setAll(results));
                }
            }
        }
        return steps;
    }

    private ObjectNode results(AreaCore core, Instant at, Input input) {
        ObjectNode results = Json.MAPPER.createObjectNode();
        List<Output> outputs;
        try {
            outputs = core.accept(at, input);
        } catch (RuntimeException failure) {
            return results.put("failed", true);
        }
        for (Output output : outputs) {
            if (output instanceof Output.Show show) {
                show(results, show.view());
            } else if (output instanceof Output.Hide hide) {
                results.withObjectProperty("views").putNull(hide.topic() + " " + hide.key());
            } else {
                results.withArrayProperty(output.getClass().getSimpleName()).add(tree(output));
            }
        }
        return results;
    }

    private JsonNode opening(int number, AreaCore core) {
        ObjectNode step = step(number, core, "opening");
        core.views().forEach(view -> show(step, view));
        return step;
    }

    private static ObjectNode step(int number, AreaCore core, String input) {
        return Json.MAPPER
                .createObjectNode()
                .put("step", number)
                .put("at", core.now().toString())
                .put("input", input);
    }

    private void show(ObjectNode step, View view) {
        step.withObjectProperty("views").set(view.topic() + " " + view.key(), tree(view));
    }

    /** By way of text, as it reaches a screen or the journal. */
    private JsonNode tree(Object value) {
        return Json.MAPPER.readTree(inputs.writeValueAsString(value));
    }

    private AreaCore restore(long batch, JsonNode snapshot) {
        return AreaCore.restore(lineAfter(batch), area, Json.MAPPER.treeToValue(snapshot, AreaSnapshot.class));
    }

    /** This area's rows of a table, which the backup holds as PostgreSQL's COPY text. */
    private List<Map<String, String>> rows(ZipFile backup, String table) throws IOException {
        JsonNode columns = Json.MAPPER
                .readTree(backup.getInputStream(backup.getEntry("contents.json")))
                .get("tables")
                .valueStream()
                .filter(each -> each.get("name").asString().equals(table))
                .findFirst()
                .orElseThrow()
                .get("columns");
        byte[] text = backup.getInputStream(backup.getEntry("tables/" + table)).readAllBytes();
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : new String(text, StandardCharsets.UTF_8).lines().toList()) {
            String[] cells = line.split("\t", -1);
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < cells.length; i++) {
                row.put(
                        columns.get(i).asString(),
                        ESCAPE.matcher(cells[i])
                                .replaceAll(found ->
                                        found.group(1).equals("n") ? "\n" : Matcher.quoteReplacement(found.group(1))));
            }
            if (row.get("area").equals(area.name())) {
                rows.add(row);
            }
        }
        return rows;
    }
}
