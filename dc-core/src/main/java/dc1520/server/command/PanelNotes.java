package dc1520.server.command;

import dc1520.railway.order.Order;
import dc1520.railway.wire.Report;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import java.time.Instant;

/** Makes the journal's note of a command given at a station's own panel. */
final class PanelNotes {
    private PanelNotes() {}

    static Note of(Instant at, Report.PanelAction action, boolean wrongTrack) {
        Order order = action.order();
        Phrase text = Phrase.of(
                "command.panel",
                "type",
                order.type(),
                "object",
                order.object(),
                "reason",
                action.reason().orElse(""),
                "stage",
                action.stage(),
                "outcome",
                action.outcome());
        return Note.of(at, order.type().responsible() ? Note.Kind.RESPONSIBLE : Note.Kind.COMMAND, text)
                .about(order.station())
                .by(action.author())
                .because(Phrase.of("command.wrong-track").when(wrongTrack));
    }
}
