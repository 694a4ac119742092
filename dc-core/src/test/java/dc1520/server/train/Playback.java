package dc1520.server.train;

import dc1520.railway.Railway;
import dc1520.railway.address.AddressTable;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.route.Route;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.Report;
import dc1520.server.area.AreaCore;
import dc1520.server.area.AreaSnapshot;
import dc1520.server.area.Succession;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.indication.Received;
import dc1520.server.plan.PlanLoaded;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Two areas and a field that does as a script says.
 *
 * <pre>
 *   a ── Ч1П Ч2П | Н2П Н1П ── Н НП 1СП ┬ IП ┬ 2СП ЧП ── Ч1П Ч2П ‖ Н2П Н1П ── c ── d
 *                                  b   └ 2П ┘              west ‖ east
 * </pre>
 *
 * In a script {@code b:} chooses the station, {@code Н-IП} sets a route and {@code 30s} waits. {@code +НП} occupies
 * and {@code -НП} clears a section, each a second after the step before; {@code +НП,1СП} does so in one poll.
 */
final class Playback {
    static final Instant START = Instant.parse("2026-03-02T20:55:00Z");
    static final Person DISPATCHER = new Person("dispatcher", Role.DISPATCHER);
    static final String LEAVES_A = "a: НI-Ч +2СП +ЧП -IП +Ч1П -2СП -ЧП 60s +Ч2П -Ч1П 60s ";
    static final String NEARS_B = "b: +Н2П a: -Ч2П b: 60s +Н1П -Н2П 60s ";
    static final String ENTERS_B = "b: Н-IП +НП +1СП -Н1П +IП -НП -1СП ";
    static final String LEAVES_B = "b: НI-Ч +2СП +ЧП -IП +Ч1П -2СП -ЧП 60s +Ч2П -Ч1П 60s ";
    static final String REACHES_C = "c: +Н2П b: -Ч2П c: 60s +Н1П -Н2П 60s Н-IП +НП +1СП -Н1П +IП -НП -1СП ";

    private static final String LINE = """
            format: 1
            name: Test
            timeZone: Europe/Moscow
            areas: [{id: west, stations: [a, b]}, {id: east, stations: [c, d]}]
            stations:
              - {id: a, km: 0, template: terminus, tracks: 2}
              - {id: b, km: 8, template: passing-loop, tracks: 2, %s}
              - {id: c, km: 16, template: passing-loop, tracks: 2}
              - {id: d, km: 24, template: terminus, tracks: 2}
            sections:
              - {from: a, to: b, tracks: 1, blocks: 4}
              - {from: b, to: c, tracks: 1, blocks: 4}
              - {from: c, to: d, tracks: 1, blocks: 4}
            """;
    private static final Railway PLAIN = LineFolder.read(Map.of("line.yaml", LINE.formatted("trackLength: 850")));

    private Railway railway;
    private final Map<AreaId, AreaCore> cores = new LinkedHashMap<>();
    private final Map<ObjectId, Indication> field = new LinkedHashMap<>();
    private final Map<StationId, Long> sequences = new HashMap<>();
    private final Map<StationId, Integer> delays = new HashMap<>();
    private final Map<StationId, Integer> skews = new HashMap<>();
    private final Set<StationId> dark = new HashSet<>();
    private final Map<StationId, Deque<Report>> onTheirWay = new HashMap<>();
    private final List<Output> outputs = new ArrayList<>();
    private final List<PlannedRun> runs = new ArrayList<>();
    private StationId station = new StationId("a");
    private Instant now = START;
    private boolean restarting;

    Playback() {
        this(PLAIN, Set.of());
    }

    /** @param settings more settings for station b */
    Playback(String settings) {
        this(LineFolder.read(Map.of("line.yaml", LINE.formatted(settings))), Set.of());
    }

    /** @param unheard stations that send nothing until they are relit */
    Playback(Railway railway, Set<StationId> unheard) {
        dark.addAll(unheard);
        this.railway = railway;
        railway.line().areas().forEach(area -> cores.put(area.id(), new AreaCore(railway, area.id())));
        connect();
    }

    private void connect() {
        railway.addressTables().values().stream()
                .flatMap(table -> table.rows().stream().map(AddressTable.Row::object))
                .forEach(id -> atRest(id).ifPresent(state -> field.putIfAbsent(id, state)));
        railway.line().stations().forEach(each -> reportAll(each.id()));
    }

    private static Optional<Indication> atRest(ObjectId id) {
        if (id instanceof SectionId section) {
            return Optional.of(new Indication.OfSection(section, Occupancy.CLEAR, Set.of()));
        } else if (id instanceof PointId point) {
            return Optional.of(new Indication.OfPoint(point, Detection.PLUS, Set.of()));
        }
        return id instanceof SignalId signal
                ? Optional.of(new Indication.OfSignal(signal, Aspect.RED, Set.of()))
                : Optional.empty();
    }

    /** Plans a run that leaves so many seconds after the start. Its calls are a {@link ScriptedRun}'s. */
    Playback plan(String number, int leaves, String calls) {
        Instant time = START.plusSeconds(leaves);
        LocalDate day = LocalDate.ofInstant(time, railway.line().timeZone());
        runs.add(new ScriptedRun(number, time, calls).on(day));
        List<PlannedRun> ofDay = runs.stream()
                .filter(run -> run.id().text().startsWith(day.toString()))
                .toList();
        cores.keySet().forEach(area -> give(area, new PlanLoaded(new DayPlan(day, ofDay))));
        return this;
    }

    Playback play(String script) {
        for (String word : script.strip().split("\\s+")) {
            if (word.endsWith(":")) {
                station = new StationId(word.substring(0, word.length() - 1));
            } else if (word.matches("\\d+s")) {
                pass(Integer.parseInt(word.substring(0, word.length() - 1)));
            } else if (word.startsWith("+") || word.startsWith("-")) {
                pass(1);
                occupy(word.substring(1).split(","), word.startsWith("+"));
            } else {
                set(railway.routes().route(new RouteId(station, word)));
            }
        }
        return this;
    }

    /** A line end shows that a train has been sent toward it. */
    Playback expecting(String at, String end) {
        station = new StationId(at);
        Indication busy =
                new Indication.OfLineEnd(new LineEndId(station, end), LineDirection.RECEPTION, Set.of(Flag.LINE_BUSY));
        field.put(busy.id(), busy);
        change(new ArrayList<>(List.of(busy)));
        return this;
    }

    /** From now on the station's reports take this many seconds to arrive. */
    Playback delay(String name, int seconds) {
        delays.put(new StationId(name), seconds);
        return this;
    }

    /** From now on the station's clock is this many seconds fast. */
    Playback skew(String name, int seconds) {
        skews.put(new StationId(name), seconds);
        return this;
    }

    Playback darken(String name) {
        send(new StationId(name), new Report.FieldLost("no answer"));
        dark.add(new StationId(name));
        return this;
    }

    Playback relight(String name) {
        dark.remove(new StationId(name));
        reportAll(new StationId(name));
        return this;
    }

    /** From now on the areas start again from their stored snapshots after every change in the field. */
    Playback restartingAlways() {
        restarting = true;
        return this;
    }

    /** Goes on under another version of the line, on which one more section is reported as occupied. */
    Playback changeTo(Railway changed, String at, String occupied) {
        Succession succession = new Succession(railway, Map.copyOf(cores), changed, false);
        railway = changed;
        cores.replaceAll((area, former) -> succession.core(area));
        SectionId section = new SectionId(new StationId(at), occupied);
        field.put(section, new Indication.OfSection(section, Occupancy.OCCUPIED, Set.of()));
        connect();
        return this;
    }

    /** Gives an input to the area of a station. */
    Playback giveAt(StationId at, Input input) {
        give(railway.line().station(at).area(), input);
        if (restarting) {
            restart();
        }
        return this;
    }

    Playback give(Input input) {
        give(new AreaId("west"), input);
        return this;
    }

    void give(AreaId area, Input input) {
        for (Output output : cores.get(area).accept(now, input)) {
            outputs.add(output);
            if (output instanceof Output.HandOver handOver) {
                give(handOver.to(), handOver.input());
            }
        }
    }

    AreaCore west() {
        return cores.get(new AreaId("west"));
    }

    AreaCore east() {
        return cores.get(new AreaId("east"));
    }

    Railway railway() {
        return railway;
    }

    /** The plain line with all its stations in area west. */
    static Railway oneArea() {
        return LineFolder.read(Map.of(
                "line.yaml", LINE.formatted("trackLength: 850").replace("b]}, {id: east, stations: [c", "b, c")));
    }

    /** Each train in its own area, as its number and head, with a question mark if it is uncertain. */
    List<String> trains() {
        return own().map(train -> train.number() + " " + train.head().station() + ":"
                        + train.head().name() + (train.uncertain() ? "?" : ""))
                .toList();
    }

    Train train(String number) {
        return own().filter(train -> train.number().equals(number)).findFirst().orElseThrow();
    }

    List<ExecutedCall> calls() {
        return cores.values().stream()
                .flatMap(core -> core.views().stream())
                .flatMap(view -> view instanceof ExecutedCall row && !row.withdrawn() ? Stream.of(row) : Stream.empty())
                .toList();
    }

    /** The graph, with times in seconds from the start, and a tilde after a row that is estimated. */
    List<String> rows() {
        return calls().stream()
                .map(row -> String.join(
                        " ",
                        row.call().number(),
                        row.call().station() + "/" + row.call().track(),
                        seconds(row.call().arrival()),
                        seconds(row.call().departure()) + (row.estimated() ? "~" : "")))
                .toList();
    }

    <T extends Output> Stream<T> outputs(Class<T> type) {
        return outputs.stream().filter(type::isInstance).map(type::cast);
    }

    List<Note> notes() {
        return outputs(Output.Noted.class)
                .map(Output.Noted::note)
                .filter(note -> note.text().code().matches("(train|graph|typed)\\..*")
                        || note.cause()
                                .filter(cause -> cause.values().containsValue("TRAIN_TOO_LONG"))
                                .isPresent())
                .toList();
    }

    List<String> refusals() {
        return outputs(Output.Refusal.class)
                .map(refusal -> refusal.reason().code())
                .toList();
    }

    private Stream<Train> own() {
        return cores.entrySet().stream()
                .flatMap(core -> core.getValue().capability(Describer.class).trains().stream()
                        .filter(train -> railway.line()
                                .station(train.head().station())
                                .area()
                                .equals(core.getKey())));
    }

    private static String seconds(Optional<Instant> time) {
        return time.map(at -> String.valueOf(Duration.between(START, at).toSeconds()))
                .orElse("-");
    }

    private void set(Route route) {
        List<Indication> changes = new ArrayList<>();
        route.lockedPoints().forEach((id, lie) -> changes.add(new Indication.OfPoint(id, Detection.of(lie), Set.of())));
        changes.add(
                new Indication.OfSignal(route.signal(), route.forTrains() ? Aspect.YELLOW : Aspect.WHITE, Set.of()));
        change(changes);
    }

    private void occupy(String[] names, boolean occupied) {
        List<Indication> changes = new ArrayList<>();
        for (String name : names) {
            SectionId id = railway.line().section(new SectionId(station, name)).id();
            changes.add(new Indication.OfSection(id, occupied ? Occupancy.OCCUPIED : Occupancy.CLEAR, Set.of()));
            railway.line().station(station).signals().stream()
                    .filter(signal -> occupied && signal.beyond().section().equals(id))
                    .forEach(signal -> changes.add(new Indication.OfSignal(signal.id(), Aspect.RED, Set.of())));
        }
        change(changes);
    }

    private void change(List<Indication> changes) {
        changes.removeIf(change -> field.replace(change.id(), change) == null);
        send(station, new Report.Changes(changes, List.of()));
        if (restarting) {
            restart();
        }
    }

    void restart() {
        cores.replaceAll((area, core) -> AreaCore.restore(
                railway,
                area,
                Json.MAPPER.readValue(Json.MAPPER.writeValueAsString(core.snapshotToWrite()), AreaSnapshot.class)));
    }

    private void pass(int seconds) {
        for (int i = 0; i < seconds; i++) {
            now = now.plusSeconds(1);
            railway.line().stations().forEach(each -> send(each.id(), new Report.Heartbeat()));
            cores.keySet().forEach(area -> give(area, new Input.Tick(1)));
        }
    }

    private void reportAll(StationId id) {
        send(
                id,
                new Report.FullState(
                        field.values().stream()
                                .filter(state -> state.id().station().equals(id))
                                .toList(),
                        List.of()));
    }

    private void send(StationId from, Report.Body body) {
        Deque<Report> queue = onTheirWay.computeIfAbsent(from, id -> new ArrayDeque<>());
        Instant fieldTime = now.plusSeconds(skews.getOrDefault(from, 0));
        if (!dark.contains(from) && railway.line().station(from).equipped()) {
            long sequence = sequences.merge(from, 1L, Long::sum);
            queue.add(new Report(from, railway.dataVersion(from), new UUID(1, 1), sequence, fieldTime, body));
        }
        Instant sentBy = fieldTime.minusSeconds(delays.getOrDefault(from, 0));
        while (!queue.isEmpty() && !queue.element().at().isAfter(sentBy)) {
            Report report = queue.remove();
            Received received = new Received(report, report.at().plusSeconds(5).isBefore(now));
            railway.line().watchers(from).forEach(area -> give(area, received));
        }
    }
}
