package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.id.ObjectId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Point;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Step;
import dc1520.railway.track.TrackGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Checks that a station's objects are named as is usual on the 1520 mm railways. Older stations differ, so breaking a
 * rule is only a warning.
 */
final class NamingRules {
    private final Line line;
    private final TrackGraph graph;
    private final Station station;
    private final FolderFindings findings;

    NamingRules(Line line, Station station, FolderFindings findings) {
        this.line = line;
        this.graph = line.graph();
        this.station = station;
        this.findings = findings;
    }

    static boolean roman(String name) {
        return name.matches("[IVX]+[А-Я]?");
    }

    static String letter(Direction direction) {
        return direction == Direction.ODD ? "Н" : "Ч";
    }

    void apply() {
        station.signals().forEach(this::signalName);
        station.points().stream().filter(this::inThroat).forEach(this::pointNumbers);
        for (StationTrack track : station.tracks()) {
            if (track.main() != roman(track.name())) {
                warn(track.section(), "track " + track.name() + ": main tracks, and only they, have Roman numbers");
            }
        }
    }

    /** A post has no throats, and a point in a track lies in neither. */
    private boolean inThroat(Point point) {
        return !station.post()
                && station.tracks().stream().noneMatch(track -> track.points().containsKey(point.id()));
    }

    private void signalName(Signal signal) {
        String name = signal.id().name();
        String letter = letter(signal.direction());
        String trains = " for " + word(signal.direction()) + " trains";
        Optional<String> broken = switch (signal.kind()) {
            case ENTRY ->
                unless(
                        name.matches("[0-9IVX]*" + letter + "[^Д]*"),
                        "an entry signal" + trains + " is called " + letter);
            case WRONG_TRACK_ENTRY ->
                unless(
                        name.matches("[0-9IVX]*" + letter + ".*Д"),
                        "a wrong-track entry" + trains + " is called " + letter + "Д");
            case EXIT ->
                trackBehind(signal)
                        .map(track -> letter + track.name())
                        .flatMap(usual -> unless(
                                name.equals(usual) || name.equals(withoutPart(usual)),
                                "this exit signal would be called " + usual));
            case TRANSFER ->
                unless(name.startsWith(letter + "М"), "a transfer signal" + trains + " begins with " + letter + "М");
            case SHUNTING ->
                unless(
                        name.startsWith("М") && fitsThroat(name.substring(1), signal.node()),
                        "shunting signals are М1, М3… in the odd throat and М2, М4… in the even one");
            case BLOCK -> Optional.empty();
        };
        broken.ifPresent(rule -> warn(signal.id(), "signal " + name + ": " + rule));
    }

    /** The exit signal of IА, a part of track I, may be called ЧI. */
    private static String withoutPart(String name) {
        return name.replaceFirst("(?<=[0-9IVX])[А-Яа-я]$", "");
    }

    private Optional<StationTrack> trackBehind(Signal signal) {
        return graph.steps(signal.beyond().reversed()).stream()
                .findFirst()
                .flatMap(step -> line.stationTrack(step.next().section()));
    }

    private void pointNumbers(Point point) {
        String title = "point " + point.id().name();
        List<Integer> numbers = new ArrayList<>();
        for (int node : point.turnoutNodes()) {
            if (graph.node(node).shape() instanceof Node.Turnout turnout) {
                number(turnout.number()).ifPresent(numbers::add);
                if (!fitsThroat(turnout.number(), node)) {
                    warn(
                            point.id(),
                            title + " lies in the " + word(throat(node)) + " throat, where points have "
                                    + word(throat(node)) + " numbers");
                }
                inward(node, turnout)
                        .filter(inner -> depth(inner) < depth(point) && lowest(inner) < lowest(point))
                        .forEach(inner -> warn(
                                point.id(),
                                title + " lies outside point " + inner.id().name()
                                        + ", but numbers rise toward the station's centre"));
            }
        }
        if (numbers.size() == 2 && Math.abs(numbers.get(0) - numbers.get(1)) != 2) {
            warn(point.id(), title + ": the two ends of a crossover have consecutive numbers, such as 5/7");
        }
    }

    /** The next points of the same throat on each way from a turnout toward the centre. */
    private Stream<Point> inward(int node, Node.Turnout turnout) {
        Direction direction = throat(node);
        return Stream.of(turnout.toe(), turnout.plus(), turnout.minus())
                .map(piece -> new Heading(graph.pieces().get(piece), direction))
                .filter(heading -> heading.behind() == node)
                .flatMap(heading -> nextPoint(heading).stream());
    }

    private Optional<Point> nextPoint(Heading start) {
        Heading heading = start;
        while (throat(heading.ahead()) == start.direction()
                && !graph.steps(heading).isEmpty()) {
            Step step = graph.steps(heading).get(0);
            if (step.over().isPresent()) {
                return Optional.of(line.point(step.over().get().turnout().point()));
            }
            heading = step.next();
        }
        return Optional.empty();
    }

    /** Metres from the axis to the point's outer turnout. */
    private double depth(Point point) {
        return point.turnoutNodes().stream()
                .mapToDouble(node -> Math.abs(graph.node(node).ordinate() - station.ordinate()))
                .max()
                .orElse(0);
    }

    private static int lowest(Point point) {
        return Stream.of(point.id().name().split("/"))
                .flatMap(half -> number(half).stream())
                .min(Integer::compare)
                .orElse(Integer.MAX_VALUE);
    }

    private boolean fitsThroat(String name, int node) {
        return number(name)
                .filter(number -> (number % 2 == 1) == (throat(node) == Direction.ODD))
                .isPresent();
    }

    private Direction throat(int node) {
        return graph.node(node).ordinate() < station.ordinate() ? Direction.ODD : Direction.EVEN;
    }

    private static Optional<Integer> number(String name) {
        return Optional.of(name)
                .filter(text -> text.matches("\\d{1,6}\\D*"))
                .map(text -> Integer.valueOf(text.replaceAll("\\D", "")));
    }

    static String word(Direction direction) {
        return direction.name().toLowerCase(Locale.ROOT);
    }

    private static Optional<String> unless(boolean kept, String rule) {
        return Optional.of(rule).filter(broken -> !kept);
    }

    private void warn(ObjectId object, String message) {
        findings.warning(findings.placeOf(object), message);
    }
}
