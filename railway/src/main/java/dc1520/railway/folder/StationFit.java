package dc1520.railway.folder;

import dc1520.railway.layout.internal.InferredLine;
import dc1520.railway.line.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The template of an inferred station, with the longest tracks and throats that fit between its neighbouring stops. */
final class StationFit {
    static final int MOST_TRACKS = 20;

    /** Metres of line track between two stations, and between two halts: more than a feed's trains are long. */
    static final double LEAST_LINE = 200;

    /** Metres from an entry signal to a halt. */
    static final double LEAST_TO_HALT = 50;

    /** Where there is the choice, a station takes no more than this share of the way to the next stop. */
    private static final double SHARE = 0.35;

    record Scale(int trackLength, int pointSpacing) {}

    /** From the usual size down. The shortest track still holds a feed's train. */
    private static final List<Scale> SCALES = List.of(
            new Scale((int) TemplateStation.USUAL_TRACK_LENGTH, (int) TemplateThroat.USUAL_POINT_SPACING),
            new Scale((int) TemplateStation.USUAL_TRACK_LENGTH, 30),
            new Scale(600, 30),
            new Scale(400, 30),
            new Scale(300, 20),
            new Scale(200, 20));

    /** A line section at the station, with the metres to the first stop on it. */
    private record Arm(Side side, int tracks, double metres) {}

    private final InferredLine.Station station;
    private final List<Arm> arms = new ArrayList<>();
    private final Scale scale;

    /** @param sections those that meet the station */
    StationFit(InferredLine.Station station, List<InferredLine.Section> sections) {
        this.station = station;
        for (InferredLine.Section section : sections) {
            List<Double> metres = section.metres();
            arms.add(
                    section.from().equals(station.name())
                            ? new Arm(section.fromSide(), section.tracks(), metres.get(0))
                            : new Arm(section.toSide(), section.tracks(), metres.get(metres.size() - 1)));
        }
        scale = SCALES.stream()
                .filter(size -> arms.stream().allMatch(arm -> reach(arm.side(), size) <= SHARE * arm.metres()))
                .findFirst()
                .orElse(SCALES.get(SCALES.size() - 1));
    }

    Template template() {
        return Template.fitting(lines(Side.LEFT), lines(Side.RIGHT));
    }

    int tracks() {
        return Math.min(MOST_TRACKS, station.tracks());
    }

    /** Whether it has more main tracks than any one of its line sections. */
    boolean linesAbreast() {
        return arms.stream().allMatch(arm -> arm.tracks() < mainTracks());
    }

    /** Those of the inferred main tracks that whole line sections lead into. */
    int mainTracks() {
        return Stream.of(Side.values())
                .mapToInt(side ->
                        ThroatLines.of(lines(side), station.mainTracks()).through())
                .max()
                .orElseThrow();
    }

    Scale scale() {
        return scale;
    }

    /** Metres from its axis to the entry signals on one side. */
    double reach(Side side) {
        return reach(side, scale);
    }

    private double reach(Side side, Scale size) {
        int room = linesAbreast() ? mainTracks() : 0;
        TemplateYard yard = new TemplateYard(mainTracks(), tracks(), size.trackLength(), 0);
        return new TemplateThroat.Size(ThroatLines.of(lines(side), room), yard, true, false).reach(size.pointSpacing());
    }

    private List<Integer> lines(Side side) {
        return arms.stream()
                .filter(arm -> arm.side() == side)
                .map(Arm::tracks)
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
