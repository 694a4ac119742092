package dc1520.server.plan;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.server.core.Input;
import java.time.Instant;
import java.time.LocalDate;

/**
 * Somebody put a timetable in force from a service day onward. An area may be told of it more than once.
 *
 * @param id counts from 1; where two imports cover a day, the higher holds
 */
@JsonTypeName("timetable-import")
public record TimetableImport(long id, LocalDate from, String file, String author, Instant at) implements Input {}
