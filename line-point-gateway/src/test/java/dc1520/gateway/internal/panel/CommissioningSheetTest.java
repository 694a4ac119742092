package dc1520.gateway.internal.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.gateway.internal.linepoint.Bench;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.AddressTable.Row;
import dc1520.railway.address.AddressTable.Space;
import dc1520.railway.address.Contact;
import dc1520.railway.address.Meaning;
import dc1520.railway.address.MemoryImage;
import dc1520.railway.indication.Measurement;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.time.RailwayClock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommissioningSheetTest {
    private static final Row TRACK = new Row(Bench.TRACK, Contact.OCCUPIED, Space.INPUT_REGISTER, 7, 3, true);
    private static final Row VOLTS = new Row(
            Bench.TRACK, new Meaning.Measured(Measurement.Quantity.RELAY_VOLTAGE, 0.5), Space.INPUT_REGISTER, 8, false);
    private static final Row THROAT = new Row(Bench.THROAT, Contact.OCCUPIED, Space.DISCRETE_INPUT, 1, false);

    @TempDir
    Path folder;

    private CommissioningSheet open(Row... rows) throws IOException {
        return new CommissioningSheet(
                new AddressTable(Bench.STATION, List.of(rows)), folder.resolve("ticks"), RailwayClock.WALL);
    }

    @Test
    void rawBitsAreShownAsReadAndStatesAsDecoded() throws Exception {
        MemoryImage image = new MemoryImage();
        image.set(Space.INPUT_REGISTER, 7, 0b1000);
        image.set(Space.INPUT_REGISTER, 8, 47);

        CommissioningSheet.Entry track =
                open(TRACK, VOLTS).sheet(Optional.of(image)).entries().get(0);

        assertThat(track.wires()).extracting(wire -> wire.raw().orElseThrow()).containsExactly(1, 47);
        assertThat(track.wires().get(1).value()).contains(23.5);
        assertThat(track.decoded().orElseThrow().state()).isEqualTo(Occupancy.CLEAR);
    }

    @Test
    void nothingIsShownWhileTheDeviceCannotBeRead() throws Exception {
        CommissioningSheet.Entry track =
                open(TRACK).sheet(Optional.empty()).entries().get(0);

        assertThat(track.decoded()).isEmpty();
        assertThat(track.wires().get(0).raw()).isEmpty();
    }

    @Test
    void aTickOutlivesARestartButNotAChangeOfItsObjectsRows() throws Exception {
        CommissioningSheet first = open(TRACK, THROAT);
        first.tick(Bench.TRACK, true, "engineer");
        first.tick(Bench.THROAT, true, "engineer");
        assertThatThrownBy(() -> first.tick(Bench.STATION, true, "engineer")).isInstanceOf(PanelRefusal.class);

        assertThat(open(TRACK, VOLTS, THROAT).sheet(Optional.empty()).entries())
                .extracting(
                        entry -> entry.tick().map(CommissioningSheet.Tick::by).orElse("untested"))
                .containsExactly("untested", "engineer");
    }

    @Test
    void anObjectWhoseOnlyValueIsUnknownCannotBeTicked() throws Exception {
        MemoryImage image = new MemoryImage();
        image.set(Space.INPUT_REGISTER, 8, Meaning.Measured.NO_VALUE);
        assertThatThrownBy(() -> open(VOLTS).requireKnown(Bench.TRACK, Optional.of(image)))
                .hasMessage("tick-unknown");
        open(TRACK, VOLTS).requireKnown(Bench.TRACK, Optional.of(image));
    }
}
