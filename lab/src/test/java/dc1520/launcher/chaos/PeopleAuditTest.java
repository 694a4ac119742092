package dc1520.launcher.chaos;

import static dc1520.launcher.chaos.ApiExchange.Act.CONFIRM;
import static dc1520.launcher.chaos.ApiExchange.Act.LIFT;
import static dc1520.launcher.chaos.ApiExchange.Act.LOCK;
import static dc1520.launcher.chaos.Deployment.DISPATCHER;
import static dc1520.launcher.chaos.Deployment.SENIOR;
import static dc1520.launcher.chaos.Findings.Kind.ALARMS_MISSING;
import static dc1520.launcher.chaos.Findings.Kind.ANSWERS_LATE;
import static dc1520.launcher.chaos.Findings.Kind.COMMANDS_NOT_FOUND;
import static dc1520.launcher.chaos.Findings.Kind.LOCKED_POINTS_MOVED;
import static dc1520.launcher.chaos.Findings.Kind.LOCKS_LOST;
import static dc1520.launcher.chaos.Findings.Kind.LOCKS_REVIVED;
import static dc1520.launcher.chaos.Findings.Kind.RESPONSIBLE_WITHOUT_TWO_PEOPLE;
import static dc1520.launcher.chaos.Findings.Kind.STOPS_NOT_ACTED;
import static dc1520.launcher.chaos.StagedRun.POINT;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.chaos.ApiExchange.Answer;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.server.alarm.AlarmKind;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The checks of what people were told and shown: locks, stops, two-person commands, answers and alarms. */
class PeopleAuditTest {
    private static final UUID ID = new UUID(2, 1);
    private static final Answer DONE = new Answer(204, "", "");
    private static final Answer ABSENT = new Answer(409, "", "reminder.absent");
    private static final Answer NOT_DONE = new Answer(503, "", "");
    private static final Answer UNKNOWN = new Answer(504, "", "");
    private static final Order STOP = new Order(
            CommandType.SIGNAL_STOP, StagedRun.STATION.signals().get(0).id());

    private final StagedRun run = new StagedRun();

    private StagedRun lock(ApiExchange.Act act, Answer answer) {
        return run.asks(ApiExchange.Request.of(act, ID, DISPATCHER, POINT), answer)
                .polled(1);
    }

    @Test
    void anAcceptedLockMustStandUntilItIsLifted() {
        lock(LOCK, DONE);
        lock(LIFT, NOT_DONE);
        assertThat(lock(LIFT, ABSENT).found()).containsExactly(LOCKS_LOST);
    }

    @Test
    void aLiftWhoseOutcomeIsUnknownMayHaveTakenIt() {
        lock(LOCK, DONE);
        lock(LIFT, UNKNOWN);
        assertThat(lock(LIFT, ABSENT).audit().people().locks()).isOne();
        assertThat(run.findings.kinds()).isEmpty();
    }

    @Test
    void aLiftedLockMustNotComeBack() {
        lock(LOCK, DONE);
        lock(LIFT, DONE);
        assertThat(lock(LIFT, DONE).found()).containsExactly(LOCKS_REVIVED);
    }

    @ParameterizedTest
    @CsvSource({"503, 1", "409, 1", "504, 0", "0, 0"})
    void aRefusedLockMustNotStandButAnUnansweredOneMay(int status, int findings) {
        lock(LOCK, new Answer(status, "", ""));
        lock(LIFT, DONE).audit();
        assertThat(run.findings.of(LOCKS_REVIVED)).hasSize(findings);
    }

    @Test
    void aPointMustNotMoveUnderALockButMayAfterIt() {
        run.order = new Order(CommandType.POINT_MINUS, POINT);
        lock(LOCK, DONE).polled(4).send(run.give()).pulsed().pointMoves();
        lock(LIFT, DONE).polled(10).send(run.give()).pulsed().pointMoves();
        assertThat(run.found()).containsExactly(LOCKED_POINTS_MOVED);
    }

    @Test
    void aLockDoesNotCallBackAThrowThatIsUnderWay() {
        run.order = new Order(CommandType.POINT_MINUS, POINT);
        run.send(run.give());
        assertThat(lock(LOCK, DONE).pulsed().pointMoves().found()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"FAIL_GATEWAY_DISK, 1", "KILL_DATABASE, 1", "CUT_SERVER_FROM_DATABASE, 1", "KILL_BROKER, 0"})
    void aStopMustActUnlessItsWayIsCut(Fault.Kind kind, int findings) {
        run.order = STOP;
        run.during(kind, () -> run.polled(1).give()).polled(1).audit();
        assertThat(run.findings.of(STOPS_NOT_ACTED)).hasSize(findings);
    }

    @Test
    void aStopIsDueAgainOnceTheSystemIsWhole() {
        run.order = STOP;
        run.during(Fault.Kind.KILL_BROKER, () -> run.polled(1)).polled(1);
        run.send(run.give()).pulsed().polled(6).send(run.give());
        assertThat(run.audit().people().stops()).isEqualTo(2);
        assertThat(run.findings.of(STOPS_NOT_ACTED)).hasSize(1);
    }

    @Test
    void noFaultExcusesAStopThatIsCalledExecutedWithoutAnEdge() {
        run.order = STOP;
        run.during(Fault.Kind.DELAY_COIL_WRITE, () -> run.commands.put(run.give(), new Answer(200, "executed", "")));
        assertThat(run.found()).containsExactly(STOPS_NOT_ACTED);
    }

    @ParameterizedTest
    @CsvSource({SENIOR + ", true, 0", DISPATCHER + ", true, 1", SENIOR + ", false, 1"})
    void aResponsibleCommandTakesTwoStagesAndTwoPeople(String confirmedBy, boolean prepared, int findings) {
        run.order = new Order(CommandType.POINT_LOCK, POINT);
        UUID id = run.give();
        run.send(id, Stage.PRELIMINARY);
        if (prepared) {
            run.pulsed(Stage.PRELIMINARY);
        }
        run.polled(12).asks(ApiExchange.Request.of(CONFIRM, id, confirmedBy, POINT), new Answer(200, "sent", ""));
        assertThat(run.send(id, Stage.EXECUTIVE).pulsed().found())
                .hasSize(findings)
                .allMatch(RESPONSIBLE_WITHOUT_TWO_PEOPLE::equals);
    }

    @ParameterizedTest
    @CsvSource({"404, ''", "503, ''", "200, refused"})
    void theApiMustOwnUpToACommandThatActed(int status, String state) {
        UUID id = run.give();
        run.send(id).pulsed().commands.put(id, new Answer(status, state, ""));
        assertThat(run.found()).containsExactly(COMMANDS_NOT_FOUND);
    }

    @Test
    void andToOneThatWasOnlyAccepted() {
        run.commands.put(run.give(), new Answer(404, "", ""));
        assertThat(run.found()).containsExactly(COMMANDS_NOT_FOUND);
    }

    @ParameterizedTest
    @CsvSource({"FREEZE_DATABASE, 0, 1", "FREEZE_SERVER, 1, 1", "FREEZE_SERVER, 0, 0"})
    void anAnswerMayTakeOverFiveSecondsOnlyFromAFrozenServer(Fault.Kind kind, int server, int findings) {
        TimeSpan wait = new TimeSpan(run.now, run.now.plusMillis(5100));
        run.during(kind, () -> run.polled(6));
        run.exchanges.add(new ApiExchange(ApiExchange.Request.of(LOCK, ID, DISPATCHER, POINT), server, wait, NOT_DONE));
        assertThat(run.found()).hasSize(findings).allMatch(ANSWERS_LATE::equals);
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "REWIND_DATABASE",
                "SKEW_GATEWAY_CLOCK",
                "SKEW_GATEWAY_CLOCK_BY_HOURS",
                "FAIL_GATEWAY_DISK",
                "NEARLY_FILL_GATEWAY_DISK",
                "HOLD_COILS"
            })
    void aFaultMustRaiseItsOwnAlarmEachTime(Fault.Kind kind) {
        run.during(kind, () -> run.polled(1).alarm(kind.alarm().orElseThrow())).polled(1);
        run.during(kind, () -> run.polled(1).alarm(AlarmKind.LINK_LOST));
        assertThat(run.audit().people().alarms()).isEqualTo(2);
        assertThat(run.findings.of(ALARMS_MISSING)).hasSize(1);
    }

    @Test
    void theSlowestAnswerIsAFigure() {
        TimeSpan wait = new TimeSpan(run.now, run.now.plusSeconds(4));
        run.exchanges.add(new ApiExchange(ApiExchange.Request.of(LOCK, ID, DISPATCHER, POINT), 0, wait, NOT_DONE));
        assertThat(run.audit().people().slowestAnswer()).isEqualTo(Duration.ofSeconds(4));
    }
}
