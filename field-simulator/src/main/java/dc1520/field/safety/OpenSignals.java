package dc1520.field.safety;

import dc1520.railway.indication.Aspect;
import dc1520.railway.line.Line;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import java.util.ArrayList;
import java.util.List;

/** The signals that let something pass, each with its road. A station is traced again only when it has changed. */
final class OpenSignals {
    record Open(Signal signal, Aspect aspect, Road road) {
        boolean shunting() {
            return aspect == Aspect.WHITE;
        }

        String name() {
            return signal.id().key();
        }
    }

    /** Whatever its revision says, each station is looked at once in this many looks. */
    private static final int DISTRUST = 60;

    private final Line line;
    private final Ground ground;
    private final long[] revisions;
    private final List<List<Open>> byStation = new ArrayList<>();
    private List<Open> all = List.of();
    private long looks;

    OpenSignals(Line line, Ground ground) {
        this.line = line;
        this.ground = ground;
        revisions = new long[line.stations().size()];
        line.stations().forEach(station -> byStation.add(List.of()));
    }

    List<Open> all() {
        return all;
    }

    /** Returns whether an aspect or a road has changed. */
    boolean refresh() {
        boolean everything = looks++ % DISTRUST == 0;
        boolean changed = false;
        for (int i = 0; i < revisions.length; i++) {
            Station station = line.stations().get(i);
            long revision = ground.revision(station.id());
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
            Aspect aspect = ground.aspect(signal.id());
            if (aspect.open() || aspect == Aspect.CALL_ON) {
                open.add(new Open(signal, aspect, Road.from(signal.beyond(), aspect == Aspect.WHITE, line, ground)));
            }
        }
        return open;
    }
}
