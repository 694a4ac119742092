package dc1520.server.journal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.railway.wire.Json;
import dc1520.server.responsible.Use;
import dc1520.server.store.Database;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Reads the register of responsible commands. Its counters count its lines, removed ones included, so the two agree.
 */
public final class ResponsibleRegister {
    /** @param reading what the counter of its station and type stood at after it, if it moved the counter */
    public record Entry(@JsonUnwrapped Use use, Optional<Long> reading) {}

    /** How often a type of command had been used at a station before a period, and by its end. */
    public record Counter(StationId station, CommandType type, long before, long after) {}

    private final Database database;

    public ResponsibleRegister(Database database) {
        this.database = database;
    }

    /** The requests made from one instant until just before another, oldest first. */
    public List<Entry> between(Instant from, Instant to, List<StationId> stations, int limit) {
        return database.sql("""
                        select body, counted, reading from (
                            select *, count(*) filter (where counted) over (partition by station, type order by at, number)
                                + coalesce(uses, 0) as reading
                            from responsible_use left join responsible_carried using (station, type)
                            where station = any (?) and at < ?) as numbered
                        where at >= ? order by at, number limit ?""")
                .params(names(stations), Database.timestamp(to), Database.timestamp(from), limit)
                .query((row, index) -> new Entry(
                        Json.MAPPER.readValue(row.getString("body"), Use.class),
                        row.getBoolean("counted") ? Optional.of(row.getLong("reading")) : Optional.empty()))
                .list();
    }

    /** Counters that still stand at zero are left out. */
    public List<Counter> counters(Instant from, Instant to, List<StationId> stations) {
        return database.sql("""
                        select station, type, coalesce(sum(uses) filter (where at < ?), 0) as before, sum(uses) as after
                        from (select station, type, at, 1 as uses from responsible_use where counted
                            union all select station, type, '-infinity', uses from responsible_carried) as counts
                        where station = any (?) and at < ?
                        group by station, type order by station, type""")
                .params(Database.timestamp(from), names(stations), Database.timestamp(to))
                .query((row, index) -> new Counter(
                        new StationId(row.getString("station")),
                        CommandType.valueOf(row.getString("type")),
                        row.getLong("before"),
                        row.getLong("after")))
                .list();
    }

    /** Removes the lines from before an instant, and carries their counts forward. */
    public void closeBefore(Instant horizon) {
        database.sql("""
                        with closed as (delete from responsible_use where at < ? returning station, type, counted)
                        insert into responsible_carried select station, type, count(*) from closed where counted group by station, type
                        on conflict (station, type) do update set uses = responsible_carried.uses + excluded.uses""").param(Database.timestamp(horizon)).update();
    }

    private static Object names(List<StationId> stations) {
        return stations.stream().map(StationId::name).toArray(String[]::new);
    }
}
