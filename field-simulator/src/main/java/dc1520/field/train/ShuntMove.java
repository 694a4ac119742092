package dc1520.field.train;

import dc1520.railway.id.ObjectId;

/**
 * One order to a shunting movement. It takes its orders in turn, each when the one before is done.
 *
 * @param place the station where it is done; for {@link Kind#GO}, the section to go into or the signal to go behind
 * @param metres for {@link Kind#SPLIT}, how much stays coupled to the head
 */
public record ShuntMove(Kind kind, ObjectId place, double metres) {
    public enum Kind {
        /** Moves forward as the signals allow, until the tail is in a section or behind a signal. */
        GO,
        REVERSE,
        /** Uncouples the rear, which stays where it is. */
        SPLIT,
        /** Moves forward as the signals allow, and couples to the vehicles that it meets. */
        JOIN,
        /** Ends the shunting and works as a train again. */
        DEPART,
        /** Takes the vehicles off the line. */
        REMOVE
    }
}
