package dc1520.launcher.chaos;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Station;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Runs every audit of a run's journal against the field's record. Violations go to the findings, and this record counts
 * what was checked.
 *
 * @param rows inputs and notes of the journal
 */
record ChaosAudit(
        int rows, IndicationAudit.Tally indications, int blindSpells, CommandAudit.Tally commands, People people) {
    /**
     * @param locks reminder locks that were accepted
     * @param stops stops that had to act
     * @param responsible two-person commands that acted
     * @param alarms alarms that were due
     * @param slowestAnswer the longest that a person waited on a server that was not frozen
     */
    record People(int locks, int stops, int responsible, int alarms, Duration slowestAnswer) {}

    static ChaosAudit of(Evidence evidence, Findings findings) {
        int rows = 0;
        for (Area area : evidence.line().areas()) {
            rows += RowAudit.check(evidence, area.id(), findings);
        }
        Map<StationId, StationHistory> stations = new LinkedHashMap<>();
        evidence.line().stations().stream()
                .filter(Station::equipped)
                .forEach(station -> stations.put(station.id(), new StationHistory(evidence, station)));
        IndicationAudit indications = new IndicationAudit(evidence, findings);
        int blindSpells = 0;
        for (StationHistory station : stations.values()) {
            indications.check(station);
            blindSpells += LinkAudit.check(evidence, station, findings);
            TimeAudit.check(evidence, station, findings);
        }
        CommandAudit commands = new CommandAudit(evidence, stations, findings);
        CommandAudit.Tally tally = commands.check();
        People people = new People(
                new LockAudit(evidence, findings).check(),
                StopAudit.check(evidence, commands.pulses(), findings),
                TwoPersonAudit.check(evidence, commands.pulses(), findings),
                AlarmAudit.check(evidence, findings),
                AnswerAudit.check(evidence, commands.pulses(), findings));
        return new ChaosAudit(rows, indications.tally(), blindSpells, tally, people);
    }
}
