package dc1520.server.print;

import dc1520.server.report.Vocabulary;
import java.time.Instant;

/**
 * Who prints, when, and in which language.
 *
 * @param simulated whether the trains ran in the simulator, which every sheet then says
 */
record PrintDetails(String by, Instant at, Vocabulary words, boolean simulated) {}
