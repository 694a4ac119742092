/**
 * The journal in PostgreSQL: each area's inputs and notes in a hash chain, its snapshots, and the commands, calls and
 * plans that people look up.
 *
 * <p>It has four jobs. The classes that other packages call were released in this package and stay here. The parts that
 * they are built from are in one folder for each job.
 *
 * <ul>
 *   <li>Writing: {@link Batch}, {@link Tenure}, {@link JournalWriter}, {@link Writers} and {@link History}, with {@link
 *       Progress}, {@link SetAside} and {@link Fenced}. {@code internal.writing} encodes a batch and inserts its rows.
 *   <li>Recovery: {@link Resumption} when a server starts, and {@link RollForward} from {@link BatchCopyContent} when
 *       it takes an area over. {@code internal.recovery} decides which copies and offsets are taken over.
 *   <li>Replay: {@link Replay}, which gives a {@link Footing} or, through {@link ReelRecorder}, a {@link Reel}. {@code
 *       internal.replay} finds a snapshot and feeds the later inputs to a core.
 *   <li>Queries: {@link Archive}, {@link AlarmHistory}, {@link ResponsibleRegister} and {@link ChainCheck}. {@code
 *       internal.query} pages through notes and batches. {@link LineVersions}, {@link Timetables} and {@link DayPlans}
 *       store and find what was in force at a time.
 * </ul>
 *
 * <p>{@code internal.format} holds the stored forms that the jobs share, behind {@link InputLines} and {@link
 * Snapshots}. No folder refers to this package, so a class that builds a released type is here too.
 */
@NullMarked
package dc1520.server.journal;

import org.jspecify.annotations.NullMarked;
