package dc1520.railway.line;

/**
 * A stretch of a line section that is not level. Its ends are offsets, and are infinite where it runs to the section's end.
 *
 * @param perMille metres that an odd train climbs in a kilometre; negative where it descends
 */
public record Grade(double from, double to, double perMille) {}
