package dc1520.server.journal.internal.writing;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.transaction.CannotCreateTransactionException;

class WriteFailureTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            08006, connection failure,        PASSING
            57P01, shut down,                 PASSING
            25006, standby not yet promoted,  PASSING
            40P01, deadlock,                  PASSING
            53300, too many connections,      PASSING
            53100, disk full,                 NEEDS_OPERATOR
            42501, no right,                  NEEDS_OPERATOR
            28P01, wrong password,            NEEDS_OPERATOR
            XX001, damaged data,              NEEDS_OPERATOR
            22021, letter out of repertoire,  BAD_DATA
            23514, check violated,            BAD_DATA
            54000, index row too large,       BAD_DATA
            """)
    void goesByTheSqlState(String state, String cause, WriteFailure kind) {
        RuntimeException failure =
                new UncategorizedSQLException("insert", "", new SQLException(cause + "\nmore", state));

        assertThat(WriteFailure.of(failure)).isEqualTo(kind);
        assertThat(WriteFailure.cause(failure)).isEqualTo(cause);
    }

    @Test
    void aPoolThatTimesOutPassesAndAValueThatCannotBeWrittenDoesNot() {
        assertThat(WriteFailure.of(new CannotCreateTransactionException("", new SQLException("timed out"))))
                .isEqualTo(WriteFailure.PASSING);
        assertThat(WriteFailure.of(new ArithmeticException())).isEqualTo(WriteFailure.BAD_DATA);
    }
}
