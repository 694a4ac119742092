package dc1520.launcher.released;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.fault.FaultKind;
import dc1520.field.scenario.Action;
import dc1520.field.scenario.Scenario;
import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.Report;
import dc1520.server.alarm.Alarm;
import dc1520.server.alarm.AlarmInput;
import dc1520.server.alarm.AlarmKind;
import dc1520.server.annotation.Annotate;
import dc1520.server.annotation.Annotation;
import dc1520.server.annotation.DelayCause;
import dc1520.server.annotation.Mark;
import dc1520.server.annotation.Place;
import dc1520.server.annotation.Subject;
import dc1520.server.command.CommandInput;
import dc1520.server.control.Change;
import dc1520.server.control.ControlInput;
import dc1520.server.control.Proposal;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.graph.CorrectTimes;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.indication.Silence;
import dc1520.server.journal.DayPlans;
import dc1520.server.outage.Outage;
import dc1520.server.plan.ExtraRun;
import dc1520.server.plan.PlanLoaded;
import dc1520.server.plan.TimetableImport;
import dc1520.server.poll.AskForState;
import dc1520.server.reminder.ReminderInput;
import dc1520.server.routing.Decisions;
import dc1520.server.routing.Policy;
import dc1520.server.routing.RoutingMode;
import dc1520.server.routing.SwitchRouting;
import dc1520.server.routing.SwitchTrainRouting;
import dc1520.server.routing.WorkingPlan;
import dc1520.server.shift.OrderInput;
import dc1520.server.shift.ShiftInput;
import dc1520.server.stacking.StackInput;
import dc1520.server.store.Database;
import dc1520.server.through.ThroughInput;
import dc1520.server.train.Consist;
import dc1520.server.train.TrainEdit;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Eighty simulated minutes in which people use every capability, equipment and links fail, and the line changes. */
final class ScriptedDay {
    static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    static final Instant START = Instant.parse("2026-03-02T06:00:00Z");
    static final Instant END = START.plus(Duration.ofMinutes(80));

    private static final AreaId WEST = new AreaId("west");
    private static final AreaId EAST = new AreaId("east");
    private static final StationId A = new StationId("a");
    private static final StationId B = new StationId("b");
    private static final StationId C = new StationId("c");
    private static final Person ANNA = new Person("Анна", Role.DISPATCHER);
    private static final Person BORIS = new Person("boris", Role.DISPATCHER);
    private static final Person SENIOR = new Person("senior", Role.SENIOR);
    private static final Person DUTY = new Person("duty", Role.DUTY);

    final ScriptedServer server;

    /** The field as a demo would save it, with trains running and equipment failed. */
    String savedField = "";

    private final Release release;
    private final Railway line;
    private long ids;

    ScriptedDay(Release release, Database database) {
        this.release = release;
        line = release.line("day-1");
        server = new ScriptedServer(database, Field.create(line, START, FieldOptions.UNTROUBLED));
        DayPlan plan = new DayPlans(database, line).begun(DAY);
        server.field.load(plan);
        line.line()
                .stations()
                .forEach(each -> server.give(
                        each.area(), new SwitchRouting(each.id(), RoutingMode.AUTOMATIC, Person.AUTOMATIC)));
        server.giveAll(new PlanLoaded(plan));
        paperwork();
        failures();
        handWork();
        changeOfLine();
    }

    private void paperwork() {
        at("03:00").inject(FaultKind.INSULATION_DRIFT, "a", 1500);
        inject(FaultKind.RELAY_VOLTAGE_DRIFT, "b:section:6П", 1500);
        at("04:00").inject(FaultKind.LINK_LOSS, "c", 20);
        at("06:00").server.stop(true);
        server.start(line);
        at("06:10").west(new ShiftInput(ShiftInput.Step.TAKE, Optional.empty(), "", ANNA));
        server.giveAll(new TimetableImport(1, DAY.plusDays(7), "весна.csv", "senior", now()));
        UUID order = id();
        west(new OrderInput.Give(order, List.of(A, B), "Путь 4 станции Бор закрыт для работ", ANNA));
        UUID possession = mark(new Subject.Possession(), Place.at(B).onTrack("4"), 25);
        mark(new Subject.Restriction(40, Optional.of(new Subject.Stretch(6000, 7000))), Place.between(B, C), 120);
        UUID remark = mark(new Subject.Remark(), Place.at(A), 0);
        UUID lock = id();
        west(new ReminderInput.Place(lock, Json.id("b:point:13"), "Ремонт \"остряка\"", ANNA));
        east(new ReminderInput.Place(id(), Json.id("c:section:3П"), "Вагоны", BORIS));
        at("07:00").west(new OrderInput.Acknowledge(order, B, DUTY));
        west(new Annotate.Withdraw(ANNA, annotation(remark)));
        Mark works = annotation(possession).mark();
        west(new Annotate.Amend(
                ANNA,
                annotation(possession),
                new Mark(
                        works.subject(),
                        works.place(),
                        works.from(),
                        works.until().plusSeconds(300),
                        "Продлено")));
        command(WEST, CommandType.SET_ROUTE, "b:route:Ч-4П");
        command(WEST, CommandType.POINT_MINUS, "b:point:13");
        west(new SwitchRouting(A, RoutingMode.OFF, BORIS));
        west(new TrainEdit.Describe(ANNA, run(6301), new Consist("ЭД4М", 500, 220, List.of(Consist.Mark.LONG)), ""));
        west(new WorkingPlan.Adopt(
                new Decisions(
                        List.of(new Decisions.Sequence(B, C, List.of(run(6301), run(6302), run(2001)))),
                        List.of(new Decisions.Hold(run(6301), B, START.plusSeconds(11 * 60))),
                        List.of(new Decisions.Pin(run(6302), B, "II")),
                        List.of(new Decisions.Pin(run(6303), B, "3"))),
                ANNA));
        west(new SwitchTrainRouting(run(6305), RoutingMode.ADVISORY, ANNA));
        east(new Policy.Choose(Policy.FIRST_COME, BORIS));
        at("12:00").mark(new Subject.Delay(run(6301), "6301", DelayCause.PASSENGERS, 2), Place.at(B), 0);
        ExecutedCall left = views(WEST, ExecutedCall.class).findFirst().orElseThrow();
        west(new CorrectTimes(
                ANNA,
                left,
                left.call().arrival(),
                left.call().departure().map(at -> at.plusSeconds(40)),
                "По докладу"));
        UUID delegation = ask(Change.DELEGATION, "b:zone:МУ1");
        west(new ControlInput.Answer(delegation, B, ControlInput.Verdict.ACCEPT, "", DUTY));
        at("13:00").inject(FaultKind.LOST_DETECTION, "a:point:10", 100);
        inject(FaultKind.RED_LAMP, "a:signal:Н4", 400);
        inject(FaultKind.FEEDER_LOSS, "d", 600);
        at("14:00").west(new AlarmInput.Acknowledge(List.of(alarm(AlarmKind.DETECTION_LOST)), ANNA));
        west(new AlarmInput.Shelve(alarm(AlarmKind.LAMP_FAILED), Duration.ofMinutes(10), "Механик вызван", ANNA));
        UUID autonomy = ask(Change.AUTONOMOUS_CONTROL, "a");
        UUID pointLock = command(WEST, CommandType.POINT_LOCK, "a:point:12");
        at("14:06").west(new AskForState(Json.id("b:point:9"), ANNA));
        server.commit(true);
        west(new CommandInput.Confirm(pointLock, SENIOR, Optional.empty()));
        west(new ControlInput.Answer(autonomy, A, ControlInput.Verdict.DECLINE, "Некому", DUTY));
        at("15:00").west(new AlarmInput.Unshelve(alarm(AlarmKind.LAMP_FAILED), ANNA));
        west(new ControlInput.Answer(
                ask(Change.END_OF_DELEGATION, "b:zone:МУ1"), B, ControlInput.Verdict.ACCEPT, "", DUTY));
        responsible(WEST, CommandType.POINT_UNLOCK, "a:point:12");
        at("16:00").west(new CommandInput.Withdraw(command(WEST, CommandType.CALL_ON, "a:signal:Ч"), ANNA));
        west(new ReminderInput.Lift(B, lock, ANNA));
        west(new OrderInput.Cancel(order, ANNA));
        west(new OrderInput.Give(id(), List.of(B), "Скорость 40 км/ч", ANNA));
    }

    private void failures() {
        at("18:00").inject(FaultKind.FALSE_OCCUPANCY, "b:section:6П", 200);
        at("19:00").inject(FaultKind.CROSSING_FAULT, "b:crossing:5км", 90);
        at("21:00").inject(FaultKind.LOSS_OF_SHUNT, "b:section:Н1П", 300);
        savedField = Json.MAPPER.writeValueAsString(server.field.save());
        at("23:00").server.giveAll(new Outage.JournalState(false));
        command(WEST, CommandType.POINT_HEATING_ON, "a");
        command(WEST, CommandType.SIGNAL_STOP, "a:signal:Н4");
        at("23:02").server.commit(true);
        server.giveAll(new Outage.JournalState(true));
        west(new AlarmInput.RecordSetAside("dc.reports", 4711));
        // The server is killed, and recovers from a snapshot and the inputs after it.
        at("26:00").server.stop(false);
        at("26:40").server.start(line);
        // A train passes b while the station cannot be read.
        at("27:50").inject(FaultKind.LINK_LOSS, "b", 120);
        at("29:00").server.commit(true);
        at("33:00").inject(FaultKind.LINK_LOSS, "d", 2);
        inject(FaultKind.FALSE_OCCUPANCY, "d:section:2П", 60);
        at("34:40").inject(FaultKind.LINK_LOSS, "c", 240);
        at("43:00").server.linePoint("a").loseReport();
        at("44:00").server.linePoint("a").dataVersion = "0000000000000000";
        at("44:30").server.linePoint("a").dataVersion = line.dataVersion(A);
        server.linePoint("a").restart(now());
        // The gateway of a is cut off, and is worked from its panel; then its spool comes as a backlog.
        ScriptedLinePoint cutOff = at("46:30").server.linePoint("a");
        cutOff.cutOff = true;
        west(new CommandInput.Withheld(command(WEST, CommandType.POINT_CLEANING_ON, "a")));
        command(WEST, CommandType.POINT_HEATING_ON, "a");
        at("46:35").west(new Silence(A));
        UUID atPanel = id();
        Order release = new Order(CommandType.ARTIFICIAL_RELEASE, Json.id("a:section:10СП"));
        for (Stage stage : List.of(Stage.PRELIMINARY, Stage.EXECUTIVE)) {
            cutOff.report(
                    now(),
                    new Report.PanelAction(
                            atPanel, "panel-" + stage.ordinal(), release, stage, Report.Outcome.PULSED, reason()));
        }
        // A train leaves its first station while that cannot be read.
        at("47:03").inject(FaultKind.LINK_LOSS, "d", 150);
        at("49:00");
        cutOff.cutOff = false;
        // The core fails on a report that lacks its measurements, after it has shown the change.
        SectionId siding = (SectionId) Json.id("b:section:6П");
        at("50:00");
        server.linePoint("b")
                .report(now(), new Report.Changes(List.of(Indication.of(siding, Occupancy.OCCUPIED, Set.of())), null));
        at("50:03").west(new AskForState(B, ANNA));
    }

    private void handWork() {
        at("53:00").west(new ShiftInput(ShiftInput.Step.OFFER, Optional.of("boris"), "Всё спокойно", ANNA));
        west(new TrainEdit.Renumber(ANNA, run(6303), "6353", "Приказ 7"));
        west(new SwitchRouting(A, RoutingMode.OFF, ANNA));
        west(new ThroughInput.Begin(id(), List.of(route("a:route:Н3-ЧД"), route("b:route:Н-IIП")), ANNA));
        at("53:01").server.commit(true);
        at("53:30").west(new StackInput.Add(route("a:route:НI-ЧД"), ANNA));
        west(new StackInput.Add(route("a:route:Ч-3П"), ANNA));
        at("54:00").server.commit(true);
        west(new StackInput.Remove(route("a:route:Ч-3П"), ANNA));
        west(new StackInput.Remove(route("a:route:НI-ЧД"), ANNA));
        command(WEST, CommandType.CANCEL_ROUTE, "a:signal:Н3");
        command(WEST, CommandType.SIGNAL_STOP, "b:signal:Н");
        at("55:00").responsible(WEST, CommandType.ARTIFICIAL_RELEASE, "b:section:1СП");
        at("56:00").inject(FaultKind.JAMMED_POINT, "a:point:12", 120);
        command(WEST, CommandType.POINT_MINUS, "a:point:12");
        command(WEST, CommandType.CANCEL_ROUTE, "b:signal:Н");
        at("59:00").west(new SwitchRouting(A, RoutingMode.AUTOMATIC, ANNA));
        west(new WorkingPlan.Drop(Optional.of(run(6302)), ANNA));
        at("60:00").west(new ShiftInput(ShiftInput.Step.TAKE, Optional.empty(), "", BORIS));
    }

    private void changeOfLine() {
        at("66:00").server.stop(true);
        at("66:20").server.start(release.line("day-2"));
        Action.AddTrain extra = new Action.AddTrain("2901", A, "4", Direction.ODD, B, 500, 80);
        at("68:00").act(extra);
        server.giveAll(new ExtraRun(extra.startingAt(now()), "senior"));
        at("69:00").inject(FaultKind.FALSE_OCCUPANCY, "c:section:3П", 600);
        at("70:00").west(new TrainEdit.Assign(BORIS, (SectionId) Json.id("c:section:3П"), "4801", "Дрезина"));
        at("76:00").server.commit(true);
        // The last recovery has inputs to run through.
        at("80:00").server.stop(false);
    }

    private ScriptedDay at(String minutesAndSeconds) {
        server.runUntil(START.plus(Duration.parse("PT" + minutesAndSeconds.replace(':', 'M') + "S")));
        return this;
    }

    private Instant now() {
        return server.field.now();
    }

    private void west(Input input) {
        server.give(WEST, input);
    }

    private void east(Input input) {
        server.give(EAST, input);
    }

    private void act(Action action) {
        Scenario.Step step = new Scenario.Step(Duration.ZERO, action, new dc1520.railway.problem.Place("script", 0));
        server.field.run(new Scenario("", "", List.of(step), Map.of()));
    }

    private void inject(FaultKind fault, String object, int seconds) {
        act(new Action.Inject(fault, Json.id(object), Optional.of(Duration.ofSeconds(seconds))));
    }

    private UUID command(AreaId area, CommandType type, String object) {
        UUID id = id();
        server.give(area, new CommandInput.Request(id, new Order(type, Json.id(object)), ANNA, reason()));
        return id;
    }

    private void responsible(AreaId area, CommandType type, String object) {
        UUID id = command(area, type, object);
        server.runUntil(now().plusSeconds(6));
        server.give(area, new CommandInput.Confirm(id, SENIOR, Optional.of(new Order(type, Json.id(object)))));
    }

    private UUID mark(Subject subject, Place place, int minutes) {
        UUID id = id();
        west(new Annotate.Enter(ANNA, id, new Mark(subject, place, now(), now().plusSeconds(60L * minutes), "Заявка")));
        return id;
    }

    private UUID ask(Change change, String key) {
        UUID id = id();
        ObjectId object = Json.id(key);
        west(new ControlInput.Ask(id, new Proposal(change, object, Optional.empty(), ""), ANNA));
        return id;
    }

    private Annotation annotation(UUID id) {
        return views(WEST, Annotation.class)
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private UUID alarm(AlarmKind kind) {
        return views(WEST, Alarm.class)
                .filter(each -> each.kind() == kind)
                .findFirst()
                .orElseThrow()
                .id();
    }

    private <V> Stream<V> views(AreaId area, Class<V> type) {
        return server.core(area).views().stream().filter(type::isInstance).map(type::cast);
    }

    private UUID id() {
        return new UUID(0, ++ids);
    }

    private static Optional<String> reason() {
        return Optional.of("Проверка");
    }

    private static RunId run(int number) {
        return new RunId(DAY + "/" + number);
    }

    private static RouteId route(String key) {
        return (RouteId) Json.id(key);
    }
}
