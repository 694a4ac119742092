package dc1520.launcher.chaos;

import dc1520.railway.problem.CannotRun;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.TopicExistsException;

/**
 * Deletes Kafka's topics. A record that nobody has read goes with its topic, whatever the system does. So the writers
 * are held for a moment first, and anything that is then missing was lost by the system.
 */
record TopicFaults(Deployment system, CommandTopic commands) {
    private static final Duration DRAINING = Duration.ofMillis(700);

    private interface Work {
        void with(Admin admin) throws ExecutionException, InterruptedException;
    }

    /** The system must create them again itself. */
    void deleteAll() {
        system.gateway.toBroker().cut(CuttableRelay.Cut.SILENT);
        try {
            Wait.pass(DRAINING);
            withServersHeld(admin ->
                    admin.deleteTopics(admin.listTopics().names().get()).all().get());
        } finally {
            system.gateway.toBroker().mend();
        }
    }

    /** It comes back with one partition, as when a broker creates it by its defaults. */
    void recreateInstructions() {
        String topic = system.kafka().instructionsTopic();
        withServersHeld(admin -> {
            admin.deleteTopics(List.of(topic)).all().get();
            admin.createTopics(List.of(new NewTopic(topic, Optional.of(1), Optional.empty())))
                    .all()
                    .get();
        });
    }

    private void withServersHeld(Work work) {
        system.servers().forEach(server -> server.toBroker().cut(CuttableRelay.Cut.SILENT));
        try (Admin admin = Admin.create(system.kafka().admin("dc-chaos"))) {
            Wait.pass(DRAINING.dividedBy(2));
            commands.read();
            work.with(admin);
        } catch (ExecutionException failure) {
            if (!(failure.getCause() instanceof TopicExistsException)) {
                throw new CannotRun("cannot delete a topic: " + failure.getMessage(), failure);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CannotRun("the run was stopped.", interrupted);
        } finally {
            system.servers().forEach(server -> server.toBroker().mend());
        }
    }
}
