package dc1520.railway.track;

import dc1520.railway.id.PointId;
import dc1520.railway.id.StationId;

/**
 * Where pieces meet or end. Pieces are given by their index in the graph.
 *
 * @param station the station on whose plan it is drawn, or which reports the block it bounds
 * @param name its name in that station's file, for messages
 * @param ordinate on a station's plan, the station's ordinate plus the metres from its axis; on a line track, its
 *     kilometre in metres. Only those of one plan can be subtracted: distances are the lengths of pieces.
 * @param row its row on the plan; rows count downward from the first main track
 */
public record Node(int index, StationId station, String name, double ordinate, double row, Shape shape) {

    public sealed interface Shape {}

    /** Two pieces end to end: an insulated joint where their sections differ, otherwise a bend in the drawing. */
    public record Joint(int first, int second) implements Shape {}

    /**
     * One turnout. The two ends of a crossover are two turnouts of one point, and a double slip is two turnouts toe to
     * toe.
     *
     * @param number the turnout's own number, such as 5 of the point 5/7
     * @param straight the position that leads over the straight leg
     */
    public record Turnout(PointId point, String number, int toe, int plus, int minus, Frog frog, Position straight)
            implements Shape {
        public int leg(Position position) {
            return position == Position.PLUS ? plus : minus;
        }
    }

    /** Two tracks that cross on the level with no way from one to the other. */
    public record Diamond(Joint one, Joint other) implements Shape {}

    /** A buffer stop. */
    public record Buffer(int piece) implements Shape {}

    /** The track goes on, outside the described line. */
    public record Edge(int piece) implements Shape {}
}
