package dc1520.server.journal.internal.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The journal ends with batch 10, of epoch 5. A copy is written as number@epoch. */
class CopyChainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            the next batches follow                          | 9@5 10@5 11@5 12@5       | 11@5 12@5      | false
            a copy that was sent again counts once           | 11@5 12@5 11@5 12@5 13@5 | 11@5 12@5 13@5 | false
            a successor that committed nothing is followed   | 11@5 12@6 13@6           | 11@5 12@6 13@6 | false
            a replaced controller's late copies do not count | 11@6 11@5 12@5 13@5      | 11@6           | false
            nor do those from before the journal's epoch     | 11@4 12@4                | ''             | false
            a gap ends the chain, and is told                | 11@5 13@5                | 11@5           | true
            so does a gap at its start                       | 12@6                     | ''             | true
            """)
    void follows(String rule, String written, String followed, boolean broken) {
        List<BatchCopy> copies = Stream.of(written.split(" "))
                .map(copy -> copy.split("@"))
                .map(copy -> new BatchCopy(Long.parseLong(copy[1]), Long.parseLong(copy[0]), false, new byte[0]))
                .toList();

        CopyChain chain = CopyChain.after(10, 5, copies);

        assertThat(chain.links().stream()
                        .map(copy -> copy.number() + "@" + copy.epoch())
                        .collect(Collectors.joining(" ")))
                .as(rule)
                .isEqualTo(followed);
        assertThat(chain.broken()).isEqualTo(broken);
    }
}
