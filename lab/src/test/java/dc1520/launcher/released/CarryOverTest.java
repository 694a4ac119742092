package dc1520.launcher.released;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.server.area.AreaCore;
import dc1520.server.area.Succession;
import dc1520.server.core.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each capability carries over a change of the line, tried on a released day in which all of them have state. */
class CarryOverTest {
    private static final Release RELEASE = Release.all().get(0);
    private static final Railway BEFORE = RELEASE.line("day-1");

    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "c", "d"})
    void noStateNamesAStationThatIsGone(String station) {
        Railway after = LineFolder.read(Map.of(
                "line.yaml", RELEASE.text("lines/day-1/line.yaml").replaceAll("\\b" + station + "\\b", "renamed")));
        Pattern named = Pattern.compile("\"" + station + "[\":]");
        List<String> before = new ArrayList<>();
        for (Map<AreaId, AreaCore> cores : moments()) {
            cores.values().forEach(core -> before.addAll(naming(named, core)));
            Succession succession = new Succession(BEFORE, cores, after, false);
            assertThat(cores.keySet())
                    .allSatisfy(area ->
                            assertThat(naming(named, succession.core(area))).isEmpty());
        }
        assertThat(Set.copyOf(before)).hasSizeGreaterThan(5);
    }

    @Test
    void anUnchangedLineLeavesNothingBehindUnlessItWasRestored() {
        List<Note> afterRestore = new ArrayList<>();
        for (Map<AreaId, AreaCore> cores : moments()) {
            cores.forEach((area, core) -> {
                assertThat(new Succession(BEFORE, cores, BEFORE, false).leftBehind(area, core.now()))
                        .isEmpty();
                afterRestore.addAll(new Succession(BEFORE, cores, BEFORE, true).leftBehind(area, core.now()));
            });
        }
        assertThat(afterRestore).isNotEmpty();
    }

    /** The capabilities whose saved state matches. */
    private static List<String> naming(Pattern named, AreaCore core) {
        return core.snapshot().capabilities().entrySet().stream()
                .filter(state -> named.matcher(state.getValue().toString()).find())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Both areas at each pair of snapshots that were taken on the first line. */
    private static List<Map<AreaId, AreaCore>> moments() {
        List<Map<AreaId, AreaCore>> moments = new ArrayList<>();
        List<AreaCore> west = cores("west");
        List<AreaCore> east = cores("east");
        for (int i = 0; i < Math.min(west.size(), east.size()); i++) {
            moments.add(Map.of(new AreaId("west"), west.get(i), new AreaId("east"), east.get(i)));
        }
        return moments;
    }

    private static List<AreaCore> cores(String area) {
        StoredJournal journal = new StoredJournal(RELEASE, area);
        return journal.snapshots.keySet().stream()
                .filter(batch -> journal.lineAfter(batch)
                        .source()
                        .digest()
                        .equals(BEFORE.source().digest()))
                .map(journal::restored)
                .toList();
    }
}
