package dc1520.server.alarm;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.wire.Report;
import dc1520.server.area.Console;
import dc1520.server.core.Note;
import dc1520.server.core.Output;
import dc1520.server.indication.Picture;
import dc1520.server.indication.Silence;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Station b of the console's line, and what its alarms do. */
abstract class OnConsole {
    final Console console = Console.live();

    /** Each alarm that stands, as its kind and the name of its object. */
    List<String> standing() {
        return console.views(Alarm.class).stream()
                .filter(Alarm::active)
                .map(alarm ->
                        alarm.kind() + alarm.object().map(id -> " " + id.name()).orElse(""))
                .toList();
    }

    Alarm only() {
        assertThat(console.views(Alarm.class)).hasSize(1);
        return console.views(Alarm.class).get(0);
    }

    List<String> journal() {
        return console.outputs(Output.Noted.class).stream()
                .map(Output.Noted::note)
                .filter(note -> note.kind() == Note.Kind.ALARM)
                .map(note ->
                        note.text().code() + note.author().map(" by "::concat).orElse(""))
                .toList();
    }

    /** Sections change one after another, 10 s apart: {@code +НП} drops and {@code -НП} clears. Flags stay. */
    void sections(String steps) {
        for (String step : steps.split(" ")) {
            String name = step.substring(1);
            Flag[] flags =
                    console.picture().of(new SectionId(Console.B, name)).flags().toArray(Flag[]::new);
            console.indicate(Console.section(name, step.startsWith("+") ? Occupancy.OCCUPIED : Occupancy.CLEAR, flags));
            console.after(10);
        }
    }

    /** The station's whole state comes anew, at rest but for these, after a gap in which a train could have come. */
    void found(Indication... states) {
        console.give(new Silence(Console.B)).skip(300);
        List<Indication> all = new ArrayList<>();
        Picture atRest = Console.live().picture();
        Console.LOOP.line().station(Console.B).objects().forEach(id -> all.add(atRest.of(id)));
        all.addAll(List.of(states));
        console.next(Console.B, new Report.Heartbeat());
        console.report(Console.B, new Report.FullState(all, List.of()));
    }

    static Indication station(ControlMode mode, Flag... flags) {
        return new Indication.OfStation(Console.B, mode, Set.of(flags));
    }
}
