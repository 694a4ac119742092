package dc1520.server.runtime;

import dc1520.railway.id.AreaId;

/**
 * How an area under this server's control is doing.
 *
 * @param settled whether its stations have all been heard since the take-over, or have had time enough
 * @param journalStalled whether the database is unreachable or too slow
 * @param unjournalled inputs that wait in memory for their commit
 */
public record AreaStatus(
        AreaId area,
        long epoch,
        boolean settled,
        int liveStations,
        boolean journalStalled,
        int unjournalled,
        int screens) {}
