package dc1520.server.area;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.railway.line.Area;
import dc1520.railway.wire.Json;
import dc1520.server.core.Capability;
import dc1520.server.core.Note;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import dc1520.server.indication.Link;
import dc1520.server.indication.Picture;
import dc1520.server.plan.Plans;
import dc1520.server.routing.AutomaticRouting;
import dc1520.server.routing.Switches;
import dc1520.server.routing.WorkingPlan;
import dc1520.server.stacking.RouteStack;
import dc1520.server.through.ThroughRoutes;
import dc1520.server.train.Describer;
import dc1520.server.train.Train;
import dc1520.server.train.Transfer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * What the areas of a line take over from those of its former version. State goes with its station, whichever area now
 * has it, and is left behind where its objects are gone.
 */
public final class Succession {
    /** What would give commands unasked. After a restore it rests on a situation that is long past. */
    private static final Set<Class<?>> INITIATIVE =
            Set.of(RouteStack.class, ThroughRoutes.class, Switches.class, AutomaticRouting.class);

    private final Railway before;
    private final Map<AreaId, AreaCore> former;
    private final Railway after;
    private final boolean restored;
    private final Map<AreaId, AreaCore> cores = new LinkedHashMap<>();
    private final Set<List<String>> shown = new HashSet<>();

    /** @param restored whether the former cores come from a backup */
    public Succession(Railway before, Map<AreaId, AreaCore> former, Railway after, boolean restored) {
        this.before = before;
        this.former = former;
        this.after = after;
        this.restored = restored;
        for (Area area : after.line().areas()) {
            AreaCore core = inherit(area);
            cores.put(area.id(), core);
            core.views().forEach(view -> shown.add(List.of(view.topic(), view.key())));
        }
    }

    public AreaCore core(AreaId area) {
        return Objects.requireNonNull(cores.get(area), area::name);
    }

    /** A note for each train, lock, possession or other matter that no area shows any more, for one area to journal. */
    public List<Note> leftBehind(AreaId area, Instant now) {
        return before.line().areas().stream()
                .filter(old -> heir(old).equals(area))
                .flatMap(old -> formerCore(old.id()).views().stream())
                .filter(view -> !shown.contains(List.of(view.topic(), view.key())))
                .flatMap(Succession::matters)
                .distinct()
                .map(text -> Note.of(now, Note.Kind.SYSTEM, Phrase.of("system.left-behind"))
                        .because(Optional.of(text)))
                .toList();
    }

    private static Stream<Phrase> matters(View view) {
        if (view instanceof Train train) {
            return Stream.of(Phrase.of("train.lost", "number", train.number(), "section", train.head()));
        }
        return view instanceof Outstanding business
                ? business.matters().stream().map(Outstanding.Matter::text)
                : Stream.empty();
    }

    private AreaId heir(Area old) {
        return Collections.min(after.line().areas(), nearestTo(old)).id();
    }

    /** The area of the same id comes first, and then those with most stations in common. */
    private static Comparator<Area> nearestTo(Area area) {
        return Comparator.comparing((Area other) -> !other.id().equals(area.id()))
                .thenComparingLong(other -> -other.stations().stream()
                        .filter(area.stations()::contains)
                        .count());
    }

    private AreaCore inherit(Area area) {
        List<Area> donors = before.line().areas().stream()
                .filter(old -> old.id().equals(area.id()) || !Collections.disjoint(old.stations(), area.stations()))
                .sorted(nearestTo(area))
                .toList();
        if (donors.isEmpty()) {
            return new AreaCore(after, area.id());
        }
        AreaCore first = formerCore(donors.get(0).id());
        Sieve sieve = new Sieve(after, area, donors);
        Map<String, JsonNode> states = new LinkedHashMap<>();
        for (Capability<?> capability : first.capabilities()) {
            Class<?> type = capability.getClass();
            if (type != WorkingPlan.class && !(restored && INITIATIVE.contains(type))) {
                states.put(
                        capability.name(),
                        Json.MAPPER.valueToTree(
                                SavedStates.toWrite(capability, merged(capability, area, donors, sieve))));
            }
        }
        return AreaCore.restore(
                after,
                area.id(),
                new AreaSnapshot(AreaSnapshot.VERSION, first.snapshot().desk(), states));
    }

    private Object merged(Capability<?> capability, Area area, List<Area> donors, Sieve sieve) {
        List<Object> states = donors.stream()
                .<Object>map(donor ->
                        formerCore(donor.id()).capability(capability.getClass()).save())
                .toList();
        if (states.get(0) instanceof Plans.State plans) {
            return new Plans.State(
                    plans.days().stream().map(day -> day.fitting(after.line())).toList(),
                    states.stream()
                            .flatMap(state -> ((Plans.State) state).extras().stream())
                            .filter(run -> run.fits(after.line()))
                            .distinct()
                            .toList());
        }
        if (capability instanceof Describer) {
            return new Transfer(before.line(), after.line(), area.id())
                    .of(
                            donors,
                            donors.stream()
                                    .map(donor -> formerCore(donor.id())
                                            .capability(Describer.class)
                                            .saveForTransfer())
                                    .toList());
        }
        if (capability instanceof Picture) {
            return picture(area, donors);
        }
        return sieve.merge(states);
    }

    /**
     * A station's link goes to every area that watches it, so that its next report follows on. As with the trains, its
     * former owner's view comes first.
     */
    private Picture.State picture(Area area, List<Area> donors) {
        List<Link> links = new ArrayList<>();
        List<Indication> reported = new ArrayList<>();
        Map<Area, Picture.State> states = new HashMap<>();
        donors.forEach(donor -> states.put(
                donor, formerCore(donor.id()).capability(Picture.class).save()));
        for (StationId station : after.line().watchedBy(area.id())) {
            donors.stream()
                    .filter(donor -> before.line().watchedBy(donor.id()).contains(station))
                    .min(Comparator.comparing(donor -> !donor.stations().contains(station)))
                    .map(states::get)
                    .ifPresent(state -> {
                        state.links().stream()
                                .filter(link -> link.view().station().equals(station))
                                .forEach(links::add);
                        state.reported().stream()
                                .filter(last -> last.id().station().equals(station))
                                .forEach(reported::add);
                    });
        }
        return new Picture.State(links, reported);
    }

    private AreaCore formerCore(AreaId area) {
        return Objects.requireNonNull(former.get(area), area::name);
    }
}
