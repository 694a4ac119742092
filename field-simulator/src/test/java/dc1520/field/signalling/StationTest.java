package dc1520.field.signalling;

import static dc1520.railway.order.CommandType.AUTONOMOUS_CONTROL;
import static dc1520.railway.order.CommandType.DEPARTURE_PERMIT;
import static dc1520.railway.order.CommandType.DISPATCHER_CONTROL;
import static dc1520.railway.order.CommandType.FEEDER_1;
import static dc1520.railway.order.CommandType.POINT_LOCK;
import static dc1520.railway.order.CommandType.POINT_UNLOCK;
import static dc1520.railway.order.CommandType.RESERVE_CONTROL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.field.signalling.EquipmentFault.FalseOccupancy;
import dc1520.field.signalling.EquipmentFault.FeederLoss;
import dc1520.field.signalling.EquipmentFault.InsulationDrift;
import dc1520.field.signalling.EquipmentFault.LossOfShunt;
import dc1520.field.signalling.EquipmentFault.RelayVoltageDrift;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Stage;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationTest {
    private final Bench station = new Bench(Layouts.SINGLE_TRACK);
    private final StationId id = station.station();

    @ParameterizedTest
    @CsvSource({
        "WORKER_WARNING_ON, WORKER_WARNING_OFF, b, WORKER_WARNING",
        "PASSENGER_WARNING_ON, PASSENGER_WARNING_OFF, b, PASSENGER_WARNING",
        "POINT_CLEANING_ON, POINT_CLEANING_OFF, b, POINT_CLEANING",
        "POINT_HEATING_ON, POINT_HEATING_OFF, b, POINT_HEATING",
        "FEEDER_2, FEEDER_1, b, ON_FEEDER_2",
        "TRACK_PROTECT, TRACK_UNPROTECT, 2П, PROTECTED",
        "DEPARTURE_PERMIT, DEPARTURE_FORBID, Н, DEPARTURE_PERMITTED",
        "CONSENT_GIVE, CONSENT_WITHDRAW, Ч, CONSENT_GIVEN",
        "FLEETING_ON, FLEETING_OFF, Н, FLEETING",
        "CROSSING_CLOSE, CROSSING_OPEN, 10км, CLOSED_BY_COMMAND",
        "CROSSING_SIGNALS_OFF, CROSSING_SIGNALS_ON, 10км, SIGNALS_OFF"
    })
    void aPairOfCommandsSetsAndClearsItsFlag(CommandType on, CommandType off, String name, Flag flag) {
        ObjectId object = on.objectKind().at(id, name);
        assertThat(station.command(on, name).after(2).shows(object).flags()).containsExactly(flag);
        assertThat(station.command(off, name).after(2).shows(object).flags()).isEmpty();
    }

    @Test
    void theControlModeFollowsItsCommands() {
        assertThat(station.shows(id).state()).isEqualTo(ControlMode.DISPATCHER);
        assertThat(station.command(AUTONOMOUS_CONTROL, "b").shows(id).state()).isEqualTo(ControlMode.AUTONOMOUS);
        assertThat(station.command(RESERVE_CONTROL, "b").shows(id).state()).isEqualTo(ControlMode.RESERVE);
        assertThat(station.command(DISPATCHER_CONTROL, "b").shows(id).state()).isEqualTo(ControlMode.DISPATCHER);
    }

    @Test
    void aDeparturePermissionServesOneTrain() {
        station.at("a").command(AUTONOMOUS_CONTROL, "a").command(DEPARTURE_PERMIT, "Ч");
        assertThat(station.opens("НI-Ч")).isTrue();
        assertThat(station.run("IП", "2СП", "ЧП", "Ч1П", "Ч2П").opens("Н2-Ч")).isFalse();
    }

    @Test
    void anAutonomousStationNeedsNoPermissionOnDoubleTrack() {
        assertThat(new Bench(Layouts.YARD).command(AUTONOMOUS_CONTROL, "b").opens("НI-ЧД"))
                .isTrue();
    }

    @Test
    void aPreparedCommandShowsAndLapses() {
        station.stage(Stage.PRELIMINARY, POINT_LOCK, "1").after(69);
        assertThat(station.shows(station.point("1")).flags()).containsExactly(Flag.PREPARED);
        assertThat(station.after(1)
                        .stage(Stage.EXECUTIVE, POINT_LOCK, "1")
                        .shows(station.point("1"))
                        .flags())
                .isEmpty();
    }

    @Test
    void anAbortAMismatchAModeChangeOrARestartDropsThePreparation() {
        List<Consumer<Bench>> interruptions = List.of(
                b -> b.signalling().abort(id),
                b -> b.stage(Stage.ABORT, POINT_LOCK, "1"),
                b -> b.stage(Stage.EXECUTIVE, POINT_UNLOCK, "1"),
                b -> b.command(AUTONOMOUS_CONTROL, "b"),
                Bench::restart);
        for (Consumer<Bench> interruption : interruptions) {
            interruption.accept(station.stage(Stage.PRELIMINARY, POINT_LOCK, "1"));
            assertThat(station.stage(Stage.EXECUTIVE, POINT_LOCK, "1")
                            .shows(station.point("1"))
                            .flags())
                    .isEmpty();
        }
    }

    @Test
    void aStationChangesOverFromADeadFeederAndWillNotGoBackToIt() {
        station.inject(new FeederLoss(id, 1)).after(2).command(FEEDER_1, "b").after(2);
        assertThat(station.shows(id).flags()).containsExactly(Flag.FEEDER_1_LOST, Flag.ON_FEEDER_2);
    }

    @Test
    void withBothFeedersDeadEverySectionReadsOccupied() {
        station.inject(new FeederLoss(id, 1)).inject(new FeederLoss(id, 2)).after(2);
        assertThat(station.signalling().indications(id))
                .filteredOn(Indication.OfSection.class::isInstance)
                .isNotEmpty()
                .allMatch(section -> section.state() == Occupancy.OCCUPIED);
        assertThat(station.shows(id).flags()).contains(Flag.FAULT);
    }

    @Test
    void relayVoltageSinksUntilTheSectionReadsOccupied() {
        SectionId track = station.section("IП");
        EquipmentFault drift = new RelayVoltageDrift(track, Duration.ofHours(1));
        assertThat(station.inject(drift).after(1800).measured(track, Measurement.Quantity.RELAY_VOLTAGE))
                .isEqualTo(18);
        assertThat(station.after(1799).shows(track).state()).isEqualTo(Occupancy.CLEAR);
        assertThat(station.after(1).shows(track).state()).isEqualTo(Occupancy.OCCUPIED);
        assertThat(station.repair(drift).measured(track, Measurement.Quantity.RELAY_VOLTAGE))
                .isEqualTo(24);
    }

    @Test
    void insulationSinksUntilTheStationReportsAFault() {
        station.inject(new InsulationDrift(id, Duration.ofHours(1))).after(1800);
        assertThat(station.measured(id, Measurement.Quantity.INSULATION)).isBetween(1.0, 10.0);
        assertThat(station.shows(id).flags()).isEmpty();
        assertThat(station.after(1800).shows(id).flags()).containsExactly(Flag.FAULT);
    }

    @Test
    void aQuietStationKeepsItsRevision() {
        long revision = station.setRoute("Н-IП").signalling().revision(id);
        assertThat(station.at("c").occupy("IП").after(86_400).signalling().revision(id))
                .isEqualTo(revision);
    }

    @Test
    void impossibleFaultsAreRefused() {
        assertThatThrownBy(() -> new FeederLoss(id, 3)).hasMessageContaining("feeders 1 and 2");
        assertThatThrownBy(() -> new LossOfShunt(station.section("IП"), Duration.ofSeconds(6)))
                .hasMessageContaining("5 s");
        assertThatThrownBy(() -> station.inject(new FalseOccupancy(new SectionId(id, "9П"))))
                .hasMessage("The line has no b:section:9П");
    }

    @Test
    void aStateSavedForAnotherLineIsRefused() {
        SavedSignalling saved = station.signalling().save();
        assertThatThrownBy(() -> Signalling.restore(Layouts.YARD, saved)).hasMessageContaining("other station data");
    }
}
