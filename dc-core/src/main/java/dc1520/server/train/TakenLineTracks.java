package dc1520.server.train;

import dc1520.railway.id.LineEndId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.server.indication.Picture;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Works out which of several line tracks a train has left by, since a typed departure does not say. The far end of that
 * track shows it busy from the time when the departure is set.
 */
record TakenLineTracks(Picture picture, TrackingModel model) {

    /** The call with the ends that its train may have left by. */
    TypedCall of(TypedCall call) {
        return call.way(line())
                .filter(way -> way.section().tracks().size() > 1)
                .map(way -> call.leavingBy(earlier(call).orElseGet(() -> shown(call, way))))
                .orElse(call);
    }

    /** A corrected time does not change the track. */
    private Optional<List<LineEndId>> earlier(TypedCall call) {
        return model.find(call.label().run())
                .flatMap(Movement::typedCall)
                .filter(before -> before.sameCall(call) && before.onward().equals(call.onward()))
                .map(TypedCall::leftBy);
    }

    /** Semi-automatic block takes one train at a time. On other block, a busy track with no train is the likeliest. */
    private List<LineEndId> shown(TypedCall call, DirectedSection way) {
        return way.section().tracks().stream()
                .filter(track -> busy(track, way))
                .filter(track -> track.block() != LineTrack.Block.SEMI_AUTOMATIC || !taken(track, call))
                .sorted(Comparator.comparing((LineTrack track) -> taken(track, call))
                        .thenComparing(track -> track.wrongFor(way.direction()))
                        .thenComparing(LineTrack::single))
                .flatMap(track -> track.start(way.direction()).stream())
                .toList();
    }

    private boolean busy(LineTrack track, DirectedSection way) {
        return track.allows(way.direction())
                && track.finish(way.direction())
                        .filter(end -> model.layout().watches(end.station()) && line().reports(end))
                        .filter(end ->
                                picture.has(end, Flag.LINE_BUSY) && picture.direction(end) != LineDirection.DEPARTURE)
                        .isPresent();
    }

    private boolean taken(LineTrack track, TypedCall call) {
        return model.movements().stream()
                .anyMatch(other -> !other.label().run().equals(call.label().run()) && other.holdsAny(track.blocks()));
    }

    private Line line() {
        return model.layout().line();
    }
}
