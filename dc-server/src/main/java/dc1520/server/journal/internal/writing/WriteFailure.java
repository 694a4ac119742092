package dc1520.server.journal.internal.writing;

import dc1520.server.journal.internal.format.CauseText;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** Why a write to the database failed, by the class of PostgreSQL's SQLSTATE. */
public enum WriteFailure {
    /** The database is away, busy, or not yet the primary. The same write will succeed later. */
    PASSING,

    /** The database will never take these values. */
    BAD_DATA,

    /** No write will succeed until somebody acts: a right or a table is missing, or the disk is full or damaged. */
    NEEDS_OPERATOR;

    /** Connection, transaction state, rollback, resources, object not ready, operator intervention. */
    private static final Set<String> PASSING_CLASSES = Set.of("08", "25", "40", "53", "55", "57");

    /** Data exception, integrity constraint, program limit. */
    private static final Set<String> DATA_CLASSES = Set.of("22", "23", "54");

    private static final String DISK_FULL = "53100";
    private static final int LONGEST_CAUSE = 200;

    public static WriteFailure of(RuntimeException failure) {
        boolean ofDatabase = failure instanceof DataAccessException || failure instanceof TransactionException;
        return sqlState(failure).map(WriteFailure::ofState).orElse(ofDatabase ? PASSING : BAD_DATA);
    }

    /** The first line of what the database or its driver said. */
    public static String cause(RuntimeException failure) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        String line = String.valueOf(root.getMessage()).lines().findFirst().orElse("");
        return CauseText.storable(line, LONGEST_CAUSE);
    }

    private static WriteFailure ofState(String state) {
        String group = state.substring(0, 2);
        if (PASSING_CLASSES.contains(group) && !state.equals(DISK_FULL)) {
            return PASSING;
        }
        return DATA_CLASSES.contains(group) ? BAD_DATA : NEEDS_OPERATOR;
    }

    private static Optional<String> sqlState(Throwable failure) {
        return Stream.iterate(Optional.of(failure), Optional::isPresent, last -> last.map(Throwable::getCause))
                .flatMap(Optional::stream)
                .flatMap(
                        cause -> cause instanceof SQLException sql ? Stream.ofNullable(sql.getSQLState()) : Stream.of())
                .filter(state -> state.length() == DISK_FULL.length())
                .findFirst();
    }
}
