package dc1520.server.area.internal;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.route.Route;
import dc1520.railway.wire.Report;
import dc1520.server.alarm.Alarm;
import dc1520.server.alarm.Alarms;
import dc1520.server.annotation.Annotation;
import dc1520.server.annotation.Annotations;
import dc1520.server.annotation.Mark;
import dc1520.server.command.Commands;
import dc1520.server.control.Control;
import dc1520.server.control.ControlRequest;
import dc1520.server.core.Capability;
import dc1520.server.core.Desk;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Person;
import dc1520.server.core.View;
import dc1520.server.decision.internal.BorderPlans;
import dc1520.server.decision.internal.Decision;
import dc1520.server.decision.internal.DecisionBook;
import dc1520.server.decision.internal.DecisionInput;
import dc1520.server.details.internal.CrewHours;
import dc1520.server.details.internal.CrewWarnings;
import dc1520.server.details.internal.TrainDetails;
import dc1520.server.details.internal.TrainRecords;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.graph.ExecutedGraph;
import dc1520.server.inbound.internal.MessageReceipt;
import dc1520.server.inbound.internal.MessageResult;
import dc1520.server.inbound.internal.TrainMatch;
import dc1520.server.inbound.internal.TrainMessage;
import dc1520.server.inbound.internal.TrainMessages;
import dc1520.server.inbound.internal.TrainName;
import dc1520.server.indication.LinkState;
import dc1520.server.indication.LockedRoute;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.Picture;
import dc1520.server.indication.States;
import dc1520.server.plan.Plans;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.planchange.internal.PlanChanges;
import dc1520.server.planchange.internal.PlanDraft;
import dc1520.server.planchange.internal.PlanOptions;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.planchange.internal.RevisedRuns;
import dc1520.server.planchange.internal.Whereabouts;
import dc1520.server.reminder.Reminders;
import dc1520.server.routing.Advance;
import dc1520.server.routing.AutomaticRouting;
import dc1520.server.routing.Decisions;
import dc1520.server.routing.Policy;
import dc1520.server.routing.Switches;
import dc1520.server.routing.WorkingPlan;
import dc1520.server.shift.DispatcherOrder;
import dc1520.server.shift.OrderBook;
import dc1520.server.shift.Shift;
import dc1520.server.shift.Shifts;
import dc1520.server.shift.internal.PreviousShift;
import dc1520.server.through.Survey;
import dc1520.server.through.ThroughRoute;
import dc1520.server.through.ThroughRoutes;
import dc1520.server.train.Describer;
import dc1520.server.train.Train;
import dc1520.server.train.internal.TypingList;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/**
 * All that an adapter may ask an area beyond its views. It offers no way to change the area. Use it only on the area's
 * thread; what it returns may be passed to another, except for {@link #states}.
 */
public final class AreaReader {
    private final Desk desk;
    private final Picture picture;
    private final LockedRoutes locked;
    private final Plans plans;
    private final ExecutedGraph graph;
    private final Describer describer;
    private final Commands commands;
    private final Shifts shifts;
    private final Control control;
    private final OrderBook orderBook;
    private final Annotations annotations;
    private final Switches switches;
    private final WorkingPlan workingPlan;
    private final DecisionBook decisionBook;
    private final BorderPlans borderPlans;
    private final Reminders reminders;
    private final ThroughRoutes throughRoutes;
    private final AutomaticRouting routing;
    private final Alarms alarms;
    private final RevisedRuns revisedRuns;
    private final PlanChanges planChanges;
    private final TrainRecords trainRecords;
    private final TrainMessages trainMessages;
    private final CrewHours crewHours;

    /** Finds an area's capability of a type. */
    public interface Capabilities {
        <C extends Capability<?>> C find(Class<C> type);
    }

    public AreaReader(Desk desk, Capabilities all) {
        this.desk = desk;
        picture = all.find(Picture.class);
        locked = all.find(LockedRoutes.class);
        plans = all.find(Plans.class);
        graph = all.find(ExecutedGraph.class);
        describer = all.find(Describer.class);
        commands = all.find(Commands.class);
        shifts = all.find(Shifts.class);
        control = all.find(Control.class);
        orderBook = all.find(OrderBook.class);
        annotations = all.find(Annotations.class);
        switches = all.find(Switches.class);
        workingPlan = all.find(WorkingPlan.class);
        decisionBook = all.find(DecisionBook.class);
        borderPlans = all.find(BorderPlans.class);
        reminders = all.find(Reminders.class);
        throughRoutes = all.find(ThroughRoutes.class);
        routing = all.find(AutomaticRouting.class);
        alarms = all.find(Alarms.class);
        revisedRuns = all.find(RevisedRuns.class);
        planChanges = all.find(PlanChanges.class);
        trainRecords = all.find(TrainRecords.class);
        trainMessages = all.find(TrainMessages.class);
        crewHours = all.find(CrewHours.class);
    }

    /** The time of the last input. */
    public Instant now() {
        return desk.now();
    }

    /** The views of one type that are on the screens now. A capability that shows its state needs no other query. */
    public <V extends View> List<V> views(Class<V> type) {
        return desk.views().stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The present indications. They change with the next input. */
    public States states() {
        return picture;
    }

    public LinkState linkState(StationId station) {
        return picture.linkState(station);
    }

    public boolean isLive(StationId station) {
        return picture.live(station);
    }

    public boolean hasSeen(Report report) {
        return picture.hasSeen(report);
    }

    public List<LockedRoute> lockedRoutes(StationId station) {
        return List.copyOf(locked.at(station));
    }

    public Route route(LockedRoute held) {
        return locked.route(held);
    }

    public boolean holds(DayPlan plan) {
        return plans.holds(plan);
    }

    /** The timetable's runs and the added ones, as they now stand. Those that are cancelled are left out. */
    public List<PlannedRun> plannedRuns() {
        return List.copyOf(plans.runs());
    }

    /** The runs that are due to leave or end at a station from one instant up to another. */
    public List<PlannedRun> runsDue(StationId station, Instant from, Instant to) {
        return plans.due(station, from, to);
    }

    public Optional<PlannedRun> plannedRun(RunId id) {
        return plans.run(id);
    }

    /** It differs whenever the planned runs may. */
    public long planEdition() {
        return plans.edition();
    }

    public List<RevisedRun> revisedRuns() {
        return revisedRuns.all();
    }

    /** The runs that a change has altered or made; none if the area has not had it. */
    public List<RevisedRun> changedBy(UUID change) {
        return revisedRuns.changedBy(change);
    }

    public PlanDraft.Result draft(PlanChange change) {
        return planChanges.draft(change);
    }

    public Optional<PlanOptions> planOptions(RunId run) {
        return planChanges.options(run);
    }

    public PlanOptions planOptions(SectionId section) {
        return planChanges.options(section);
    }

    public Optional<Whereabouts> whereabouts(RunId run) {
        return planChanges.whereabouts(run);
    }

    public Optional<TrainDetails> trainDetails(RunId run) {
        return trainRecords.find(run);
    }

    /** The runs that a name may mean now. */
    public List<TrainMatch> trainsNamed(TrainName name) {
        return trainMessages.matches(name);
    }

    /** The run that a message is about, if the area knows it. */
    public Optional<TrainMatch> trainOf(TrainMessage message) {
        return trainMessages.match(message);
    }

    public Optional<MessageReceipt> receipt(TrainMessage message) {
        return trainMessages.receipt(message.key());
    }

    /** The change of plan whose path the forecast should time, if the message would make one. */
    public Optional<PlanChange> planChangeOf(TrainMessage message) {
        return trainMessages.laying(message);
    }

    public MessageResult preview(TrainMessage message) {
        return trainMessages.preview(message);
    }

    /** The input that the area needs, unless its warnings stand as they are. */
    public Optional<CrewWarnings> crewWarnings(Function<RunId, Optional<Instant>> arrivals, CrewHours.Limits limits) {
        return crewHours.news(arrivals, limits);
    }

    public List<ExecutedCall> executedCalls() {
        return graph.save().entries().stream().map(ExecutedGraph.Entry::row).toList();
    }

    public Optional<ExecutedCall> executedCall(RunId run, StationId station, int visit) {
        return graph.row(run, station, visit);
    }

    public List<Train> trains() {
        return List.copyOf(describer.trains());
    }

    public Optional<Train> train(RunId run) {
        return describer.train(run);
    }

    public TypingList typingList(Optional<StationId> only) {
        return describer.typingList(only);
    }

    public Optional<Train> trainIn(SectionId section) {
        return describer.in(section);
    }

    public List<Commands.Option> commandOptions(ObjectId object, Person person) {
        return commands.options(object, person);
    }

    public Optional<Shift> shift() {
        return shifts.shift();
    }

    public Optional<PreviousShift> previousShift() {
        return shifts.previous();
    }

    public List<Outstanding.Matter> outstandingMatters() {
        return shifts.outstanding();
    }

    public Control.State controlAt(StationId station) {
        return control.at(station);
    }

    public Optional<ControlRequest> controlRequest(UUID id) {
        return control.request(id);
    }

    public List<DispatcherOrder> orders() {
        return orderBook.orders();
    }

    public Optional<DispatcherOrder> order(UUID id) {
        return orderBook.find(id);
    }

    public Optional<Annotation> annotation(UUID id) {
        return annotations.find(id);
    }

    public List<Mark> bindingMarks() {
        return annotations.binding();
    }

    public Policy routingPolicy() {
        return switches.policy();
    }

    /** All that automatic routing follows, with what other areas have decided for this one's line sections. */
    public Decisions decisions() {
        return workingPlan.decisions();
    }

    /** The same, with the order that each meeting demands also in the sequences. */
    public Decisions decisionsWithOrders() {
        return borderPlans.withOrders();
    }

    /** What people have decided for the area's stations. */
    public List<Decision> listedDecisions() {
        return decisionBook.listed();
    }

    /** Whether the area has any use for these appraisals. */
    public boolean isNews(DecisionInput.Appraised appraised) {
        return decisionBook.isNews(appraised);
    }

    public List<Advance> advances() {
        return routing.advances();
    }

    public boolean reminderStands(UUID id) {
        return reminders.stands(id);
    }

    public Optional<Survey> previewThroughRoute(SignalId start, ObjectId end, Person person) {
        return throughRoutes.preview(start, end, person);
    }

    public Optional<ThroughRoute> throughRoute(UUID id) {
        return throughRoutes.find(id);
    }

    public List<Alarm> alarms() {
        return alarms.listed();
    }
}
