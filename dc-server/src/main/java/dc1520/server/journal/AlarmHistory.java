package dc1520.server.journal;

import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Measurement;
import dc1520.railway.wire.Json;
import dc1520.server.alarm.Alarm;
import dc1520.server.store.Database;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Past alarms and measurements, as they have been committed. */
public final class AlarmHistory {
    /** A trend is thinned to the lowest and the highest value in each of this many equal stretches of its window. */
    private static final int STRETCHES = 300;

    /** One value of a trend. It holds until the next. */
    public record Sample(Instant at, double value) {}

    private final Database database;

    public AlarmHistory(Database database) {
        this.database = database;
    }

    /** The alarms first raised from one instant up to another, oldest first, each in its latest state. */
    public List<Alarm> raised(Instant from, Instant to) {
        return database.sql("select body from alarm where raised >= ? and raised < ? order by raised, id")
                .params(Database.timestamp(from), Database.timestamp(to))
                .query((row, index) -> Json.MAPPER.readValue(row.getString("body"), Alarm.class))
                .list();
    }

    /** The values in a window in order, after the one that held at its start. */
    public List<Sample> trend(ObjectId object, Measurement.Quantity quantity, Instant from, Instant to) {
        return database.sql("""
                        with gauge as not materialized (
                            select at, value from reading where object = :object and quantity = :quantity),
                        inside as (
                            select at, value, floor(extract(epoch from at) / :stretch) as stretch
                            from gauge where at > :from and at <= :to)
                        (select at, value from gauge where at <= :from order by at desc limit 1)
                        union (select distinct on (stretch) at, value from inside order by stretch, value, at)
                        union (select distinct on (stretch) at, value from inside order by stretch, value desc, at)
                        union (select at, value from inside order by at desc limit 1)
                        order by at""")
                .param("object", object.key())
                .param("quantity", quantity.name())
                .param("stretch", Math.max(1, Duration.between(from, to).toSeconds() / STRETCHES))
                .param("from", Database.timestamp(from))
                .param("to", Database.timestamp(to))
                .query((row, index) -> new Sample(Database.instant(row, "at"), row.getDouble("value")))
                .list();
    }
}
