package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.problem.Place;
import dc1520.railway.track.Frog;
import dc1520.railway.track.Position;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a free-form plan, {@code stations/ID.yaml}. */
final class PlanFile {
    private static final List<String> KINDS = List.of(
            "end", "signal", "joint", "bend", "buffer", "point", "slip", "diamond", "track", "siding", "section");

    /** Metres between the two turnouts of a double slip. */
    static final double SLIP_LENGTH = 10;

    /** What an item of a rail stands for. Only a double slip is entered and left at different spots. */
    private record Stop(PlanSpot in, PlanSpot out) {
        Stop(PlanSpot spot) {
            this(spot, spot);
        }

        PlanSpot end(Direction direction) {
            return direction == Direction.ODD ? out : in;
        }
    }

    /** A stop as a rail mentions it, with the label of the link that leads to it. */
    private record Mention(Stop stop, Optional<TrackPlan.Label> label, Place place) {}

    private final TrackPlan plan = new TrackPlan();
    private final FolderFindings findings;
    private final int speed;
    private final Map<String, Stop> named = new HashMap<>();
    private final List<Yaml> rails;
    private final boolean shunts;

    private PlanFile(Yaml root, int speed, FolderFindings findings) {
        this.findings = findings;
        this.speed = speed;
        this.rails = root.items("rails");
        this.shunts = rails.stream()
                .flatMap(rail -> rail.items("items").stream())
                .anyMatch(item -> item.has("signal") && signalKind(item) == Signal.Kind.SHUNTING);
    }

    static TrackPlan read(Yaml root, int speed, FolderFindings findings) {
        PlanFile file = new PlanFile(root, speed, findings);
        file.rails.forEach(rail -> rail.items("items").forEach(item -> file.defineShared(item, rail)));
        file.rails.forEach(file::layRail);
        root.items("crossovers")
                .forEach(entry -> file.pair(entry).ifPresent(pair -> file.plan.crossover(pair, speed, entry.place())));
        root.items("paired").forEach(entry -> file.pair(entry).ifPresent(file.plan.pairs::add));
        root.items("fouling").forEach(entry -> file.plan.fouls.add(foul(entry)));
        root.items("zones").forEach(entry -> file.plan.zones.add(zone(entry)));
        root.items("crossings").forEach(entry -> file.plan.roads.add(road(entry)));
        file.plan.wholeTracks = root.flag("wholeTracks", false);
        return file.plan;
    }

    /** Points, slips and diamonds lie on two rails. The item with {@code at} places one, and the other only names it. */
    private void defineShared(Yaml item, Yaml rail) {
        Optional<String> kind =
                Stream.of("point", "slip", "diamond").filter(item::has).findFirst();
        if (kind.isEmpty() || !item.has("at")) {
            return;
        }
        String name = item.get(kind.get()).text();
        double at = item.get("at").number();
        double row = row(item, rail);
        if (named.containsKey(key(kind.get(), name))) {
            findings.error(item.place(), kind.get() + " " + name + " is placed twice; give 'at' only once");
        } else if (item.has("point")) {
            turnout(name, at, row, item);
        } else if (item.has("slip")) {
            String[] numbers = name.split("/", 2);
            PlanSpot in = turnout(numbers[0], at - SLIP_LENGTH / 2, row, item);
            PlanSpot out = turnout(numbers[1], at + SLIP_LENGTH / 2, row, item);
            plan.link(in, out, plan.newRail(), speed, Optional.empty());
            named.put(key("slip", name), new Stop(in, out));
        } else {
            named.put(key("diamond", name), new Stop(plan.spot(at, row, PlanSpot.Plain.DIAMOND, item.place())));
        }
    }

    private PlanSpot turnout(String number, double at, double row, Yaml item) {
        String mark = item.text("frog", Frog.ONE_IN_11.mark());
        Frog frog = Stream.of(Frog.values())
                .filter(each -> each.mark().equals(mark))
                .findFirst()
                .orElseThrow();
        Position straight = item.text("plus", "straight").equals("straight") ? Position.PLUS : Position.MINUS;
        PlanSpot spot = plan.spot(at, row, new PlanSpot.Turnout(number, frog, straight), item.place());
        named.put(key("point", number), new Stop(spot));
        return spot;
    }

    private void layRail(Yaml rail) {
        int id = plan.newRail();
        List<Mention> mentions = mentions(rail);
        RailCourse course = new RailCourse(
                mentions.stream().map(mention -> mention.stop().in()).toList());
        List<Direction> directions = course.directions();
        for (int i = 1; i < mentions.size(); i++) {
            Mention mention = mentions.get(i);
            Direction direction = directions.get(i);
            PlanSpot from = mentions.get(i - 1).stop().end(direction);
            PlanSpot to = mention.stop().end(direction.opposite());
            RailCourse.defect(from, to, direction).ifPresent(defect -> findings.error(mention.place(), defect));
            if (direction != directions.get(i - 1)) {
                plan.turns.add(from);
            }
            if (from.at() != to.at()) {
                plan.link(from, to, id, (int) rail.number("speed", speed), mention.label());
            }
        }
    }

    private List<Mention> mentions(Yaml rail) {
        List<Mention> mentions = new ArrayList<>();
        PlanSpot last = null;
        Optional<TrackPlan.Label> label = Optional.empty();
        for (Yaml item : rail.items("items")) {
            List<String> kinds = KINDS.stream().filter(item::has).toList();
            if (kinds.size() != 1) {
                findings.error(item.place(), "an item of a rail is exactly one of: " + String.join(", ", KINDS));
                continue;
            }
            Optional<TrackPlan.Label> given = label(item);
            if (given.isPresent()) {
                if (last == null || label.isPresent()) {
                    misplaced(given.get());
                }
                label = given;
                continue;
            }
            Stop stop = stop(kinds.get(0), item, row(item, rail), last).orElse(null);
            if (stop == null || (stop.in().equals(last) && item.has("signal"))) {
                continue;
            }
            mentions.add(new Mention(stop, label, item.place()));
            last = stop.out();
            label = Optional.empty();
        }
        label.ifPresent(this::misplaced);
        return mentions;
    }

    private void misplaced(TrackPlan.Label label) {
        findings.error(label.place(), label.name() + " must stand between two items that have a place on the rail");
    }

    private Optional<Stop> stop(String kind, Yaml item, double row, @Nullable PlanSpot last) {
        Yaml value = item.get(kind);
        return switch (kind) {
            case "joint" -> Optional.of(new Stop(plan.spot(value.number(), row, PlanSpot.Plain.JOINT, item.place())));
            case "bend" -> Optional.of(new Stop(plan.spot(value.number(), row, PlanSpot.Plain.BEND, item.place())));
            case "buffer" -> Optional.of(new Stop(plan.spot(value.number(), row, PlanSpot.Plain.BUFFER, item.place())));
            case "signal" -> Optional.of(new Stop(signal(item, row, last)));
            case "end" -> {
                PlanSpot.End end = new PlanSpot.End(
                        cyrillic(value.text()),
                        LookAlikes.fold(item.text("line", "I")).replace('Х', 'X'),
                        item.find("toward").map(Yaml::text));
                yield Optional.of(new Stop(plan.spot(item.get("at").number(), row, end, item.place())));
            }
            default -> shared(kind, value.text(), item.place());
        };
    }

    private Optional<Stop> shared(String kind, String name, Place place) {
        Stop found = named.get(key(kind, name));
        if (found == null) {
            findings.error(place, kind + " " + name + " is not placed on any rail; one mention of it needs 'at'");
        }
        return Optional.ofNullable(found);
    }

    /** A signal brings its own joint, unless the item before it stands at the same place. */
    private PlanSpot signal(Yaml item, double row, @Nullable PlanSpot last) {
        double at = item.get("at").number();
        boolean shares = last != null && last.at() == at && last.role() == PlanSpot.Plain.JOINT;
        PlanSpot spot = last != null && shares ? last : plan.spot(at, row, PlanSpot.Plain.JOINT, item.place());
        String name = cyrillic(item.get("signal").text());
        String faces = item.text("faces", name.startsWith("Н") ? "odd" : name.startsWith("Ч") ? "even" : "");
        if (faces.isEmpty()) {
            findings.error(item.place(), "signal " + name + " needs 'faces: odd' or 'faces: even'");
            return spot;
        }
        Signal.Kind kind = signalKind(item);
        boolean shunting = kind == Signal.Kind.SHUNTING || item.flag("shunting", shunts);
        Direction direction = faces.equals("odd") ? Direction.ODD : Direction.EVEN;
        plan.masts.add(
                new TrackPlan.Mast(name, spot, direction, kind, shunting, item.flag("callOn", false), item.place()));
        return spot;
    }

    private static Signal.Kind signalKind(Yaml item) {
        String name = cyrillic(item.get("signal").text());
        String usual = name.startsWith("М") ? "shunting" : name.matches("[НЧ]М.*") ? "transfer" : "exit";
        return Signal.Kind.valueOf(item.text("kind", usual).toUpperCase(Locale.ROOT));
    }

    /** H and M typed on a Latin keyboard become Н and М, where the rest of the name is digits or Roman numerals. */
    private static String cyrillic(String name) {
        return name.matches("(H|M|HM|ЧM)[0-9IVXА-Я]*") ? name.replace('H', 'Н').replace('M', 'М') : name;
    }

    private static Optional<TrackPlan.Label> label(Yaml item) {
        if (item.has("track")) {
            String name = item.get("track").text();
            Optional<Set<Direction>> receives = item.find("receives").map(value -> switch (value.text()) {
                case "odd" -> EnumSet.of(Direction.ODD);
                case "even" -> EnumSet.of(Direction.EVEN);
                case "both" -> EnumSet.allOf(Direction.class);
                default -> EnumSet.noneOf(Direction.class);
            });
            boolean main = item.flag("main", NamingRules.roman(name));
            return Optional.of(TrackPlan.Label.of(
                    new TrackPlan.Track(name, main, item.flag("platform", false), receives), item.place()));
        }
        return item.find("siding")
                .map(name ->
                        new TrackPlan.Label(name.text() + "П", Section.Kind.SIDING, Optional.empty(), item.place()))
                .or(() -> item.find("section")
                        .map(name ->
                                new TrackPlan.Label(name.text(), Section.Kind.THROAT, Optional.empty(), item.place())));
    }

    private Optional<TrackPlan.Pair> pair(Yaml entry) {
        List<PlanSpot> ends = Stream.of(entry.text().split("/", 2))
                .flatMap(number -> shared("point", number, entry.place()).stream())
                .map(Stop::in)
                .toList();
        if (ends.size() != 2) {
            return Optional.empty();
        }
        if (ends.get(0).at() == ends.get(1).at()) {
            findings.error(entry.place(), "the two ends of " + entry.text() + " need different ordinates");
            return Optional.empty();
        }
        if (plan.pairs.stream().anyMatch(pair -> ends.contains(pair.first()) || ends.contains(pair.second()))) {
            findings.error(entry.place(), "an end of " + entry.text() + " already moves with another turnout");
            return Optional.empty();
        }
        return Optional.of(new TrackPlan.Pair(entry.text(), ends.get(0), ends.get(1)));
    }

    private static TrackPlan.Foul foul(Yaml entry) {
        return new TrackPlan.Foul(
                lie(entry.get("over")),
                entry.find("section").map(Yaml::text),
                entry.find("guard").map(PlanFile::lie),
                entry.place());
    }

    private static TrackPlan.Zone zone(Yaml entry) {
        return new TrackPlan.Zone(
                entry.get("name").text(),
                texts(entry, "points"),
                texts(entry, "sections"),
                entry.items("guards").stream().map(PlanFile::lie).toList(),
                entry.place());
    }

    private static TrackPlan.Road road(Yaml entry) {
        return new TrackPlan.Road(
                entry.get("name").text(),
                entry.get("at").number(),
                texts(entry, "sections"),
                entry.number("approach", TrackPlan.Road.USUAL_APPROACH),
                entry.flag("barriers", true),
                entry.place());
    }

    private static TrackPlan.Lie lie(Yaml value) {
        String text = value.text();
        return new TrackPlan.Lie(
                text.substring(0, text.length() - 1).strip(), text.endsWith("+") ? Position.PLUS : Position.MINUS);
    }

    private static List<String> texts(Yaml entry, String key) {
        return entry.items(key).stream().map(Yaml::text).toList();
    }

    private static double row(Yaml item, Yaml rail) {
        return item.number("row", rail.number("row", 0));
    }

    private static String key(String kind, String name) {
        return kind + " " + LookAlikes.fold(name);
    }
}
