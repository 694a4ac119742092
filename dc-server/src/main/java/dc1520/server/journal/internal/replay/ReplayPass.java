package dc1520.server.journal.internal.replay;

import dc1520.railway.problem.CannotRun;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Output;
import dc1520.server.journal.internal.format.TimedInput;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Feeds an area's stored inputs to its core, from a starting point on. At a seam it goes on with another core. */
public final class ReplayPass {
    private static final Logger LOG = LoggerFactory.getLogger(ReplayPass.class);

    private final CoreLoader cores;
    private StartingPoint start;
    private int unreadInputs;

    public ReplayPass(CoreLoader cores, StartingPoint start) {
        this.cores = cores;
        this.start = start;
    }

    /** Where the present core started: at the last seam, if the pass has crossed one. */
    public StartingPoint start() {
        return start;
    }

    public AreaCore core() {
        return start.core();
    }

    /** The version of the line that the present core runs. */
    public int lineVersion() {
        return cores.lineVersion(start.batch());
    }

    /** How many inputs could not be read, and so were not given to the core. */
    public int unreadInputs() {
        return unreadInputs;
    }

    /** Counts an input that cannot be read, and logs the first. */
    public void skip(long batch, RuntimeException cause) {
        if (unreadInputs++ == 0) {
            LOG.error("An input in batch {} of area {} cannot be read: {}", batch, cores.area(), cause.toString());
        }
    }

    /** Gives the core's outputs for an input. At a seam they hide the old core's views and show the new one's. */
    public List<Output> take(long batch, TimedInput timed) {
        if (!cores.isSeam(batch)) {
            return feed(core(), timed);
        }
        Stream<Output> gone = core().views().stream().map(view -> new Output.Hide(view.topic(), view.key()));
        start = start.across(cores, batch, timed.at());
        return Stream.concat(gone, core().views().stream().map(Output.Show::new))
                .toList();
    }

    /** An input that made the core fail when it was live fails again here, and leaves the same state behind. */
    public static List<Output> feed(AreaCore core, TimedInput timed) {
        try {
            return core.accept(timed.at(), timed.input());
        } catch (CannotRun laterRules) {
            throw laterRules;
        } catch (RuntimeException failure) {
            LOG.warn("An input failed in a replay: {}", failure.toString());
            return core.outputsOfFailedInput();
        }
    }
}
