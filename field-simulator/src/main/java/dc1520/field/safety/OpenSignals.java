package dc1520.field.safety;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.line.Line;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.track.Heading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Lists the signals that let something pass, each with the path beyond it. A station is traced again only when it has
 * changed.
 */
final class OpenSignals {
    record Open(Signal signal, Aspect aspect, PathAhead path) {
        boolean shunting() {
            return aspect == Aspect.WHITE;
        }

        String name() {
            return signal.id().key();
        }

        /** A signal is told from the others at once, without a look at its path. */
        boolean among(List<Open> others) {
            for (Open other : others) {
                if (other.signal.id().equals(signal.id())) {
                    return equals(other);
                }
            }
            return false;
        }
    }

    /**
     * The open signals of one station.
     *
     * @param concerns the stations that own a section or a signal on which their safety depends
     */
    record Group(List<Open> signals, Set<StationId> concerns) {
        static Group of(List<Open> signals) {
            Set<StationId> concerns = new HashSet<>();
            for (Open open : signals) {
                concerns.add(open.signal().id().station());
                open.path().sections().forEach(section -> concerns.add(section.station()));
                open.path().fouling().forEach(section -> concerns.add(section.station()));
                open.path()
                        .lineBeyond()
                        .forEach(pass -> concerns.add(pass.section().station()));
                open.path().next().ifPresent(next -> concerns.add(next.station()));
            }
            return new Group(signals, concerns);
        }
    }

    /** Whatever its revision says, each station is traced again once in this many checks. */
    private static final int FULL_CHECK_EVERY = 60;

    private final Line line;
    private final PhysicalState physical;
    private final long[] revisions;
    private final List<Group> byStation = new ArrayList<>();
    private final Map<SectionId, List<Open>> ledInto = new HashMap<>();

    /** The paths that lie wholly on plain line, and so never change. */
    private final Map<Heading, PathAhead> fixedPaths = new HashMap<>();

    private long checks;

    OpenSignals(Line line, PhysicalState physical) {
        this.line = line;
        this.physical = physical;
        revisions = new long[line.stations().size()];
        line.stations().forEach(station -> byStation.add(Group.of(List.of())));
    }

    /** In the order of the line's stations. */
    List<Group> groups() {
        return byStation;
    }

    List<Open> shunting() {
        return byStation.stream()
                .flatMap(group -> group.signals().stream())
                .filter(Open::shunting)
                .toList();
    }

    List<Open> leadingInto(SectionId section) {
        return ledInto.getOrDefault(section, List.of());
    }

    /** Returns the stations that own a signal which has changed, or a section of its old or new path. */
    Set<StationId> refresh() {
        boolean everything = checks++ % FULL_CHECK_EVERY == 0;
        Set<StationId> changed = new HashSet<>();
        for (int i = 0; i < revisions.length; i++) {
            Station station = line.stations().get(i);
            long revision = physical.revision(station.id());
            if (everything || revision != revisions[i]) {
                revisions[i] = revision;
                List<Open> open = at(station);
                List<Open> before = byStation.get(i).signals();
                if (!open.equals(before)) {
                    byStation.set(i, Group.of(open));
                    changed.add(station.id());
                    reindex(before, open, List::remove, changed);
                    reindex(open, before, List::add, changed);
                }
            }
        }
        return changed;
    }

    private void reindex(
            List<Open> these, List<Open> except, BiConsumer<List<Open>, Open> change, Set<StationId> changed) {
        for (Open open : these) {
            if (!open.among(except)) {
                for (SectionId section : open.path().sections()) {
                    change.accept(ledInto.computeIfAbsent(section, first -> new ArrayList<>(1)), open);
                    changed.add(section.station());
                }
            }
        }
    }

    private PathAhead pathFrom(Signal signal, boolean shunting) {
        boolean onLine = signal.kind() == Signal.Kind.BLOCK && !shunting;
        PathAhead path = onLine ? fixedPaths.get(signal.beyond()) : null;
        if (path == null) {
            path = PathAhead.from(signal.beyond(), shunting, line, physical);
            if (onLine && path.sections().stream().allMatch(this::plainLine)) {
                fixedPaths.put(signal.beyond(), path);
            }
        }
        return path;
    }

    private boolean plainLine(SectionId section) {
        return line.lineTrackOf(section)
                .filter(track -> line.network().sectionOf(track).sidings().isEmpty())
                .isPresent();
    }

    private List<Open> at(Station station) {
        List<Open> open = new ArrayList<>();
        for (Signal signal : station.signals()) {
            Aspect aspect = physical.aspect(signal.id());
            if (aspect.open() || aspect == Aspect.CALL_ON) {
                open.add(new Open(signal, aspect, pathFrom(signal, aspect == Aspect.WHITE)));
            }
        }
        return open;
    }
}
