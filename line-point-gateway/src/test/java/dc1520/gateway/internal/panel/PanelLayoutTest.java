package dc1520.gateway.internal.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.StationId;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PanelLayoutTest {
    private static PanelLayout layout(String section) {
        return PanelLayout.of(LineFolder.read(Map.of("line.yaml", """
                format: 1
                name: T
                timeZone: UTC
                stations: [{id: a, km: 10, template: terminus}, {id: b, km: 20, template: terminus}]
                sections: [{from: a, to: b, blocks: 4, %s}]
                """.formatted(section))), new StationId("a"));
    }

    @Test
    void theLineLeadsAwayFromTheStationHoweverItsKilometresRun() {
        assertThat(layout("km: [10, 0]").rails())
                .isEqualTo(layout("km: [10, 20]").rails());
        assertThat(layout("km: [0, 10]").rails())
                .isEqualTo(layout("km: [10, 20]").rails());
    }

    @Test
    void blocksThatAreNotReportedAreNotDrawn() {
        assertThat(layout("equipped: false").rails())
                .extracting(rail -> rail.section().name())
                .contains("IП")
                .doesNotContain("Ч1П");
    }

    @Test
    void aSidingHasItsPointAndTheButtonsOfItsLock() {
        PanelLayout layout = layout("sidings: [{km: 12, name: К, point: 101}]");
        assertThat(layout.marks()).extracting(PanelLayout.Mark::label).contains("101");
        assertThat(layout.buttons())
                .extracting(button -> button.at().name())
                .contains("К")
                .doesNotContain("101");
    }
}
