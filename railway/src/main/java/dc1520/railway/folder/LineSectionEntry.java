package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.line.Grade;
import dc1520.railway.line.Kilometres;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Side;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.yaml.Yaml;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A line section as {@code line.yaml} lists it. One that leaves the described line lacks a station. */
record LineSectionEntry(
        LineSectionId id,
        Optional<StationEntry> from,
        Optional<StationEntry> to,
        Kilometres kilometres,
        Yaml settings) {
    private static final int DEFAULT_SPEED = 100;
    static final List<String> TRACK_NAMES = List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X");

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
        return TRACK_NAMES.subList(0, tracks());
    }

    /** The tracks that an item such as a signal or a speed concerns: the one that it names, or else all. */
    List<String> tracksOf(Yaml item) {
        Optional<Yaml> named = item.find("track");
        if (named.isPresent() && !trackNames().contains(named.get().text())) {
            throw new BadInput(
                    named.get().place(),
                    title() + " has no track " + named.get().text() + ", only " + String.join(", ", trackNames()));
        }
        return named.map(track -> List.of(track.text())).orElse(trackNames());
    }

    /** Whether axle counters watch a circuit: as its own entry says, or else as the section says. */
    boolean counted(Optional<Yaml> circuit) {
        return circuit.flatMap(entry -> entry.find("detection"))
                .or(() -> settings.find("detection"))
                .filter(word -> word.text().equals("axle-counters"))
                .isPresent();
    }

    /** Whether a track is signalled for a direction. */
    boolean carries(String track, Direction direction) {
        return reversible(track) || !wrongFor(track, direction);
    }

    boolean wrongFor(String track, Direction direction) {
        return rightWay(track).equals(Optional.of(direction.opposite()));
    }

    List<Grade> grades() {
        return Stretch.read(this, "grades", trackNames().get(0)).stream()
                .map(stretch -> new Grade(
                        stretch.from(),
                        stretch.to(),
                        stretch.entry().get("grade").number()))
                .toList();
    }

    int speed() {
        return (int) settings.number("speed", DEFAULT_SPEED);
    }

    LineTrack.Block block() {
        return block(settings);
    }

    static LineTrack.Block block(Yaml settings) {
        return settings.text("block", "automatic").equals("automatic")
                ? LineTrack.Block.AUTOMATIC
                : LineTrack.Block.SEMI_AUTOMATIC;
    }

    boolean reversible(String track) {
        return rightWay(track).isEmpty() || settings.flag("reversible", false);
    }

    /**
     * Unless {@code directions} says otherwise, odd trains keep to tracks I, III and so on, and even trains to II, IV and
     * so on. The last of an odd number of tracks serves both.
     */
    Optional<Direction> rightWay(String track) {
        int index = TRACK_NAMES.indexOf(track);
        String usual = index + 1 == tracks() && index % 2 == 0 ? "both" : index % 2 == 0 ? "odd" : "even";
        String word = settings.items("directions").stream()
                .skip(index)
                .findFirst()
                .map(Yaml::text)
                .orElse(usual);
        return word.equals("both") ? Optional.empty() : Optional.of(Direction.valueOf(word.toUpperCase(Locale.ROOT)));
    }

    /** Where the trains of this direction leave a station for it, unless they come from outside the described line. */
    Optional<SectionEnd> start(Direction direction) {
        boolean odd = direction == Direction.ODD;
        Side side = settings.find(odd ? "fromSide" : "toSide")
                .map(given -> Side.valueOf(given.text().toUpperCase(Locale.ROOT)))
                .orElse(Side.ahead(direction));
        return (odd ? from : to).map(station -> new SectionEnd(this, direction, station, side));
    }

    Stream<SectionEnd> ends() {
        return Stream.of(Direction.values()).flatMap(direction -> start(direction).stream());
    }

    String title() {
        return title(from, to) + (settings.has("id") ? " (" + id + ")" : "");
    }

    static String title(Optional<StationEntry> from, Optional<StationEntry> to) {
        return from.map(station -> station.id().name()).orElse("(edge)") + " - "
                + to.map(station -> station.id().name()).orElse("(edge)");
    }
}
