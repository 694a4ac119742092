package dc1520.launcher.chaos;

import dc1520.railway.id.StationId;
import dc1520.railway.wire.Report;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Checks that a station counts as known only while it is being read, and live only while its reports are fresh. */
final class LinkAudit {
    /** A gateway must report any longer pause in its reading. */
    private static final Duration BLIND = Duration.ofSeconds(3);

    /** No report is live at this age. */
    private static final Duration STALE = Duration.ofSeconds(5);

    private LinkAudit() {}

    /** Gives the number of spells in which no gateway read the station. */
    static int check(Evidence evidence, StationHistory history, Findings findings) {
        StationId station = history.station.id();
        for (StationHistory.Heard heard : history.reports()) {
            TimeSpan wait = new TimeSpan(heard.made(), heard.journalled());
            if (!heard.backlog() && sighting(heard.report()) && wait.length().compareTo(STALE) > 0) {
                findings.add(
                        Findings.Kind.BACKLOG_SHOWN_LIVE, "A report of " + station + " was live after waiting " + wait);
            }
        }
        List<TimeSpan> unknown = unknown(history);
        int spells = 0;
        for (int i = 1; i < history.polls.size(); i++) {
            TimeSpan spell = new TimeSpan(
                    history.polls.get(i - 1).from(), history.polls.get(i).from());
            if (spell.length().compareTo(BLIND) > 0 && evidence.span().holds(spell)) {
                spells++;
                Duration unmarked = unknown.stream().map(spell::overlap).reduce(spell.length(), Duration::minus);
                if (unmarked.compareTo(BLIND) > 0) {
                    findings.add(
                            Findings.Kind.BLIND_SPELLS_NOT_SHOWN,
                            station + " was not read for " + spell + ", and the journal does not say so");
                }
            }
        }
        return spells;
    }

    /**
     * The times between two reports of the field's state, across which the journal has a lost field, a silence or a new
     * session.
     */
    private static List<TimeSpan> unknown(StationHistory history) {
        List<TimeSpan> unknown = new ArrayList<>();
        StationHistory.Heard last = null;
        boolean broken = false;
        for (StationHistory.Heard heard : history.reports()) {
            broken |= heard.afterSilence() || heard.report().body() instanceof Report.FieldLost;
            if (sighting(heard.report())) {
                if (last != null
                        && (broken
                                || !last.report()
                                        .session()
                                        .equals(heard.report().session()))) {
                    unknown.add(new TimeSpan(last.made(), heard.made()));
                }
                last = heard;
                broken = false;
            }
        }
        return unknown;
    }

    private static boolean sighting(Report report) {
        return report.body() instanceof Report.FullState
                || report.body() instanceof Report.Changes
                || report.body() instanceof Report.Heartbeat;
    }
}
