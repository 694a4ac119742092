package dc1520.launcher.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.demo.LeadIn;
import dc1520.launcher.embedded.TestServers;
import dc1520.launcher.system.SmallLine;
import dc1520.railway.Railway;
import dc1520.server.store.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two counts that come from a live system and its database, and not from the evidence. */
class RecoveryAndChainTest {
    private final Railway railway = SmallLine.railway();
    private final Findings findings = new Findings();

    /** The deployment is never started, so it cannot become whole. */
    @Test
    void aSystemThatDoesNotRecoverIsAFindingAndEndsTheRun(@TempDir Path folder) throws IOException {
        try (ProcessReaper reaper = new ProcessReaper(Optional.empty());
                Deployment system = new Deployment(folder, railway, folder, reaper);
                ScriptedPeople people = new ScriptedPeople(railway, new ApiClient(system), 1)) {
            FaultInjector injector = new FaultInjector(system, people, new CommandTopic(system));
            RoundPlayer player = new RoundPlayer(
                    system, new HealthMonitor(railway.line(), system), people, injector, findings, said -> {});
            FaultPlan.Round round = new FaultPlan.Round(Optional.empty(), List.of(), List.of());
            player.play(List.of(round, round), Instant.MAX);

            assertThat(player.played()).hasSize(1);
            assertThat(findings.of(Findings.Kind.FAILED_RECOVERIES))
                    .singleElement()
                    .asString()
                    .contains("postgres has ended by itself");
        }
    }

    @Test
    void anAlteredJournalIsABrokenChain() {
        try (Database database = Database.open(TestServers.newDatabase())) {
            LeadIn.simulate(railway, database, SmallLine.OPENING, Duration.ofMinutes(1));
            EvidenceCollector.checkChains(database, findings);
            assertThat(findings.kinds()).isEmpty();

            database.transaction(() -> {
                database.sql("set local session_replication_role = replica").update();
                database.sql("update journal_batch set inputs = replace(inputs, 'tick', 'tock')")
                        .update();
            });
            EvidenceCollector.checkChains(database, findings);
            assertThat(findings.kinds()).containsExactly(Findings.Kind.BROKEN_CHAINS);
        }
    }
}
