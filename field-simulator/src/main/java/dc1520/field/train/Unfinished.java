package dc1520.field.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.plan.RunId;
import java.time.Duration;

/**
 * A run that has not reached its end.
 *
 * @param placed whether it is on the line; if not, it waits for its time or for its first track
 * @param stoodStill how long it has not moved or, if it is not placed, how long it has been due on its track
 * @param where the section that its head is in, or its first track
 */
public record Unfinished(RunId run, String number, boolean placed, Duration stoodStill, SectionId where) {}
