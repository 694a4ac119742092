package dc1520.railway.folder;

import dc1520.railway.id.Parity;
import dc1520.railway.line.LineTrack;
import dc1520.railway.problem.Place;
import dc1520.railway.yaml.Yaml;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A line section as {@code line.yaml} lists it. One that leaves the described line lacks a station. */
record LineSectionEntry(Optional<StationEntry> from, Optional<StationEntry> to, Yaml settings) {
    private static final int DEFAULT_SPEED = 100;

    Place place() {
        return settings.place();
    }

    Stream<StationEntry> stations() {
        return Stream.concat(from.stream(), to.stream());
    }

    int tracks() {
        return (int) settings.number("tracks", 1);
    }

    List<String> trackNames() {
        return List.of("I", "II").subList(0, tracks());
    }

    int speed() {
        return (int) settings.number("speed", DEFAULT_SPEED);
    }

    LineTrack.Block block() {
        return settings.text("block", "automatic").equals("automatic")
                ? LineTrack.Block.AUTOMATIC
                : LineTrack.Block.SEMI_AUTOMATIC;
    }

    boolean reversible() {
        return tracks() == 1 || settings.flag("reversible", false);
    }

    /** On double track, odd trains keep to track I and even trains to track II. */
    Optional<Parity> usual(String track) {
        return tracks() == 1 ? Optional.empty() : Optional.of(track.equals("I") ? Parity.ODD : Parity.EVEN);
    }

    /** The station whose throat on this side the section meets: it enters the odd throat of {@code to}. */
    Optional<StationEntry> meeting(Parity throat) {
        return throat == Parity.ODD ? to : from;
    }

    /** The station at the other end, as seen from a throat on this side. */
    Optional<String> beyond(Parity throat) {
        return meeting(throat.opposite()).map(station -> station.id().name());
    }

    String title() {
        return beyond(Parity.ODD).orElse("(edge)") + " - " + beyond(Parity.EVEN).orElse("(edge)");
    }
}
