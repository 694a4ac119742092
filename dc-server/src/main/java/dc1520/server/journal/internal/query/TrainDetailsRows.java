package dc1520.server.journal.internal.query;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.server.details.internal.Particulars;
import dc1520.server.details.internal.TrainDetails;
import dc1520.server.store.Database;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the stored details of trains, and says under which names each is stored. */
public record TrainDetailsRows(Database database) {

    /** Its numbers, its index and its locomotives, each of those whole and by its series or its number alone. */
    public static String[] names(TrainDetails details) {
        Particulars train = details.particulars();
        return Stream.of(
                        details.numbers().stream().map(TrainDetails.Carried::number),
                        Stream.of(train.index()),
                        train.locomotives().stream()
                                .flatMap(each -> Stream.of(each.text(), each.series(), each.number())))
                .flatMap(names -> names)
                .map(TrainDetailsRows::comparable)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toArray(String[]::new);
    }

    /** The trains that have a name, or that run, and whose records last changed before a time; the latest first. */
    public List<TrainDetails> named(String name, Optional<Instant> before, int most) {
        return database.sql("""
                        select body from train_details
                        where (names @> array[?::text] or run = ?) and changed < ?::timestamptz
                        order by changed desc, run limit ?""")
                .params(
                        comparable(Particulars.index(name).orElse(name)),
                        name,
                        before.map(Instant::toString).orElse("infinity"),
                        most)
                .query((row, index) -> Json.MAPPER.readValue(row.getString("body"), TrainDetails.class))
                .list();
    }

    /** The index of each of these runs that has one. */
    public Map<RunId, String> indexes(List<RunId> runs) {
        Map<RunId, String> indexes = new HashMap<>();
        if (!runs.isEmpty()) {
            database.sql("select body from train_details where run = any (?)")
                    .param((Object) runs.stream().map(RunId::text).distinct().toArray(String[]::new))
                    .query((row, index) -> Json.MAPPER.readValue(row.getString("body"), TrainDetails.class))
                    .list()
                    .forEach(train ->
                            indexes.put(train.run(), train.particulars().index()));
        }
        indexes.values().removeIf(String::isEmpty);
        return indexes;
    }

    /** Without case, look-alike letters, punctuation, or the zeros before a number. */
    private static String comparable(String name) {
        return LookAlikes.fold(name).replaceAll("(?<!\\d)0+(?=\\d)", "").replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
