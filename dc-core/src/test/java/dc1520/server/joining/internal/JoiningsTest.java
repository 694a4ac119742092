package dc1520.server.joining.internal;

import static dc1520.server.joining.internal.ThreeAreas.EAST;
import static dc1520.server.joining.internal.ThreeAreas.FAR;
import static dc1520.server.joining.internal.ThreeAreas.WEST;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.StationId;
import dc1520.server.area.Succession;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.joining.internal.Joining.Stage;
import dc1520.server.joining.internal.JoiningInput.Step;
import dc1520.server.reminder.Reminder;
import dc1520.server.reminder.ReminderInput;
import dc1520.server.shift.OrderInput;
import dc1520.server.shift.ShiftInput;
import dc1520.server.shift.internal.HolderUnfit;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class JoiningsTest {
    private static final Person ANNA = new Person("anna", Role.DISPATCHER);
    private static final Person BORIS = new Person("boris", Role.DISPATCHER);
    private static final Person VERA = new Person("vera", Role.DISPATCHER);
    private static final Person CHIEF = new Person("chief", Role.SENIOR);
    private static final StationId B = new StationId("b");

    private final ThreeAreas line = new ThreeAreas();

    @BeforeEach
    void annaHoldsTheWestAndBorisTheEast() {
        line.shift(WEST, ANNA, ShiftInput.Step.TAKE);
        line.shift(EAST, BORIS, ShiftInput.Step.TAKE);
    }

    @Test
    void aHeldAreaIsJoinedOnlyWhenItsDispatcherAgreesAndKeepsWhatItHolds() {
        line.give(EAST, new ReminderInput.Place(UUID.randomUUID(), new PointId(B, "1"), "Work", BORIS));
        assertThat(line.ask(WEST, BORIS, EAST)).isEqualTo("veto.shift-held");
        askForEast();
        assertThat(line.holders()).containsExactly("anna", "boris", "-");
        assertThat(atEast(ANNA, Step.AGREE, "")).isEqualTo("veto.shift-held");
        assertThat(order(ANNA)).isEqualTo("veto.shift-held");

        atEast(BORIS, Step.AGREE, "Fog");
        assertThat(line.holders()).containsExactly("anna", "anna", "-");
        assertThat(List.of(order(ANNA), order(BORIS))).containsExactly("", "veto.shift-held");
        assertThat(line.joinings(WEST)).isEqualTo(line.joinings(EAST)).allMatch(Joining::joined);
        assertThat(line.core(EAST).reader().views(Reminder.class)).hasSize(1);
        assertThat(line.core(EAST).reader().previousShift().orElseThrow().remark())
                .isEqualTo("Fog");
        assertThat(journal(EAST)).containsExactly("joining.asked anna", "joining.begun boris");
        assertThat(journal(WEST)).containsExactly("joining.asked anna", "joining.joined -");
    }

    @Test
    void aSeniorJoinsAndSplitsInPlaceOfTheHolderAndSaysWhy() {
        askForEast();
        assertThat(atEast(CHIEF, Step.AGREE, "")).isEqualTo("veto.no-reason");
        atEast(CHIEF, Step.AGREE, "Ill");
        assertThat(line.holders()).containsExactly("anna", "anna", "-");
        assertThat(atEast(CHIEF, Step.TAKE, "")).isEqualTo("veto.no-reason");
        atEast(CHIEF, Step.TAKE, "Derailment");
        assertThat(line.holders()).containsExactly("anna", "chief", "-");
        assertThat(journal(EAST)).endsWith("joining.imposed chief", "joining.seized chief");
    }

    @Test
    void oneHandOverPassesAllJoinedAreasOnAndNeitherAVacancyNorTimeSplitsThem() {
        joinEast();
        line.ask(WEST, ANNA, FAR);
        line.deliver();
        assertThat(line.shift(EAST, ANNA, ShiftInput.Step.OFFER)).isEqualTo("joining.shift-at-lead");
        line.shift(WEST, ANNA, ShiftInput.Step.OFFER);
        line.shift(WEST, VERA, ShiftInput.Step.TAKE);
        line.deliver();
        assertThat(line.holders()).containsExactly("vera", "vera", "vera");

        line.give(WEST, new HolderUnfit("vera", Phrase.of("shift.disabled", "login", "vera")));
        line.deliver();
        assertThat(line.holders()).containsExactly("-", "-", "-");
        line.skip(200L * 86_400);
        List.of(WEST, EAST, FAR).forEach(area -> line.give(area, new Input.Tick(1)));
        line.shift(WEST, BORIS, ShiftInput.Step.TAKE);
        line.deliver();
        assertThat(line.holders()).containsExactly("boris", "boris", "boris");
    }

    @Test
    void anOfferedAreaStaysJoinedUntilItIsTakenEvenWithTheLeadOutOfReach() {
        joinEast();
        assertThat(atEast(BORIS, Step.TAKE, "")).isEqualTo("veto.shift-held");
        atEast(ANNA, Step.OFFER, "Quiet night");
        assertThat(line.holders()).containsExactly("anna", "anna", "-");
        line.decide(EAST, WEST, BORIS, Step.TAKE, "");
        assertThat(line.holders()).containsExactly("anna", "boris", "-");

        line.shift(WEST, ANNA, ShiftInput.Step.LEAVE);
        line.deliver();
        assertThat(line.holders()).containsExactly("-", "boris", "-");
        assertThat(line.joinings(WEST)).extracting(Joining::stage).containsExactly(Stage.SPLIT);
        assertThat(line.core(EAST).reader().previousShift().orElseThrow().remark())
                .isEqualTo("Quiet night");
    }

    @Test
    void aSplitWithNoReliefSaysSoInBothJournals() {
        joinEast();
        atEast(ANNA, Step.LEAVE, "");
        assertThat(line.holders()).containsExactly("anna", "-", "-");
        assertThat(journal(EAST)).endsWith("joining.left anna");
        assertThat(journal(WEST)).endsWith("joining.left -");
    }

    @Test
    void aRequestEndsWhenDeclinedWithdrawnLateOrItsAskerHasGone() {
        askForEast();
        atEast(BORIS, Step.DECLINE, "Busy");
        askForEast();
        atEast(ANNA, Step.DECLINE, "");
        line.ask(WEST, ANNA, FAR);
        line.skip(61);
        askForEast();
        line.shift(WEST, ANNA, ShiftInput.Step.LEAVE);
        line.deliver();
        assertThat(atEast(BORIS, Step.AGREE, "")).isEqualTo("joining.not-asked");
        assertThat(journal(WEST))
                .filteredOn(entry -> !entry.startsWith("joining.asked"))
                .containsExactly("joining.declined -", "joining.withdrawn -", "joining.late -", "joining.lapsed -");
        assertThat(line.holders()).containsExactly("-", "boris", "-");
    }

    @Test
    void twoAreasThatAskForEachOtherAtOnceAreBothDeclined() {
        line.ask(WEST, ANNA, EAST);
        line.ask(EAST, BORIS, WEST);
        line.deliver();
        assertThat(line.joinings(WEST))
                .extracting(joining -> joining.text().code())
                .containsExactly("joining.engaged", "joining.engaged");
    }

    @Test
    void repeatedMessagesChangeNothingAndARestartMendsLostOnes() {
        joinEast();
        line.shift(WEST, ANNA, ShiftInput.Step.OFFER);
        line.shift(WEST, VERA, ShiftInput.Step.TAKE);
        line.waiting.clear();
        line.restart(EAST);
        line.restart(WEST);
        line.deliver();
        assertThat(line.holders()).containsExactly("vera", "vera", "-");

        List<String> written = journal(EAST);
        line.waiting.addAll(line.delivered);
        line.deliver();
        assertThat(journal(EAST)).isEqualTo(written);
        assertThat(line.holders()).containsExactly("vera", "vera", "-");
    }

    @Test
    void aJoiningOutlastsAChangeOfTheLineUnlessOneOfItsAreasIsGone() {
        joinEast();
        line.ask(WEST, ANNA, FAR);
        line.deliver();
        Succession change = line.changeLine("[{id: west, stations: [a]}, {id: east, stations: [b, c]}]");
        assertThat(line.joinings(WEST)).isEqualTo(line.joinings(EAST)).hasSize(1);
        assertThat(change.leftBehind(WEST, Instant.EPOCH))
                .extracting(note -> note.cause().orElseThrow().code())
                .containsExactly("joining.joined");
        line.shift(WEST, ANNA, ShiftInput.Step.LEAVE);
        line.deliver();
        assertThat(line.holders()).containsExactly("-", "-");
    }

    @Test
    void inWhateverOrderPeopleActTheAreasComeToAgree() {
        List<AreaId> areas = List.of(WEST, EAST, FAR);
        List<Person> people = List.of(ANNA, BORIS, CHIEF);
        Random random = new Random(1520);
        int joined = 0;
        for (int turn = 1; turn <= 6000; turn++) {
            AreaId area = areas.get(random.nextInt(3));
            AreaId other = areas.get(random.nextInt(3));
            Person person = people.get(random.nextInt(3));
            switch (random.nextInt(5)) {
                case 0 -> line.shift(area, person, ShiftInput.Step.values()[random.nextInt(4)]);
                case 1 -> line.ask(area, person, other);
                case 2, 3 -> line.decide(area, other, person, Step.values()[random.nextInt(6)], "why");
                default -> {
                    if (!line.waiting.isEmpty()) {
                        line.deliverOne();
                    }
                }
            }
            if (turn % 20 == 0) {
                line.deliver();
                for (Joining joining : line.joinings(area)) {
                    assertThat(line.joinings(joining.lead())).contains(joining);
                    assertThat(line.joinings(joining.area())).contains(joining);
                    if (joining.joined()) {
                        joined++;
                        assertThat(line.holders().get(areas.indexOf(joining.area())))
                                .isEqualTo(line.holders().get(areas.indexOf(joining.lead())));
                        assertThat(line.joinings(joining.lead()))
                                .noneMatch(each -> each.open() && each.area().equals(joining.lead()));
                    }
                }
            }
        }
        assertThat(joined).isGreaterThan(30);
    }

    private void askForEast() {
        assertThat(line.ask(WEST, ANNA, EAST)).isEmpty();
        line.deliver();
    }

    private void joinEast() {
        askForEast();
        assertThat(atEast(BORIS, Step.AGREE, "")).isEmpty();
    }

    private String atEast(Person person, Step step, String remark) {
        String refusal = line.decide(EAST, WEST, person, step, remark);
        line.deliver();
        return refusal;
    }

    private String order(Person person) {
        return line.give(EAST, new OrderInput.Give(UUID.randomUUID(), List.of(B), "Words", person));
    }

    private List<String> journal(AreaId area) {
        return line.notes(area).stream()
                .map(note -> note.text().code() + " " + note.author().orElse("-"))
                .toList();
    }
}
