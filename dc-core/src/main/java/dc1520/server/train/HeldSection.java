package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonProperty;
import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.track.Heading;

/**
 * A section that a train is in, or has only just left.
 *
 * @param piece a piece of the section on the train's path, from which the rails ahead are followed
 * @param guessed whether the section could not show the train coming, being unknown or occupied already
 */
record HeldSection(
        SectionId section,
        int piece,
        @JsonProperty("parity") Direction direction,
        FieldTime entered,
        boolean guessed) {
    static HeldSection at(Heading heading, FieldTime entered, boolean guessed) {
        return new HeldSection(heading.section(), heading.piece().index(), heading.direction(), entered, guessed);
    }

    HeldSection reversed() {
        return new HeldSection(section, piece, direction.opposite(), entered, guessed);
    }
}
