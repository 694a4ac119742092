package dc1520.field.signalling;

import static dc1520.railway.order.CommandType.ARRIVAL_GIVE;
import static dc1520.railway.order.CommandType.ARTIFICIAL_ARRIVAL;
import static dc1520.railway.order.CommandType.AUXILIARY_DIRECTION_CHANGE;
import static dc1520.railway.order.CommandType.CONSENT_GIVE;
import static dc1520.railway.order.CommandType.CROSSING_SIGNALS_OFF;
import static dc1520.railway.order.CommandType.DIRECTION_CHANGE;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.signalling.EquipmentFault.CrossingFault;
import dc1520.field.signalling.EquipmentFault.FalseOccupancy;
import dc1520.field.signalling.EquipmentFault.LossOfShunt;
import dc1520.railway.id.LineEndId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.CrossingState;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.LineDirection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

// a ─Ч1П─┬─Ч2П─┬─Н2П─╫─┬─Н1П─ Н▸ b ──Ч1П (semi-automatic)── c
//       5Ч▸   3Ч▸  6км 1Н▸
class BlockTest {
    private final Bench line = new Bench(Layouts.SINGLE_TRACK);

    private List<Aspect> oddSignals() {
        return Stream.of("a:5Ч", "a:3Ч", "1Н").map(line::aspect).toList();
    }

    private Enum<?> crossing(String name) {
        return line.shows(line.crossing(name)).state();
    }

    @Test
    void redForAnOccupiedBlockYellowForOneClearGreenForTwo() {
        assertThat(oddSignals()).containsExactly(Aspect.GREEN, Aspect.GREEN, Aspect.YELLOW);
        line.occupy("Н1П");
        assertThat(oddSignals()).containsExactly(Aspect.GREEN, Aspect.YELLOW, Aspect.RED);
    }

    @Test
    void aFailedRedLampMovesTheRedBackOneSignal() {
        line.failLamp("1Н", Lamp.RED);
        assertThat(oddSignals()).containsExactly(Aspect.GREEN, Aspect.GREEN, Aspect.YELLOW);
        line.occupy("Н1П");
        assertThat(oddSignals()).containsExactly(Aspect.YELLOW, Aspect.RED, Aspect.DARK);
    }

    @Test
    void aDirectionChangeTurnsBothEndsAndTheSignals() {
        assertThat(line.turns(DIRECTION_CHANGE, "Н")).isTrue();
        assertThat(line.shows(line.end("a:Ч")).state()).isEqualTo(LineDirection.RECEPTION);
        assertThat(oddSignals()).containsOnly(Aspect.DARK);
        assertThat(line.setRoute("ЧI-Н").aspect("ЧI")).isEqualTo(Aspect.GREEN);
        assertThat(line.shows(line.end("a:Ч")).flags()).containsExactly(Flag.LINE_BUSY);
    }

    @Test
    void aLossOfShuntNeverLetsTheDirectionChangeAgainstATrain() {
        line.occupy("a:Ч2П").inject(new LossOfShunt(line.section("a:Ч2П"), LossOfShunt.LONGEST));
        line.command(DIRECTION_CHANGE, "Н").after(60);
        assertThat(line.shows(line.end("Н")).state()).isEqualTo(LineDirection.RECEPTION);
    }

    @Test
    void aDirectionChangeWaitsForALineThatHasOnlyJustCleared() {
        line.occupy("Н1П").clear("Н1П").command(DIRECTION_CHANGE, "Н").after(6);
        assertThat(line.shows(line.end("Н")).state()).isEqualTo(LineDirection.DEPARTURE);
    }

    @Test
    void theAuxiliaryChangeTurnsALineThatReadsOccupied() {
        line.inject(new FalseOccupancy(line.section("a:Ч2П")));
        assertThat(line.turns(AUXILIARY_DIRECTION_CHANGE, "Н")).isTrue();
        assertThat(line.aspect("a:4Ч")).isEqualTo(Aspect.RED);
    }

    @Test
    void beyondTheEdgeTheLineIsClearAndANeighbourCanAskForIt() {
        line.at("a").command(DIRECTION_CHANGE, "Н").setRoute("ЧI-Н");
        assertThat(line.aspect("2Н")).isEqualTo(Aspect.GREEN);
        assertThat(line.signalling().admitFromBeyond(line.end("Н"))).isFalse();
        assertThat(line.cancel("ЧI").after(6).signalling().admitFromBeyond(line.end("Н")))
                .isTrue();
        assertThat(line.aspect("1Н")).isEqualTo(Aspect.YELLOW);
    }

    @Test
    void semiAutomaticBlockGoesFromConsentThroughDepartureToArrival() {
        LineEndId receiving = line.end("c:Н");
        assertThat(line.command(CONSENT_GIVE, "c:Н").shows(line.end("Ч")).flags())
                .containsExactly(Flag.CONSENT_RECEIVED);
        assertThat(LineHazards.sendTrain(line).shows(receiving).flags()).containsExactly(Flag.LINE_BUSY);

        line.setRoute("c:Н-IП").run("Ч1П", "c:НП", "c:1СП", "c:IП");
        assertThat(line.shows(receiving).flags()).containsExactly(Flag.LINE_BUSY, Flag.ARRIVED);
        assertThat(line.opens("Н2-Ч")).isFalse();

        assertThat(line.command(ARRIVAL_GIVE, "c:Н").shows(receiving))
                .isEqualTo(new Indication.OfLineEnd(receiving, LineDirection.NONE, Set.of()));
        assertThat(line.command(CONSENT_GIVE, "c:Н").opens("Н2-Ч")).isTrue();
    }

    @Test
    void artificialArrivalFreesALineWhoseTrainWasNotSeenToArrive() {
        LineHazards.sendTrain(line).clear("Ч1П").after(60).command(ARRIVAL_GIVE, "c:Н");
        assertThat(line.shows(line.end("Ч")).flags()).containsExactly(Flag.LINE_BUSY);
        assertThat(line.command(ARTIFICIAL_ARRIVAL, "c:Н").shows(line.end("Ч")).flags())
                .isEmpty();
    }

    @Test
    void semiAutomaticBlockOffTheEdgeTakesOneTrainAtATime() {
        line.at("c").setRoute("НI-Ч").run("IП", "2СП", "ЧП", "Ч1П");
        assertThat(line.opens("Н2-Ч")).isFalse();
        assertThat(line.clear("Ч1П").after(6).opens("Н2-Ч")).isTrue();
    }

    @Test
    void aCrossingWarnsClosesAndOpensBehindTheTail() {
        assertThat(line.occupy("a:Ч1П")).returns(CrossingState.OPEN, b -> crossing("6км"));
        assertThat(line.occupy("a:Ч2П").after(12.9)).returns(CrossingState.WARNING, b -> crossing("6км"));
        assertThat(line.after(0.1)).returns(CrossingState.CLOSED, b -> crossing("6км"));
        assertThat(line.run("a:Ч1П", "a:Ч2П", "Н2П")).returns(CrossingState.CLOSED, b -> crossing("6км"));
        assertThat(line.run("Н2П", "Н1П")).returns(CrossingState.OPEN, b -> crossing("6км"));
    }

    @Test
    void theApproachOfACrossingFollowsTheDirectionOfTheLine() {
        line.command(DIRECTION_CHANGE, "Н").run("Н1П", "Н2П").after(3);
        assertThat(crossing("6км")).isEqualTo(CrossingState.CLOSED);
        line.run("Н2П", "a:Ч2П");
        assertThat(crossing("6км")).isEqualTo(CrossingState.OPEN);
    }

    @Test
    void aCrossingInAThroatClosesBeforeTheSignalClears() {
        assertThat(line.request("Н-IП").after(12.9).aspect("Н")).isEqualTo(Aspect.RED);
        assertThat(line.after(0.1).aspect("Н")).isEqualTo(Aspect.YELLOW);
        assertThat(crossing("10км")).isEqualTo(CrossingState.CLOSED);
        line.run("Н1П", "НП", "1-3СП");
        assertThat(crossing("10км")).isEqualTo(CrossingState.OPEN);
    }

    @Test
    void aFaultyCrossingIsNeverProvedClosed() {
        assertThat(line.inject(new CrossingFault(line.crossing("10км"))).opens("Н-IП"))
                .isFalse();
        assertThat(line.shows(line.crossing("10км")))
                .isEqualTo(new Indication.OfCrossing(line.crossing("10км"), CrossingState.WARNING, Set.of(Flag.FAULT)));
    }

    @Test
    void switchingACrossingOffOpensTheRoadAndStopsTrains() {
        EquipmentFault fault = new FalseOccupancy(line.section("Н2П"));
        line.inject(fault).after(20).command(CROSSING_SIGNALS_OFF, "6км");
        assertThat(crossing("6км")).isEqualTo(CrossingState.OPEN);
        assertThat(line.repair(fault).after(20).aspect("a:3Ч")).isEqualTo(Aspect.RED);
    }
}
