package dc1520.railway.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class YamlTest {
    @Test
    void valuesKeepTheirLineAndTheirSpelling() {
        Yaml track = Yaml.parse("f", "# remark\ntracks:\n  - 010\n  - no")
                .items("tracks")
                .get(0);

        assertThat(track.text()).isEqualTo("010");
        assertThat(track.place()).isEqualTo(new Place("f", 3));
    }

    @Test
    void keysComeInTheOrderOfTheFile() {
        Yaml root = Yaml.parse("f", "b: [1]\na: 2");

        assertThat(root.keys()).containsExactly("b", "a");
        assertThat(root.keys()).filteredOn(key -> root.get(key).isList()).containsExactly("b");
    }

    @Test
    void noBreakSpacesAreSpaces() {
        assertThat(Yaml.parse("f", "name:\u00A0New\u00A0line").get("name").text())
                .isEqualTo("New line");
    }

    @Test
    void mergeKeyLendsSettingsThatOwnOnesOverride() {
        Yaml second = Yaml.parse("f", "- &loop {tracks: 3, km: 1}\n- {<<: *loop, km: 9}")
                .items()
                .get(1);

        assertThat(List.of(second.get("tracks").number(), second.get("km").number()))
                .containsExactly(3.0, 9.0);
    }

    @Test
    void aliasesCannotBlowAFileUp() {
        String bomb = "a0: &a0 [x]\n"
                + IntStream.range(1, 12)
                        .mapToObj(i -> "a%d: &a%1$d [%s]\n".formatted(i, ("*a" + (i - 1) + ", ").repeat(9)))
                        .collect(Collectors.joining());

        assertThatThrownBy(() -> Yaml.parse("f", bomb))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("200000 values");
        assertThatThrownBy(() -> Yaml.parse("f", "&self [*self]"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("20 deep");
    }

    @Test
    void sizeAndNestingAreLimited() {
        assertThatThrownBy(() -> Yaml.parse("f", "[".repeat(50_000)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("20 deep");
        assertThatThrownBy(() -> Yaml.parse("f", "#".repeat(2_000_001))).hasMessageContaining("longer than");
    }

    @Test
    void malformedTextIsExplained() {
        assertThatThrownBy(() -> Yaml.parse("f", "a:\n\tb: 1"))
                .hasMessage("f:2: error: this is not valid YAML: indent with spaces, not tabs");
        assertThatThrownBy(() -> Yaml.parse("f", "a: 1\nb: \u0007"))
                .hasMessageStartingWith("f:2: error: this is not YAML text");
        assertThatThrownBy(() -> Yaml.parse("f", "# nothing")).hasMessage("f: error: the file is empty");
    }
}
