package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.server.access.Account;
import dc1520.server.access.Accounts;
import dc1520.server.access.Logins;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.core.Phrase;
import dc1520.server.joining.internal.Joining;
import dc1520.server.runtime.AreaStatus;
import dc1520.server.runtime.AreaUnavailable;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.shift.internal.HolderUnfit;
import jakarta.annotation.PreDestroy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/**
 * Ends the shift of an account that may no longer hold it. It looks each second, since an account may be changed at
 * another server, by a command on the database, or while no server runs.
 */
@Component
class ShiftHolderCheck {
    private static final Logger LOG = LoggerFactory.getLogger(ShiftHolderCheck.class);

    private record Held(String holder, List<AreaId> areas) {}

    private final Line line;
    private final Areas areas;
    private final Logins logins;
    private final Accounts accounts;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "shift-holders"));

    ShiftHolderCheck(Railway railway, Areas areas, Logins logins, Accounts accounts) {
        this.line = railway.line();
        this.areas = areas;
        this.logins = logins;
        this.accounts = accounts;
        timer.scheduleWithFixedDelay(
                () -> areas.status().stream().map(AreaStatus::area).forEach(this::check), 1, 1, TimeUnit.SECONDS);
    }

    @PreDestroy
    void close() {
        timer.shutdownNow();
    }

    /** This server's copy of the accounts may be behind, so the database has the last word. */
    private void check(AreaId area) {
        try {
            areas.read(area, reader -> held(area, reader))
                    .filter(held -> against(held, logins.accounts()).isPresent())
                    .flatMap(held -> against(held, accounts.all()).map(cause -> new HolderUnfit(held.holder(), cause)))
                    .ifPresent(unfit -> areas.submit(area, unfit, RequestStart.now()));
        } catch (AreaUnavailable | DataAccessException away) {
            LOG.debug("The holder of the shift in area {} will be checked again", area, away);
        } catch (RuntimeException failure) {
            LOG.warn("The holder of the shift in area {} was not checked", area, failure);
        }
    }

    /** The shift of a joined area is checked at its lead, for all the areas that it covers. */
    private static Optional<Held> held(AreaId area, AreaReader reader) {
        return reader.shift()
                .filter(shift -> reader.views(Joining.class).stream()
                        .noneMatch(joining -> joining.joined() && joining.area().equals(area)))
                .map(shift -> new Held(shift.holder(), ShiftHolders.coveredBy(area, reader)));
    }

    private Optional<Phrase> against(Held held, List<Account> known) {
        return ShiftHolders.of(line, held.areas(), known).against(held.holder());
    }
}
