package dc1520.railway.address;

import dc1520.railway.address.AddressTable.Row;
import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.CrossingId;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads and writes the contacts and flags of one object, and decodes its state from them. */
public final class ObjectBits {
    private final ObjectId id;
    private final Row[] rows;
    private final Set<Contact> mapped = EnumSet.noneOf(Contact.class);
    private final ControlMode onlyMode;
    private final Optional<Contact> twoBlocksClear;

    /** @param onlyMode the mode of a station that has no contact to tell it */
    ObjectBits(ObjectId id, List<Row> rows, ControlMode onlyMode, Optional<Contact> twoBlocksClear) {
        this.twoBlocksClear = twoBlocksClear;
        this.id = id;
        this.rows = rows.toArray(Row[]::new);
        this.onlyMode = onlyMode;
        for (Row row : rows) {
            if (row.function() instanceof Contact contact) {
                mapped.add(contact);
            }
        }
    }

    public ObjectId id() {
        return id;
    }

    /** The object's bits packed into a number: cheap to compare with those of the last poll. */
    public long sample(ProcessImage image) {
        long sample = 0;
        for (int i = 0; i < rows.length; i++) {
            Row row = rows[i];
            boolean raw = row.space().holdsBits()
                    ? image.bit(row.space(), row.address())
                    : (image.register(row.space(), row.address()) >> row.bit() & 1) != 0;
            if (raw != row.inverted()) {
                sample |= 1L << i;
            }
        }
        return sample;
    }

    /** What a {@link #sample} says. Contradictory contacts give an unknown state. */
    public Indication decode(long sample) {
        Set<Contact> on = EnumSet.noneOf(Contact.class);
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        for (int i = 0; i < rows.length; i++) {
            if ((sample >> i & 1) == 0) {
                continue;
            }
            if (rows[i].function() instanceof Contact contact) {
                on.add(contact);
            } else if (rows[i].function() instanceof Meaning.Flagged flagged) {
                flags.add(flagged.flag());
            }
        }
        Indication read = indication(on, flags);
        return read.known() ? read : Indication.unknown(id);
    }

    private Indication indication(Set<Contact> on, Set<Flag> flags) {
        return switch (id.kind()) {
            case STATION ->
                new Indication.OfStation(
                        (StationId) id, mapped.isEmpty() ? onlyMode : StateContacts.MODE.read(mapped, on), flags);
            case SECTION -> new Indication.OfSection((SectionId) id, StateContacts.OCCUPANCY.read(mapped, on), flags);
            case POINT -> new Indication.OfPoint((PointId) id, StateContacts.DETECTION.read(mapped, on), flags);
            case SIGNAL ->
                new Indication.OfSignal(
                        (SignalId) id,
                        mapped.isEmpty() ? Aspect.UNKNOWN : AspectContacts.read(mapped, on, twoBlocksClear),
                        flags);
            case LINE_END -> new Indication.OfLineEnd((LineEndId) id, StateContacts.DIRECTION.read(mapped, on), flags);
            case CROSSING -> new Indication.OfCrossing((CrossingId) id, StateContacts.ROAD.read(mapped, on), flags);
            case ZONE -> new Indication.OfZone((ControlZoneId) id, StateContacts.ZONE.read(mapped, on), flags);
            case ROUTE -> throw new IllegalStateException("A route has no indication of its own: " + id.key());
        };
    }

    void encode(Indication indication, MemoryImage image) {
        Set<Contact> on = contactsOn(indication.state());
        for (Row row : rows) {
            boolean says = row.function() instanceof Meaning.Flagged flagged
                    ? indication.has(flagged.flag())
                    : on.contains((Contact) row.function());
            boolean raw = says != row.inverted();
            if (row.space().holdsBits()) {
                image.set(row.space(), row.address(), raw);
            } else {
                int others = image.register(row.space(), row.address()) & ~(1 << row.bit());
                image.set(row.space(), row.address(), raw ? others | 1 << row.bit() : others);
            }
        }
    }

    private Set<Contact> contactsOn(Enum<?> state) {
        return switch (id.kind()) {
            case STATION -> StateContacts.MODE.on(state);
            case SECTION -> StateContacts.OCCUPANCY.on(state);
            case POINT -> StateContacts.DETECTION.on(state);
            case SIGNAL ->
                state == Aspect.YELLOW_GREEN
                        ? AspectContacts.twoBlocksClear(twoBlocksClear.orElse(Contact.GREEN))
                        : AspectContacts.of((Aspect) state);
            case LINE_END -> StateContacts.DIRECTION.on(state);
            case CROSSING -> StateContacts.ROAD.on(state);
            case ZONE -> StateContacts.ZONE.on(state);
            case ROUTE -> Set.of();
        };
    }
}
