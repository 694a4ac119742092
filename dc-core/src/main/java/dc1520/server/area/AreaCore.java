package dc1520.server.area;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.order.internal.RestrictiveCommands;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Json;
import dc1520.server.alarm.Alarms;
import dc1520.server.annotation.Annotations;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.area.internal.Submission;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.command.Commands;
import dc1520.server.control.Control;
import dc1520.server.control.PanelLog;
import dc1520.server.core.Capability;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.decision.internal.BorderPlans;
import dc1520.server.decision.internal.DecisionBook;
import dc1520.server.decision.internal.PolicyPlan;
import dc1520.server.details.internal.CrewHours;
import dc1520.server.details.internal.DetailsEntry;
import dc1520.server.details.internal.TrainRecords;
import dc1520.server.graph.ExecutedGraph;
import dc1520.server.inbound.internal.TrainMessages;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.Picture;
import dc1520.server.joining.internal.Joinings;
import dc1520.server.outage.Outage;
import dc1520.server.plan.ImportNotes;
import dc1520.server.plan.Plans;
import dc1520.server.planchange.internal.PlanChanges;
import dc1520.server.planchange.internal.RevisedRuns;
import dc1520.server.planchange.internal.TrainsAgainstPlan;
import dc1520.server.poll.Polls;
import dc1520.server.reminder.Reminders;
import dc1520.server.responsible.Uses;
import dc1520.server.routing.AutomaticRouting;
import dc1520.server.routing.Surroundings;
import dc1520.server.routing.Switches;
import dc1520.server.routing.WorkingPlan;
import dc1520.server.shift.OrderBook;
import dc1520.server.shift.Shifts;
import dc1520.server.stacking.RouteStack;
import dc1520.server.through.ThroughRoutes;
import dc1520.server.train.Describer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One area's capabilities, wired together. It has a single writer: the same inputs always give the same outputs. */
public final class AreaCore {
    private static final Phrase INPUT_FAILED = Phrase.of("veto.input-failed");

    private final Desk desk;
    private final Commands commands;
    private final Shifts shifts;
    private final Submissions submissions;
    private final AreaReader reader;
    private final List<AreaCapability<?>> capabilities = new ArrayList<>();
    private final Map<Class<?>, InputRule<?>> inputRules = new HashMap<>();

    public AreaCore(Railway railway, AreaId area) {
        desk = new Desk(railway, area);
        Picture picture = add(new Picture(desk));
        LockedRoutes locked = add(new LockedRoutes(desk, picture));
        Plans plans = add(new Plans());
        RevisedRuns revised = add(new RevisedRuns(desk, plans));
        TrainRecords records = add(new TrainRecords(desk, plans));
        add(new ImportNotes(desk));
        ExecutedGraph graph = add(new ExecutedGraph(desk));
        Describer describer = add(new Describer(desk, picture, plans, graph));
        commands = add(new Commands(desk, picture, locked));
        add(new Outage(desk, commands));
        shifts = add(new Shifts(desk, plans, graph));
        add(new Joinings(desk, shifts));
        add(new Control(desk, picture, locked, commands, shifts));
        add(new OrderBook(desk, shifts));
        submissions = add(new Submissions(desk));
        Annotations annotations = add(new Annotations(desk, locked, commands));
        Switches switches = add(new Switches(desk, plans, describer::train));
        WorkingPlan workingPlan = add(new WorkingPlan(desk, plans));
        Uses uses = add(new Uses(desk, picture, commands));
        add(new PanelLog(desk, picture)).listen(uses::settledAtPanel);
        add(new Polls(desk, picture));
        add(new Reminders(desk, picture, commands));
        add(new ThroughRoutes(desk, picture, locked, commands));
        add(new RouteStack(desk, picture, locked, commands));
        Surroundings around = new Surroundings(
                desk, picture, locked, plans, describer, graph, commands, annotations, switches, workingPlan);
        AutomaticRouting routing = add(new AutomaticRouting(around));
        PlanChanges changes = add(new PlanChanges(around, routing, revised));
        DetailsEntry details = new DetailsEntry(desk, plans, describer, revised, records);
        add(new TrainMessages(new TrainMessages.Neighbours(around, shifts, changes, revised, records, details)));
        // After all that changes plans or trains, so that records follow within the same input.
        add(details);
        CrewHours crews = add(new CrewHours(desk, records, details));
        add(new TrainsAgainstPlan(
                desk, plans, describer, routing.trains().routes().limits()));
        PolicyPlan policyPlan = add(new PolicyPlan(around));
        DecisionBook decisions = add(new DecisionBook(around, routing));
        add(new BorderPlans(around, policyPlan, decisions));
        Alarms alarms = add(new Alarms(desk, picture, locked, plans, describer, commands, annotations));
        alarms.watch(decisions);
        alarms.watch(around, routing);
        alarms.watch(crews);
        reader = new AreaReader(desk, this::capability);
        desk.drain();
    }

    /** A core with empty state under an earlier version of the rules, for replaying a journal of that version. */
    public static AreaCore empty(Railway railway, AreaId area, int rules) {
        AreaCore core = new AreaCore(railway, area);
        Desk.State blank = core.desk.save();
        core.desk.restore(new Desk.State(blank.now(), blank.speed(), blank.epoch(), blank.issued(), rules));
        return core;
    }

    /** @throws CannotRun if a later release wrote the snapshot, a state in it, or under later rules */
    public static AreaCore restore(Railway railway, AreaId area, AreaSnapshot snapshot) {
        if (snapshot.version() > AreaSnapshot.VERSION) {
            throw new CannotRun("the stored state of area " + area + " was written by a later release");
        }
        AreaCore core = new AreaCore(railway, area);
        core.desk.restore(snapshot.desk());
        core.capabilities.forEach(capability -> restore(capability, snapshot));
        core.desk.drain();
        return core;
    }

    /** If a capability throws, what was changed before stays changed: take {@link #outputsOfFailedInput} then. */
    public List<Output> accept(Instant now, Input input) {
        desk.begin(now, input);
        boolean endsCommands = desk.applies(RuleChange.FAILED_INPUT_ENDS_ITS_COMMANDS);
        if (endsCommands) {
            // What an earlier failure left uncollected must neither reach the field late nor answer another person.
            desk.takeBack(output -> output instanceof Output.Send || output instanceof Output.Refusal);
        }
        try {
            if (input instanceof Submission submission) {
                submissions.once(submission, this::work);
            } else {
                work(input);
            }
        } catch (RuntimeException failure) {
            if (endsCommands) {
                endUnsentCommands(failure);
            }
            throw failure;
        }
        return desk.drain();
    }

    /** What the input that has just failed had done, to be acted on like any outputs, so that screens match the state. */
    public List<Output> outputsOfFailedInput() {
        return desk.applies(RuleChange.FAILED_INPUT_ENDS_ITS_COMMANDS) ? desk.drain() : List.of();
    }

    private void work(Input input) {
        Optional<Phrase> refusal = Optional.ofNullable(inputRules.get(input.getClass()))
                .flatMap(rule -> rule.mustHoldShift(input))
                .flatMap(shifts::against);
        if (refusal.isPresent()) {
            desk.refuse(refusal.get());
        } else {
            for (Capability<?> capability : capabilities) {
                capability.accept(input);
            }
        }
    }

    /** Some capability has not been told of these commands, so they are not sent. Stops and aborts still are. */
    private void endUnsentCommands(RuntimeException failure) {
        for (Output output : desk.takeBack(each -> permissive(each).isPresent())) {
            try {
                commands.endUnsent(permissive(output).orElseThrow().id(), INPUT_FAILED);
            } catch (RuntimeException again) {
                if (again != failure) {
                    failure.addSuppressed(again);
                }
            }
        }
    }

    private static Optional<Instruction.Command> permissive(Output output) {
        return output instanceof Output.Send send
                        && send.instruction() instanceof Instruction.Command command
                        && !RestrictiveCommands.onlyRestricts(command.order(), command.stage())
                ? Optional.of(command)
                : Optional.empty();
    }

    /** The time of the last input. */
    public Instant now() {
        return desk.now();
    }

    /** All that a screen shows of the area now. */
    public List<View> views() {
        return desk.views();
    }

    /** The read-only view of this area that adapters use. */
    public AreaReader reader() {
        return reader;
    }

    /** A capability itself, for simulations and tests. Only inputs may change it. Adapters use {@link #reader}. */
    public <C extends Capability<?>> C capability(Class<C> type) {
        return capabilities.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    public AreaSnapshot snapshot() {
        return snapshot(Json.MAPPER::valueToTree);
    }

    /**
     * A snapshot that is only to be written, which any thread may do later. It holds the capabilities' own records in
     * place of trees, so it takes the area little time and next to no memory.
     */
    public AreaSnapshot snapshotToWrite() {
        return snapshot(Json.MAPPER.getNodeFactory()::pojoNode);
    }

    private AreaSnapshot snapshot(Function<Object, JsonNode> node) {
        Map<String, JsonNode> states = new LinkedHashMap<>();
        capabilities.forEach(capability ->
                states.put(capability.name(), node.apply(SavedStates.toWrite(capability, capability.save()))));
        return new AreaSnapshot(AreaSnapshot.VERSION, desk.save(), states);
    }

    /** A new mapper that reads and writes every {@link Input}. It is costly to make, so keep it. */
    public JsonMapper inputMapper() {
        List<Class<?>> inputs = new ArrayList<>(List.of(Input.Tick.class, Input.TakeOver.class));
        capabilities.forEach(capability -> inputs.addAll(capability.inputs()));
        return Json.MAPPER.rebuild().registerSubtypes(inputs).build();
    }

    /** What the capabilities want kept as rows beside the journal. It is the same for every area and line. */
    public List<StoredRows<?>> storedRows() {
        return capabilities.stream()
                .flatMap(capability -> capability.storedRows().stream())
                .toList();
    }

    List<AreaCapability<?>> capabilities() {
        return List.copyOf(capabilities);
    }

    private <C extends AreaCapability<?>> C add(C capability) {
        capability.inputRules().forEach(rule -> inputRules.put(rule.type(), rule));
        capabilities.add(capability);
        return capability;
    }

    private static <S> void restore(Capability<S> capability, AreaSnapshot snapshot) {
        JsonNode state = snapshot.capabilities().get(capability.name());
        if (state != null) {
            capability.restore(SavedStates.read(capability, state));
        }
    }
}
