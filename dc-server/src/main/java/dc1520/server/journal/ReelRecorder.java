package dc1520.server.journal;

import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.View;
import dc1520.server.journal.internal.format.TimedInput;
import dc1520.server.journal.internal.replay.ReplayPass;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Collects the views and notes that a replay gives between two instants into a {@link Reel}. */
final class ReelRecorder {
    private final ReplayPass pass;
    private final Instant from;
    private final Instant to;
    private final List<Reel.Frame> frames = new ArrayList<>();
    private final List<Reel.Span> gaps = new ArrayList<>();
    private final List<Reel.Era> lines = new ArrayList<>();
    private Optional<List<View>> opening = Optional.empty();

    ReelRecorder(ReplayPass pass, Instant from, Instant to) {
        this.pass = pass;
        this.from = from;
        this.to = to;
    }

    /** Replays an input, and records its outputs if it is later than the start of the reel. */
    void replay(long batch, TimedInput timed) {
        if (opening.isEmpty() && timed.at().isAfter(from)) {
            opening = Optional.of(pass.core().views());
            noteLine(from);
        }
        if (opening.isEmpty()) {
            pass.take(batch, timed);
            return;
        }
        noteGapBefore(timed);
        for (Output output : pass.take(batch, timed)) {
            if (output instanceof Output.Show show) {
                frame().views().add(Reel.Keyed.of(show.view()));
            } else if (output instanceof Output.Hide hide) {
                frame().views().add(new Reel.Keyed(hide.topic(), hide.key(), null));
            } else if (output instanceof Output.Noted noted) {
                frame().notes().add(noted.note());
            }
        }
        noteLine(pass.core().now());
    }

    /** Records a gap if the next input is a take-over, since nobody has controlled the area since the last input. */
    void noteGapBefore(TimedInput next) {
        Instant last = pass.core().now();
        if (next.input() instanceof Input.TakeOver
                && last.isAfter(Instant.EPOCH)
                && next.at().isAfter(last)) {
            gaps.add(new Reel.Span(last, next.at()));
        }
    }

    Reel reel(Optional<Reel.Span> journal, Optional<Instant> horizon) {
        noteLine(from);
        List<Reel.Keyed> views = opening.orElseGet(pass.core()::views).stream()
                .map(Reel.Keyed::of)
                .toList();
        return new Reel(
                from,
                to,
                views,
                frames,
                gaps,
                journal,
                pass.start().forgotten().isPresent(),
                lines,
                horizon,
                pass.unreadInputs());
    }

    private void noteLine(Instant at) {
        if (lines.isEmpty() || lines.get(lines.size() - 1).version() != pass.lineVersion()) {
            lines.add(new Reel.Era(at, pass.lineVersion()));
        }
    }

    /** Frames go by the core's time, which never runs backward. */
    private Reel.Frame frame() {
        Instant now = pass.core().now();
        if (frames.isEmpty() || frames.get(frames.size() - 1).at().isBefore(now)) {
            frames.add(new Reel.Frame(now, new ArrayList<>(), new ArrayList<>()));
        }
        return frames.get(frames.size() - 1);
    }
}
