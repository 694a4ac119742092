package dc1520.railway.address;

import dc1520.railway.address.AddressTable.Row;
import dc1520.railway.address.AddressTable.Space;
import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.route.Route;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The table of a station that has none of its own. Contacts fill the discrete inputs, measurements the input registers
 * and commands the coils, each from 0 without gaps and object by object, so that a poll takes few requests.
 */
public final class DefaultTable {
    private static final Set<Meaning> OF_TRACKS = meanings(
            List.of(Flag.PROTECTED, Flag.HEAD_ODD, Flag.HEAD_EVEN),
            List.of(CommandType.TRACK_PROTECT, CommandType.TRACK_UNPROTECT));
    private static final Set<Meaning> OF_TRAIN_SIGNALS = meanings(
            List.of(Flag.TRAIN_ROUTE, Flag.FLEETING), List.of(CommandType.FLEETING_ON, CommandType.FLEETING_OFF));
    private static final Set<Meaning> OF_CALL_ON = meanings(List.of(Flag.PREPARED), List.of(CommandType.CALL_ON));
    private static final Set<Meaning> OF_SEMI_AUTOMATIC_BLOCK = meanings(
            List.of(Flag.CONSENT_GIVEN, Flag.CONSENT_RECEIVED, Flag.ARRIVED),
            List.of(
                    CommandType.CONSENT_GIVE,
                    CommandType.CONSENT_WITHDRAW,
                    CommandType.ARRIVAL_GIVE,
                    CommandType.ARTIFICIAL_ARRIVAL));
    private static final Set<Meaning> OF_BLOCK_SIGNALS =
            Set.of(Contact.RED, Contact.YELLOW, Contact.GREEN, Contact.FLASHING, new Meaning.Flagged(Flag.LAMP_FAILED));
    static final Set<Meaning> OF_AXLE_COUNTERS =
            meanings(List.of(Flag.AWAITING_SWEEP), List.of(CommandType.COUNTER_RESET));
    /** It is thrown by hand, so it has neither a motor nor commands. */
    private static final Set<Meaning> OF_SIDING_POINTS =
            meanings(List.of(Flag.LOCKED, Flag.MOVING, Flag.TRAILED), List.of());

    private static final Set<Meaning> SHUNTING_LAMPS = Set.of(Contact.RED, Contact.BLUE, Contact.WHITE);

    private DefaultTable() {}

    /** @param routes the station's own */
    public static AddressTable of(Line line, StationId station, List<Route> routes) {
        Map<Space, List<Row>> rows = new EnumMap<>(Space.class);
        for (ObjectId object : expected(line, station, routes)) {
            for (Meaning meaning : Meaning.of(object.kind())) {
                if (has(line, object, meaning)) {
                    Space space = spaceOf(meaning);
                    List<Row> filled = rows.computeIfAbsent(space, unused -> new ArrayList<>());
                    filled.add(new Row(object, meaning, space, filled.size(), false));
                }
            }
        }
        return AddressTable.on(
                line,
                station,
                Stream.of(Space.DISCRETE_INPUT, Space.INPUT_REGISTER, Space.COIL)
                        .flatMap(space -> rows.getOrDefault(space, List.of()).stream())
                        .toList());
    }

    /** The objects and routes that a complete table maps. Group indications leave out the inside of the throats. */
    static List<ObjectId> expected(Line line, StationId id, List<Route> routes) {
        Station station = line.station(id);
        boolean whole = !station.groupIndications();
        return Stream.<ObjectId>concat(
                        station.objects().stream().filter(object -> whole || !throatDetail(line, object)),
                        routes.stream()
                                .filter(route -> whole || route.forTrains())
                                .map(Route::id))
                .filter(line::reports)
                .toList();
    }

    private static boolean throatDetail(Line line, ObjectId id) {
        return ((id instanceof PointId || id instanceof ControlZoneId)
                        && line.lineTrackOf(id).isEmpty())
                || (id instanceof SectionId section && line.section(section).kind() == Section.Kind.THROAT)
                || (id instanceof SignalId signal && !line.signal(signal).forTrains());
    }

    private static Space spaceOf(Meaning meaning) {
        if (meaning instanceof Meaning.Coil) {
            return Space.COIL;
        }
        return meaning instanceof Meaning.Measured ? Space.INPUT_REGISTER : Space.DISCRETE_INPUT;
    }

    private static boolean has(Line line, ObjectId id, Meaning meaning) {
        if (id instanceof SectionId section && line.section(section).counted()) {
            return meaning instanceof Contact
                    || OF_AXLE_COUNTERS.contains(meaning)
                    || meaning.equals(new Meaning.Flagged(Flag.PREPARED));
        }
        if (id instanceof PointId && line.lineTrackOf(id).isPresent()) {
            return meaning instanceof Contact || OF_SIDING_POINTS.contains(meaning);
        }
        if (id instanceof SectionId section) {
            return !OF_AXLE_COUNTERS.contains(meaning)
                    && switch (line.section(section).kind()) {
                        case BLOCK -> meaning instanceof Contact || meaning instanceof Meaning.Measured;
                        case THROAT -> !OF_TRACKS.contains(meaning);
                        case TRACK, SIDING -> true;
                    };
        }
        if (id instanceof SignalId signal) {
            return has(line.signal(signal), meaning);
        }
        if (id instanceof LineEndId && OF_SEMI_AUTOMATIC_BLOCK.contains(meaning)) {
            return line.lineTrackOf(id)
                    .filter(track -> track.block() == LineTrack.Block.SEMI_AUTOMATIC)
                    .isPresent();
        }
        return true;
    }

    private static boolean has(Signal signal, Meaning meaning) {
        if (signal.kind() == Signal.Kind.BLOCK) {
            return OF_BLOCK_SIGNALS.contains(meaning);
        }
        if (meaning instanceof Contact) {
            return signal.forTrains()
                    ? meaning != Contact.BLUE && meaning != Contact.OPEN
                    : SHUNTING_LAMPS.contains(meaning);
        }
        return OF_CALL_ON.contains(meaning)
                ? signal.callOn()
                : signal.forTrains() || !OF_TRAIN_SIGNALS.contains(meaning);
    }

    private static Set<Meaning> meanings(List<Flag> flags, List<CommandType> commands) {
        Set<Meaning> meanings = new HashSet<>();
        flags.forEach(flag -> meanings.add(new Meaning.Flagged(flag)));
        commands.forEach(type -> meanings.addAll(List.of(new Meaning.Prepare(type), new Meaning.Execute(type))));
        return meanings;
    }
}
