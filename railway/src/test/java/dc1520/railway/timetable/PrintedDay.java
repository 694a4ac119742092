package dc1520.railway.timetable;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** A timetable's day as text to compare with. */
final class PrintedDay {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("dd'T'HH:mmx", Locale.ROOT);

    private PrintedDay() {}

    /** Lines such as "6301 A - 01T07:05+02", with the day of the month and the offset. */
    static List<String> day(Timetable timetable, String day) {
        LocalDate date = LocalDate.parse(day);
        ZoneId zone = ZoneId.of("Europe/Kyiv");
        Function<Optional<Instant>, String> time =
                at -> at.map(instant -> TIME.format(instant.atZone(zone))).orElse("-");
        return timetable.on(date).stream()
                .flatMap(trip -> trip.on(date, zone).stream()
                        .map(call -> String.join(
                                " ",
                                trip.number(),
                                call.stop().station(),
                                time.apply(call.arrival()),
                                time.apply(call.departure()))))
                .toList();
    }
}
