package dc1520.server.graph;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.time.Instant;
import java.util.Optional;

/**
 * A person types what a train did at a station that reports nothing. Typing a time again corrects it.
 *
 * @param run empty for a train that no list has, which is then known by its number
 * @param number used only where no run is given
 * @param visit counts the run's calls at this station from 0; by default the one that the train has reached
 * @param at by default the present
 * @param track by default the one typed before, or else the planned one
 * @param onward the line section by which it leaves; by default the planned one, or the only one ahead
 * @param replaces the time that the person is correcting. Without it, a second and different time is refused.
 */
@JsonTypeName("type-time")
public record TypeTime(
        Person person,
        Optional<RunId> run,
        String number,
        StationId station,
        Optional<Integer> visit,
        Event event,
        Optional<Instant> at,
        Optional<String> track,
        Optional<LineSectionId> onward,
        Optional<Instant> replaces)
        implements Input {

    public enum Event {
        ARRIVAL,
        DEPARTURE,
        /** One time, as both. */
        PASS
    }

    /** A time for a known train, which goes on as planned. */
    public TypeTime(Person person, RunId run, StationId station, int visit, Event event, Instant at, String track) {
        this(
                person,
                Optional.of(run),
                "",
                station,
                Optional.of(visit),
                event,
                Optional.of(at),
                Optional.of(track),
                Optional.empty(),
                Optional.empty());
    }
}
