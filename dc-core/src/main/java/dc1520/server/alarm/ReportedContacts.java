package dc1520.server.alarm;

import dc1520.railway.address.AddressTable;
import dc1520.railway.address.Contact;
import dc1520.railway.address.Meaning;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.line.Section;
import dc1520.server.core.Desk;
import dc1520.server.indication.Picture;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Tells which states and flags the stations' address tables report, and whether a station has power. No check concludes
 * anything from a contact that is not wired or has no power.
 */
final class ReportedContacts {

    private final Picture picture;
    private final Set<ObjectId> states = new HashSet<>();
    private final Set<SectionId> unequipped = new HashSet<>();
    private final Map<ObjectId, Set<Flag>> flags = new HashMap<>();

    ReportedContacts(Desk desk, Picture picture) {
        this.picture = picture;
        for (StationId station : desk.watched()) {
            desk.line().station(station).sections().stream()
                    .map(Section::id)
                    .filter(section -> !desk.line().reports(section))
                    .forEach(unequipped::add);
            for (AddressTable.Row row : desk.railway().addresses(station).rows()) {
                if (row.function() instanceof Meaning.Flagged flagged) {
                    flags.computeIfAbsent(row.object(), any -> EnumSet.noneOf(Flag.class))
                            .add(flagged.flag());
                } else if (row.function() instanceof Contact) {
                    states.add(row.object());
                }
            }
        }
    }

    boolean reports(ObjectId object) {
        return states.contains(object);
    }

    boolean reports(ObjectId object, Flag flag) {
        return flags.getOrDefault(object, Set.of()).contains(flag);
    }

    /** Whether a section lies in a station or on a line section that reports nothing, so trains may stay there unseen. */
    boolean unequipped(SectionId section) {
        return unequipped.contains(section);
    }

    boolean powerless(StationId station) {
        Indication now = picture.of(station);
        return now.has(Flag.FEEDER_1_LOST) && now.has(Flag.FEEDER_2_LOST);
    }
}
