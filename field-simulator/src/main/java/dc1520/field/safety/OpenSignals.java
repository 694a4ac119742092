package dc1520.field.safety;

import dc1520.railway.indication.Aspect;
import dc1520.railway.line.Line;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import java.util.ArrayList;
import java.util.List;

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
    }

    /** Whatever its revision says, each station is traced again once in this many checks. */
    private static final int FULL_CHECK_EVERY = 60;

    private final Line line;
    private final PhysicalState physical;
    private final long[] revisions;
    private final List<List<Open>> byStation = new ArrayList<>();
    private List<Open> all = List.of();
    private long checks;

    OpenSignals(Line line, PhysicalState physical) {
        this.line = line;
        this.physical = physical;
        revisions = new long[line.stations().size()];
        line.stations().forEach(station -> byStation.add(List.of()));
    }

    List<Open> all() {
        return all;
    }

    /** Returns whether an aspect or a path has changed. */
    boolean refresh() {
        boolean everything = checks++ % FULL_CHECK_EVERY == 0;
        boolean changed = false;
        for (int i = 0; i < revisions.length; i++) {
            Station station = line.stations().get(i);
            long revision = physical.revision(station.id());
            if (everything || revision != revisions[i]) {
                revisions[i] = revision;
                List<Open> open = at(station);
                changed |= !open.equals(byStation.set(i, open));
            }
        }
        if (changed) {
            all = byStation.stream().flatMap(List::stream).toList();
        }
        return changed;
    }

    private List<Open> at(Station station) {
        List<Open> open = new ArrayList<>();
        for (Signal signal : station.signals()) {
            Aspect aspect = physical.aspect(signal.id());
            if (aspect.open() || aspect == Aspect.CALL_ON) {
                open.add(new Open(
                        signal, aspect, PathAhead.from(signal.beyond(), aspect == Aspect.WHITE, line, physical)));
            }
        }
        return open;
    }
}
