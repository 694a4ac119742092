package dc1520.server.api;

import dc1520.server.cluster.Call;
import dc1520.server.cluster.Cluster;
import dc1520.server.command.CommandRecord;
import dc1520.server.journal.Archive;
import dc1520.server.runtime.AreaStatus;
import dc1520.server.runtime.Areas;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Finds a command by its id. The servers' memory is searched before the journal, since an area's controller has the
 * latest state, and has it even without the database.
 */
@Component
class CommandFinder {
    private static final Duration SERVERS_TIMEOUT = Duration.ofSeconds(1);
    private static final Duration JOURNAL_TIMEOUT = Duration.ofSeconds(2);
    private static final Duration URGENT_JOURNAL_TIMEOUT = Duration.ofMillis(300);

    record Recent(UUID id) implements Call<List<CommandRecord>> {
        @Override
        public List<CommandRecord> answer(Here here) {
            return here.areas().recentCommand(id).stream().toList();
        }
    }

    private final Areas areas;
    private final Cluster cluster;
    private final Archive archive;

    CommandFinder(Areas areas, Cluster cluster, Archive archive) {
        this.areas = areas;
        this.cluster = cluster;
        this.archive = archive;
        cluster.nameCall(Recent.class, "dc1520.server.api.CommandFinder$Recent");
    }

    Optional<CommandRecord> find(UUID id) {
        return atAnyServer(id).or(() -> archive.command(id));
    }

    /** The same for a person who wants to act on the command, and so must not be kept waiting by a silent database. */
    Optional<CommandRecord> findInTime(UUID id) {
        return atAnyServer(id).or(() -> journalled(id, JOURNAL_TIMEOUT));
    }

    /**
     * The command that a new one would repeat. A signal must go to stop even when the database is silent, so the wait
     * for it is short; the gateway's ledger then guards against an old repeat.
     */
    Optional<CommandRecord> earlier(UUID id, boolean urgent) {
        Optional<CommandRecord> recent = areas.recentCommand(id);
        if (recent.isPresent() || cluster.status().stream().anyMatch(AreaStatus::journalStalled)) {
            return recent;
        }
        try {
            return journalled(id, urgent ? URGENT_JOURNAL_TIMEOUT : JOURNAL_TIMEOUT);
        } catch (DataAccessException silentOrAway) {
            return Optional.empty();
        }
    }

    private Optional<CommandRecord> atAnyServer(UUID id) {
        return areas.recentCommand(id)
                .or(() -> cluster.askOthers(new Recent(id), SERVERS_TIMEOUT).stream()
                        .flatMap(List::stream)
                        .findFirst());
    }

    /** @throws DataAccessException if the database fails, or does not answer in time */
    private Optional<CommandRecord> journalled(UUID id, Duration timeout) {
        return Mono.fromCallable(() -> archive.command(id).orElse(null))
                .subscribeOn(Schedulers.boundedElastic())
                .timeout(timeout, Mono.error(() -> new QueryTimeoutException("it does not answer")))
                .blockOptional();
    }
}
