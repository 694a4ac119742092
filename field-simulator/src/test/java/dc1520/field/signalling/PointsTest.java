package dc1520.field.signalling;

import static dc1520.railway.order.CommandType.AUXILIARY_POINT_MINUS;
import static dc1520.railway.order.CommandType.AUXILIARY_POINT_PLUS;
import static dc1520.railway.order.CommandType.POINT_LOCK;
import static dc1520.railway.order.CommandType.POINT_MINUS;
import static dc1520.railway.order.CommandType.POINT_PLUS;
import static dc1520.railway.order.CommandType.POINT_UNLOCK;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.signalling.EquipmentFault.FalseOccupancy;
import dc1520.field.signalling.EquipmentFault.JammedPoint;
import dc1520.field.signalling.EquipmentFault.LossOfShunt;
import dc1520.field.signalling.EquipmentFault.LostDetection;
import dc1520.field.signalling.EquipmentFault.MovementTimeDrift;
import dc1520.field.signalling.EquipmentFault.TrailedPoint;
import dc1520.railway.id.PointId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.track.Position;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PointsTest {
    private final Bench station = new Bench(Layouts.SINGLE_TRACK);
    private final PointId point = station.point("1");

    @Test
    void aMovementThatHasBegunFinishesEvenIfTheSectionBecomesOccupied() {
        station.command(POINT_MINUS, "1").after(1).occupy("1-3СП");
        assertThat(station.shows(point)).isEqualTo(new Indication.OfPoint(point, Detection.NONE, Set.of(Flag.MOVING)));
        assertThat(station.lie("1")).isEmpty();
        assertThat(station.after(3).shows(point).state()).isEqualTo(Detection.MINUS);
    }

    @Test
    void aLossOfShuntNeverLetsAPointMoveUnderAVehicle() {
        station.occupy("1-3СП").inject(new LossOfShunt(station.section("1-3СП"), LossOfShunt.LONGEST));
        station.command(POINT_MINUS, "1").request("Н-2П").after(60);
        assertThat(station.clear("1-3СП").after(60).lie("1")).contains(Position.PLUS);
    }

    @Test
    void aLossOfShuntOnAnEmptySectionWaitsUntilTheNextTrainHasBeenDetected() {
        station.inject(new LossOfShunt(station.section("IП"), Duration.ofSeconds(2)))
                .after(60)
                .occupy("IП");
        List<Enum<?>> readings = new ArrayList<>();
        for (int second = 0; second < 4; second++) {
            readings.add(station.shows(station.section("IП")).state());
            station.after(1);
        }
        assertThat(readings).containsExactly(Occupancy.OCCUPIED, Occupancy.CLEAR, Occupancy.CLEAR, Occupancy.OCCUPIED);
    }

    @Test
    void theAuxiliaryCommandMovesAPointWhoseSectionReadsOccupied() {
        station.inject(new FalseOccupancy(station.section("1-3СП")));
        assertThat(station.goesMinus(AUXILIARY_POINT_MINUS, "1")).isTrue();
        assertThat(station.command(AUXILIARY_POINT_PLUS, "1").after(4).lie("1")).contains(Position.PLUS);
    }

    @Test
    void aHeldPointServesRoutesAsItLiesAndMovesOnceUnlocked() {
        assertThat(station.command(POINT_LOCK, "1").shows(point).flags()).containsExactly(Flag.HELD);
        assertThat(station.opens("Н-IП")).isTrue();
        assertThat(station.cancel("Н").after(6).command(POINT_UNLOCK, "1").goesMinus(POINT_MINUS, "1"))
                .isTrue();
    }

    @Test
    void aJammedPointStopsHalfWayAndCanBeThrownBack() {
        station.inject(new JammedPoint(point)).command(POINT_MINUS, "1").after(12);
        assertThat(station.shows(point)).isEqualTo(new Indication.OfPoint(point, Detection.NONE, Set.of()));
        assertThat(station.lie("1")).isEmpty();
        assertThat(station.command(POINT_PLUS, "1").after(4).shows(point).state())
                .isEqualTo(Detection.PLUS);
    }

    @Test
    void aPointWithoutDetectionStillMoves() {
        assertThat(station.inject(new LostDetection(point)).goesMinus(POINT_MINUS, "1"))
                .isTrue();
        assertThat(station.shows(point).state()).isEqualTo(Detection.NONE);
    }

    @Test
    void trailingAPointClosesTheSignalOverIt() {
        assertThat(station.setRoute("Н-IП").inject(new TrailedPoint(point)).aspect("Н"))
                .isEqualTo(Aspect.RED);
        assertThat(station.shows(point).flags()).contains(Flag.TRAILED);
    }

    @Test
    void aWearingPointGetsSlowerAndDrawsMoreUntilItJams() {
        station.inject(new MovementTimeDrift(point, Duration.ofHours(1)))
                .after(1800)
                .command(POINT_MINUS, "1");
        assertThat(station.after(7.9).lie("1")).isEmpty();
        assertThat(station.after(0.1).measured(point, Measurement.Quantity.MOVEMENT_TIME))
                .isEqualTo(8);
        assertThat(station.measured(point, Measurement.Quantity.MOTOR_CURRENT)).isEqualTo(2.75);
        assertThat(station.after(1800).command(POINT_PLUS, "1").after(60).lie("1"))
                .isEmpty();
    }
}
