package dc1520.server.routing;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What has been decided about the traffic ahead, over and above the timetable.
 *
 * @param sequences the order of trains between neighbouring stations
 * @param tracks tracks to be tried before the planned ones; unlike a pin, such a track is not waited for
 */
public record Decisions(List<Sequence> sequences, List<Hold> holds, List<Pin> pins, List<Pin> tracks) {
    public static final Decisions NONE = new Decisions(List.of(), List.of(), List.of());

    /** The runs that enter the line section between two stations, from either end, in their order. */
    public record Sequence(StationId one, StationId other, List<RunId> runs) {
        public boolean joins(StationId from, StationId to) {
            return (one.equals(from) && other.equals(to)) || (one.equals(to) && other.equals(from));
        }
    }

    /** A train does not leave a station before a time. */
    public record Hold(RunId run, StationId station, Instant until) {}

    /** A train is received on this track and no other. */
    public record Pin(RunId run, StationId station, String track) {}

    /** Stored decisions may have no tracks. */
    public Decisions {
        tracks = Objects.requireNonNullElse(tracks, List.of());
    }

    public Decisions(List<Sequence> sequences, List<Hold> holds, List<Pin> pins) {
        this(sequences, holds, pins, List.of());
    }

    public List<RunId> sequence(StationId from, StationId to) {
        return sequences.stream()
                .filter(each -> each.joins(from, to))
                .findFirst()
                .map(Sequence::runs)
                .orElse(List.of());
    }

    public Optional<Instant> heldUntil(RunId run, StationId station) {
        return holds.stream()
                .filter(hold -> hold.run().equals(run) && hold.station().equals(station))
                .map(Hold::until)
                .findFirst();
    }

    public Optional<String> pinned(RunId run, StationId station) {
        return among(pins, run, station);
    }

    /** The track to try first: the pinned one, or else the one that the plan has chosen. */
    public Optional<String> track(RunId run, StationId station) {
        return pinned(run, station).or(() -> among(tracks, run, station));
    }

    private static Optional<String> among(List<Pin> pins, RunId run, StationId station) {
        return pins.stream()
                .filter(pin -> pin.run().equals(run) && pin.station().equals(station))
                .map(Pin::track)
                .findFirst();
    }

    /** These decisions, with newer ones in place of those about the same things. */
    public Decisions then(Decisions newer) {
        return new Decisions(
                Stream.concat(
                                newer.sequences.stream(),
                                sequences.stream()
                                        .filter(old -> newer.sequences.stream()
                                                .noneMatch(each -> each.joins(old.one(), old.other()))))
                        .toList(),
                Stream.concat(
                                newer.holds.stream(),
                                holds.stream()
                                        .filter(old -> newer.heldUntil(old.run(), old.station())
                                                .isEmpty()))
                        .toList(),
                merged(pins, newer.pins),
                merged(tracks, newer.tracks));
    }

    private static List<Pin> merged(List<Pin> old, List<Pin> newer) {
        return Stream.concat(
                        newer.stream(),
                        old.stream()
                                .filter(pin ->
                                        among(newer, pin.run(), pin.station()).isEmpty()))
                .toList();
    }
}
