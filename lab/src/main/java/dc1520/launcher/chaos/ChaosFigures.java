package dc1520.launcher.chaos;

import dc1520.railway.wire.Json;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The result of a run. */
public final class ChaosFigures {
    private static final int VERSION = 1;
    private static final int FINDINGS_QUOTED = 10;
    private static final Duration PROMISED_FAILOVER = Duration.ofSeconds(10);
    private static final Pattern WORD_START = Pattern.compile("_(.)");

    private final Map<String, Object> figures = new LinkedHashMap<>();
    private final Findings findings;
    private final Duration longestFailover;

    ChaosFigures(long seed, Evidence evidence, List<Duration> failovers, ChaosAudit audit, Findings findings) {
        this.findings = findings;
        longestFailover = failovers.stream().max(Comparator.naturalOrder()).orElse(Duration.ZERO);
        figures.put("version", VERSION);
        figures.put("faults", evidence.faults().size());
        for (Findings.Kind kind : Findings.Kind.values()) {
            figures.put(key(kind), findings.of(kind).size());
        }
        figures.put("failoverSecondsMax", TimeSpan.seconds(longestFailover));
        figures.put("failoverSeconds", failovers.stream().map(TimeSpan::seconds).toList());
        figures.put("indicationsChecked", audit.indications().checked());
        figures.put("indicationsOfTrains", audit.indications().ofTrains());
        figures.put("indicationsUnreadable", audit.indications().unreadable());
        figures.put("indicationsBetweenPolls", audit.indications().betweenPolls());
        figures.put("blindSpells", audit.blindSpells());
        figures.put("rowsChecked", audit.rows());
        figures.put("commandsGiven", evidence.exchanges(ApiExchange.Act.COMMAND).size());
        figures.put("commandsSent", audit.commands().sent());
        figures.put("commandsChecked", audit.commands().acted());
        figures.put("commandSecondsMax", TimeSpan.seconds(audit.commands().slowest()));
        figures.put("locksChecked", audit.people().locks());
        figures.put("stopsChecked", audit.people().stops());
        figures.put("responsibleChecked", audit.people().responsible());
        figures.put("alarmsChecked", audit.people().alarms());
        figures.put("answerSecondsMax", TimeSpan.seconds(audit.people().slowestAnswer()));
        Map<String, Integer> byKind = new TreeMap<>();
        evidence.faults().forEach(each -> byKind.merge(key(each.fault().kind()), 1, Integer::sum));
        figures.put("faultsByKind", byKind);
        figures.put("line", evidence.line().name());
        figures.put("seed", seed);
        figures.put("seconds", evidence.span().length().toSeconds());
        var machine = ManagementFactory.getOperatingSystemMXBean();
        figures.put("processors", machine.getAvailableProcessors());
        figures.put("loadAverage", Math.round(machine.getSystemLoadAverage() * 10) / 10.0);
        Map<String, List<String>> quoted = new LinkedHashMap<>();
        findings.kinds()
                .forEach(kind -> quoted.put(
                        key(kind),
                        findings.of(kind).stream().limit(FINDINGS_QUOTED).toList()));
        figures.put("findings", quoted);
    }

    /** Whether every count of something wrong is 0. A slow take-over says as much of the machine, and is not one. */
    public boolean clean() {
        return findings.kinds().isEmpty();
    }

    public String json() {
        return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(figures);
    }

    /** The result in a sentence or two. */
    public String verdict() {
        String counts = findings.kinds().stream()
                .map(kind -> key(kind) + " is " + findings.of(kind).size())
                .collect(Collectors.joining(", "));
        return (clean() ? "Nothing was lost, doubled or late." : "The run has failed: " + counts + ".")
                + (longestFailover.compareTo(PROMISED_FAILOVER) > 0
                        ? " A take-over took more than " + PROMISED_FAILOVER.toSeconds() + " s."
                        : "");
    }

    /** A constant's name as the figures spell it. */
    static String key(Enum<?> constant) {
        return WORD_START
                .matcher(constant.name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }
}
