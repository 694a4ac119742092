package dc1520.server.joining.internal;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.wire.Json;
import dc1520.server.area.AreaCore;
import dc1520.server.area.AreaSnapshot;
import dc1520.server.area.Succession;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.shift.Shift;
import dc1520.server.shift.ShiftInput;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;

/** The cores of three areas, whose hand-overs wait until the test delivers them. */
final class ThreeAreas {
    static final AreaId WEST = new AreaId("west");
    static final AreaId EAST = new AreaId("east");
    static final AreaId FAR = new AreaId("far");

    private static final Railway LINE =
            line("[{id: west, stations: [a]}, {id: east, stations: [b]}, {id: far, stations: [c]}]");
    private static final JsonMapper INPUTS = new AreaCore(LINE, WEST).inputMapper();

    final List<Output.HandOver> waiting = new ArrayList<>();
    final List<Output.HandOver> delivered = new ArrayList<>();

    private final Map<AreaId, AreaCore> cores = new LinkedHashMap<>();
    private final Map<AreaId, List<Note>> notes = new LinkedHashMap<>();
    private Instant now = Instant.parse("2026-03-02T19:00:00Z");

    ThreeAreas() {
        List.of(WEST, EAST, FAR).forEach(area -> cores.put(area, new AreaCore(LINE, area)));
    }

    private static Railway line(String areas) {
        return LineFolder.read(Map.of("line.yaml", """
                format: 1
                name: Test
                timeZone: Europe/Moscow
                areas: AREAS
                stations:
                  - {id: a, km: 0, template: terminus}
                  - {id: b, km: 8, template: passing-loop}
                  - {id: c, km: 16, template: terminus}
                sections:
                  - {from: a, to: b, tracks: 1}
                  - {from: b, to: c, tracks: 1}
                """.replace("AREAS", areas)));
    }

    /** Gives the input in its journalled form. The result is the code of its refusal, or empty. */
    String give(AreaId area, Input input) {
        String refusal = "";
        for (Output output :
                cores.get(area).accept(now, INPUTS.readValue(INPUTS.writeValueAsString(input), Input.class))) {
            if (output instanceof Output.HandOver handOver) {
                waiting.add(handOver);
            } else if (output instanceof Output.Noted noted) {
                notes.computeIfAbsent(area, id -> new ArrayList<>()).add(noted.note());
            } else if (output instanceof Output.Refusal refused) {
                refusal = refused.reason().code();
            }
        }
        return refusal;
    }

    String shift(AreaId area, Person person, ShiftInput.Step step) {
        return give(area, new ShiftInput(step, Optional.empty(), "", person));
    }

    String ask(AreaId lead, Person person, AreaId area) {
        return give(lead, new JoiningInput.Ask(area, "", person));
    }

    String decide(AreaId area, AreaId lead, Person person, JoiningInput.Step step, String remark) {
        return give(area, new JoiningInput.Decide(lead, step, Optional.empty(), remark, person));
    }

    void deliverOne() {
        Output.HandOver next = waiting.remove(0);
        delivered.add(next);
        give(next.to(), next.input());
    }

    void deliver() {
        while (!waiting.isEmpty()) {
            deliverOne();
        }
    }

    void skip(long seconds) {
        now = now.plusSeconds(seconds);
    }

    /** Another server takes the area over from a stored snapshot. */
    void restart(AreaId area) {
        String stored = Json.MAPPER.writeValueAsString(cores.get(area).snapshot());
        cores.put(area, AreaCore.restore(LINE, area, Json.MAPPER.readValue(stored, AreaSnapshot.class)));
        give(area, new Input.TakeOver(2));
    }

    Succession changeLine(String areas) {
        Railway after = line(areas);
        Succession succession = new Succession(LINE, Map.copyOf(cores), after, false);
        cores.clear();
        after.line().areas().forEach(area -> cores.put(area.id(), succession.core(area.id())));
        return succession;
    }

    /** Each area's holder, in the line's order; a dash where the shift is vacant. */
    List<String> holders() {
        return cores.values().stream()
                .map(core -> core.reader().shift().map(Shift::holder).orElse("-"))
                .toList();
    }

    AreaCore core(AreaId area) {
        return cores.get(area);
    }

    List<Joining> joinings(AreaId area) {
        return cores.get(area).reader().views(Joining.class);
    }

    List<Note> notes(AreaId area) {
        return notes.getOrDefault(area, List.of()).stream()
                .filter(note -> note.text().code().startsWith("joining."))
                .toList();
    }
}
