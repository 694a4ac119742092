package dc1520.server.train;

import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the trains again when a station comes back after its reports were lost. */
final class Relocation {
    private final Scene scene;
    private final Rails rails;
    private final Readings now;
    private final Readings dark;
    private final Naming naming;
    private final Advance advance;
    private final Set<Long> tried = new HashSet<>();
    private final Set<Long> placed = new HashSet<>();

    /** @param dark the readings just before the station came back, with its points and signals as last seen */
    Relocation(Scene scene, Readings dark, Naming naming, Advance advance) {
        this.scene = scene;
        this.rails = scene.rails();
        this.now = scene.readings();
        this.dark = dark;
        this.naming = naming;
        this.advance = advance;
    }

    /**
     * Trains keep their order, so the hindmost takes the nearest occupied place ahead. Those that fit the routes that
     * were set when the station went dark are placed first.
     */
    void run(StationId station) {
        scene.movements().forEach(this::dropWhatItLeft);
        for (int doubts : List.of(0, Integer.MAX_VALUE)) {
            tried.clear();
            for (Movement listed : hindmostFirst()) {
                scene.find(listed.id())
                        .filter(movement -> wasDark(movement.head().section(), station) || nextTo(movement, station))
                        .filter(movement -> !now.is(movement.head().section(), Occupancy.OCCUPIED) || crowded(movement))
                        .ifPresent(movement -> place(movement, doubts));
            }
        }
        for (Movement listed : hindmostFirst()) {
            scene.find(listed.id())
                    .filter(movement -> nextTo(movement, station))
                    .ifPresent(this::stretch);
        }
    }

    /** A train that was seen to come out of the dark keeps only what joins up with its head. */
    private void dropWhatItLeft(Movement movement) {
        List<Foothold> body = movement.body();
        int tail = body.size() - 1;
        while (tail > 0 && !now.is(body.get(tail - 1).section(), Occupancy.CLEAR)) {
            tail--;
        }
        if (now.is(movement.head().section(), Occupancy.OCCUPIED)
                && body.stream().anyMatch(held -> dark.is(held.section(), Occupancy.UNKNOWN))) {
            scene.put(movement.withBody(body.subList(tail, body.size())));
        }
    }

    private boolean place(Movement movement, int doubts) {
        if (placed.contains(movement.id())
                || !tried.add(movement.id())
                || movement.presumed()
                || naming.ended(movement)) {
            return false;
        }
        Optional<SectionId> terminus = naming.lastTrack(movement).filter(track -> !now.is(track, Occupancy.UNKNOWN));
        // While its own place is dark it may well be there still, and only an occupancy with no train says otherwise.
        boolean mayHaveStayed = now.is(movement.head().section(), Occupancy.UNKNOWN);
        Optional<Trail> found = Trail.from(movement, false)
                .search(rails, dark, section -> dark.is(section, Occupancy.UNKNOWN), trail -> {
                    SectionId section = trail.last().section();
                    return trail.doubts() <= doubts
                            && dark.is(section, Occupancy.UNKNOWN)
                            && (mayHaveStayed
                                    ? scene.unexplained(section)
                                    : vacantFor(movement, section, doubts) || terminus.equals(Optional.of(section)));
                });
        found.ifPresent(trail -> {
            Movement moved = advance.along(trail);
            placed.add(moved.id());
            scene.put(trail.doubts() > 0 ? moved.labelled(moved.label().doubted()) : moved);
        });
        return found.isPresent();
    }

    /** A train ahead that seems not to have moved gives up its place, if another can be found for it further on. */
    private boolean vacantFor(Movement movement, SectionId section, int doubts) {
        if (!now.is(section, Occupancy.OCCUPIED)) {
            return false;
        }
        List<Movement> there = scene.in(section);
        there.removeIf(other -> !other.head().section().equals(section));
        if (there.stream()
                .anyMatch(other -> other.head().parity() != movement.head().parity() || placed.contains(other.id()))) {
            return false;
        }
        return there.stream().allMatch(other -> place(other, doubts)) || rails.is(section, Section.Kind.BLOCK);
    }

    /** Whether a later train is in its head section too, as happens to trains that ran into the dark one by one. */
    private boolean crowded(Movement movement) {
        List<Movement> there = scene.in(movement.head().section());
        return there.get(there.size() - 1).id() != movement.id();
    }

    /** Brings the head to the front of the occupied sections that it stands in, as far as the next signal at stop. */
    private void stretch(Movement movement) {
        if (now.is(movement.head().section(), Occupancy.OCCUPIED)) {
            Trail.from(movement, false)
                    .search(
                            rails,
                            now,
                            section -> false,
                            trail -> scene.unexplained(trail.last().section())
                                    && dark.is(trail.last().section(), Occupancy.UNKNOWN)
                                    && (trail.doubts() == 0
                                            || rails.is(trail.last().section(), Section.Kind.THROAT)))
                    .map(advance::along)
                    .ifPresent(this::stretch);
        }
    }

    private boolean wasDark(SectionId section, StationId station) {
        return section.station().equals(station) && dark.is(section, Occupancy.UNKNOWN);
    }

    private boolean nextTo(Movement movement, StationId station) {
        return rails.exits(rails.heading(movement.head()), dark).stream()
                .anyMatch(exit -> wasDark(exit.section(), station));
    }

    private List<Movement> hindmostFirst() {
        return scene.movements().stream()
                .sorted(Comparator.comparingDouble(this::progress)
                        .thenComparing(movement -> movement.head().entered().at(), Comparator.reverseOrder()))
                .toList();
    }

    private double progress(Movement movement) {
        double ordinate = rails.line()
                .graph()
                .node(rails.heading(movement.head()).behind())
                .ordinate();
        return movement.head().parity() == Parity.ODD ? ordinate : -ordinate;
    }
}
