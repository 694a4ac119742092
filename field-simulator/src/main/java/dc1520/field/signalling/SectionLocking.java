package dc1520.field.signalling;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows a movement through the sections of a locked route, and releases each behind it. */
final class SectionLocking implements RouteLocking {
    /** How long after the last section is released a train may still be rolling toward the end signal. */
    private static final Duration OVERLAP_TIME = Duration.ofSeconds(30);

    /** What has been seen of the movement in one section. Saved states hold these names. */
    private enum Progress {
        AWAITED,
        OCCUPIED,
        /** It cleared while the next section was occupied. */
        LEFT_FORWARD,
        /** It cleared while only the section behind it was occupied. */
        LEFT_BACKWARD,
        /** It has met every condition for release. Only fleeting keeps it locked. */
        PASSED,
        RELEASED
    }

    private final RouteSetting route;
    private final RouteDevices devices;
    private final Progress[] progress;

    SectionLocking(RouteSetting route, RouteDevices devices) {
        this.route = route;
        this.devices = devices;
        this.progress = new Progress[devices.sections().size()];
        Arrays.fill(progress, Progress.AWAITED);
    }

    @Override
    public boolean holds(int index) {
        return progress[index] != Progress.RELEASED;
    }

    @Override
    public boolean holdsAny() {
        return count(Progress.RELEASED) < progress.length;
    }

    @Override
    public boolean whole() {
        return count(Progress.RELEASED) == 0;
    }

    @Override
    public boolean unused() {
        return count(Progress.AWAITED) == progress.length;
    }

    @Override
    public boolean entered() {
        return reached() > 0;
    }

    @Override
    public int reached() {
        int reached = 0;
        while (reached < progress.length && progress[reached] != Progress.AWAITED) {
            reached++;
        }
        return reached;
    }

    @Override
    public boolean signalPassed() {
        return entered() && (!devices.approach().occupied() || !section(0).occupied());
    }

    @Override
    public List<TrackCircuit> held() {
        return IntStream.range(0, progress.length)
                .filter(this::holds)
                .mapToObj(this::section)
                .toList();
    }

    /** A section counts only once the one before it has been reached. */
    @Override
    public void follow() {
        boolean powered = section(0).powered() && devices.destination().powered();
        if (!route.equipment.met(Condition.TRACK_CIRCUITS_POWERED, powered)) {
            return;
        }
        for (int i = 0; i < progress.length && (i == 0 || progress[i - 1] != Progress.AWAITED); i++) {
            if (!behindMovement(i)) {
                mark(i, observed(i));
            }
        }
        if (entered()) {
            watchApproach();
        }
        if (progress[progress.length - 1] == Progress.OCCUPIED
                && devices.destination().occupied()) {
            route.set(DeviceRelay.REACHED_END, true);
        }
    }

    private Progress observed(int i) {
        if (section(i).occupied()) {
            return Progress.OCCUPIED;
        }
        if (progress[i] == Progress.AWAITED
                || progress[i] == Progress.LEFT_FORWARD
                || !section(i).justCleared()) {
            return progress[i];
        }
        if (section(i + 1).occupied()) {
            return Progress.LEFT_FORWARD;
        }
        return section(i - 1).occupied() ? Progress.LEFT_BACKWARD : progress[i];
    }

    private void watchApproach() {
        if (!devices.approach().provedClear()) {
            route.set(DeviceRelay.APPROACH_USED, true);
        } else if (route.is(DeviceRelay.APPROACH_USED) || !route.approached()) {
            route.set(DeviceRelay.APPROACH_LEFT, true);
        }
        if (!route.signalOpen() && !route.callingOn() && !route.started(DeviceTimer.APPROACH)) {
            route.start(DeviceTimer.APPROACH, route.stoppingTime());
        }
    }

    @Override
    public void release() {
        if (route.signalOpen() || route.callingOn()) {
            return;
        }
        for (int i = 0; i < progress.length; i++) {
            if (!behindMovement(i) && mayRelease(i)) {
                pass(i);
            }
            if (progress[i] == Progress.PASSED && !(route.fleeting() && whole())) {
                free(i);
                holdOverlapAfter(i);
            } else if (holds(i) && artificialReleaseDue(section(i))) {
                free(i);
            }
        }
        if (count(Progress.PASSED) == progress.length) {
            rewind();
        } else if (entered() && holdsAny()) {
            recoverIfEmpty();
        }
    }

    private boolean mayRelease(int i) {
        boolean approachLeft = route.is(DeviceRelay.APPROACH_LEFT) || route.expired(DeviceTimer.APPROACH);
        return route.equipment
                .check()
                .require(Condition.PREVIOUS_SECTION_RELEASED, i == 0 || behindMovement(i - 1))
                .require(Condition.APPROACH_LEFT, i > 0 || approachLeft)
                .require(Condition.SECTION_WAS_OCCUPIED, progress[i] != Progress.AWAITED)
                .require(Condition.SECTION_PROVED_CLEAR, section(i).provedClear())
                .require(Condition.NEXT_SECTION_OCCUPIED, wentOnFrom(i))
                .passed();
    }

    /** The second case releases a section that cleared late, such as one that failed under the train. */
    private boolean wentOnFrom(int i) {
        if (progress[i] == Progress.AWAITED) {
            return section(i + 1).occupied();
        }
        return progress[i] == Progress.LEFT_FORWARD
                || (route.is(DeviceRelay.REACHED_END) && TrackCircuit.allProvedClear(held()));
    }

    private void pass(int i) {
        mark(i, Progress.PASSED);
        if (i == 0) {
            devices.entry().ifPresent(BlockEnd::noteTrainReceived);
        }
    }

    private void holdOverlapAfter(int i) {
        if (i == progress.length - 1
                && !devices.overlap().isEmpty()
                && !route.equipment.met(Condition.OVERLAP_HELD_AFTER_ARRIVAL, false)) {
            route.start(DeviceTimer.OVERLAP, OVERLAP_TIME);
        }
    }

    private boolean artificialReleaseDue(TrackCircuit section) {
        return section.started(DeviceTimer.ARTIFICIAL_RELEASE)
                && route.equipment.met(
                        Condition.ARTIFICIAL_RELEASE_DELAYED, section.expired(DeviceTimer.ARTIFICIAL_RELEASE));
    }

    /**
     * Deals with a route that was entered and is empty again. If nothing went forward, it was a flicker or the movement
     * set back, and the route counts as unused. If a shunting movement reversed part way, the rest is released.
     */
    private void recoverIfEmpty() {
        List<TrackCircuit> held = held();
        if (!TrackCircuit.allProvedClear(held)) {
            return;
        }
        int rearmost = devices.sections().indexOf(held.get(0));
        if (whole() && count(Progress.PASSED) + count(Progress.LEFT_FORWARD) == 0) {
            rewind();
        } else if (!route.plan().forTrains() && rearmost > 0 && progress[rearmost] == Progress.LEFT_BACKWARD) {
            releaseAll();
        }
    }

    @Override
    public void rewind() {
        for (int i = 0; i < progress.length; i++) {
            mark(i, Progress.AWAITED);
        }
        route.set(DeviceRelay.REACHED_END, false);
        route.set(DeviceRelay.APPROACH_USED, false);
        route.set(DeviceRelay.APPROACH_LEFT, false);
        route.stop(DeviceTimer.APPROACH);
    }

    @Override
    public void releaseAll() {
        IntStream.range(0, progress.length).filter(this::holds).forEach(this::free);
    }

    /** An artificial release that is still running must not go on to free the section from a later route. */
    private void free(int i) {
        mark(i, Progress.RELEASED);
        section(i).stop(DeviceTimer.ARTIFICIAL_RELEASE);
    }

    private boolean behindMovement(int i) {
        return progress[i] == Progress.PASSED || progress[i] == Progress.RELEASED;
    }

    /** The approach comes before the first section, and the destination after the last. */
    private TrackCircuit section(int i) {
        if (i < 0) {
            return devices.approach();
        }
        return i < progress.length ? devices.sections().get(i) : devices.destination();
    }

    private void mark(int i, Progress value) {
        if (progress[i] != value) {
            progress[i] = value;
            route.changed();
        }
    }

    private int count(Progress value) {
        int count = 0;
        for (Progress each : progress) {
            count += each == value ? 1 : 0;
        }
        return count;
    }

    @Override
    public List<String> save() {
        return Stream.of(progress).map(Progress::name).toList();
    }

    @Override
    public void restore(List<String> saved) {
        Arrays.setAll(progress, i -> Progress.valueOf(saved.get(i)));
    }
}
