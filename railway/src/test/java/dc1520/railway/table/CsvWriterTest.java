package dc1520.railway.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
    private static String written(Object... cells) {
        StringBuilder out = new StringBuilder();
        new CsvWriter(out).row(cells);
        return out.toString();
    }

    @Test
    void textNeverBecomesAFormula() {
        assertThat(written("=1+1", "@SUM(A1)", "-2+3", " +cmd", "a;=1"))
                .isEqualTo("'=1+1,'@SUM(A1),'-2+3,' +cmd,\"a;=1\"\n");
    }

    @Test
    void numbersAndPointPositionsStayAsTheyAre() {
        assertThat(written(-12.5, "+", "-", Optional.empty(), Optional.of("3П")))
                .isEqualTo("-12.5,+,-,,3П\n");
    }

    @Test
    void aLineInsideACellIsNoComment() {
        Column text = Column.required("text");
        assertThat(Table.parse("t", written("text") + written("a\n# b"), List.of(text))
                        .rows())
                .extracting(row -> row.text(text))
                .containsExactly("a\n# b");
    }

    @Test
    void whatIsWrittenIsReadBack() {
        Column text = Column.required("text");
        Random random = new Random(1);
        String alphabet = "=+-@'\",;\t\n #aЯ1";
        for (int i = 0; i < 2000; i++) {
            String cell = random.ints(6, 0, alphabet.length())
                            .mapToObj(at -> alphabet.substring(at, at + 1))
                            .collect(Collectors.joining())
                            .strip()
                    + "z";
            assertThat(Table.parse("t", written("text", "other") + written(cell, 1), List.of(text))
                            .rows())
                    .extracting(row -> row.text(text))
                    .containsExactly(cell);
        }
    }
}
