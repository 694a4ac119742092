package dc1520.launcher.chaos;

import dc1520.gateway.internal.DiskFault;
import dc1520.railway.id.StationId;
import dc1520.railway.problem.CannotRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Injects one fault, and gives the step that mends it. */
final class FaultInjector {
    /** Until the field has taken a scenario from its inbox. */
    private static final Duration ARMING = Duration.ofMillis(400);

    /** A fault that is in force. */
    record Open(Fault fault, Instant since, Optional<StationId> station, Runnable remedy) {}

    private final Deployment system;
    private final ScriptedPeople people;
    private final TopicFaults topics;
    private final AtomicInteger deviceFaults = new AtomicInteger();

    FaultInjector(Deployment system, ScriptedPeople people, CommandTopic commands) {
        this.system = system;
        this.people = people;
        topics = new TopicFaults(system, commands);
    }

    Open inject(Fault fault) {
        Instant since = system.now();
        Deployment.Server server = system.servers().get(fault.server());
        Optional<StationTargets> device =
                fault.kind().lane == Fault.Lane.DEVICE ? Optional.of(nextDevice()) : Optional.empty();
        Runnable remedy = switch (fault.kind()) {
            case KILL_SERVER, KILL_SERVER_WITHOUT_DATABASE -> kill(server.part());
            case KILL_GATEWAY -> kill(system.gateway.part());
            case KILL_BROKER -> kill(system.broker);
            case KILL_DATABASE -> kill(system.database);
            case FREEZE_SERVER -> freeze(server.part());
            case FREEZE_GATEWAY -> freeze(system.gateway.part());
            case FREEZE_BROKER -> freeze(system.broker);
            case FREEZE_DATABASE -> freeze(system.database);
            case ISOLATE_SERVER ->
                cut(
                        CuttableRelay.Cut.SILENT,
                        Stream.concat(
                                        Stream.of(server.toBroker(), server.toDatabase()),
                                        system.servers().stream().map(Deployment.Server::fromPeer))
                                .toList());
            case CUT_SERVER_FROM_BROKER -> cut(fault.cut(), List.of(server.toBroker()));
            case CUT_SERVER_FROM_DATABASE -> cut(fault.cut(), List.of(server.toDatabase()));
            case CUT_GATEWAY_FROM_BROKER -> cut(fault.cut(), List.of(system.gateway.toBroker()));
            case CUT_GATEWAY_FROM_FIELD -> cut(fault.cut(), system.gateway.toField());
            case DELETE_TOPICS -> once(topics::deleteAll);
            case RECREATE_TOPIC -> once(topics::recreateInstructions);
            case REWIND_DATABASE -> {
                system.database.makeStandby();
                yield system.database::failOverToStandby;
            }
            case SKEW_GATEWAY_CLOCK, SKEW_GATEWAY_CLOCK_BY_HOURS -> {
                system.skewGatewayClock(fault.skew());
                yield () -> system.skewGatewayClock(Duration.ZERO);
            }
            case FAIL_GATEWAY_DISK -> disk(DiskFault.FAILED);
            case NEARLY_FILL_GATEWAY_DISK -> disk(DiskFault.LOW);
            case DELAY_COIL_WRITE -> leaveCoilOn(device.orElseThrow(), "late-write", Fault.WRITE_DELAY);
            case HOLD_COILS -> leaveCoilOn(device.orElseThrow(), "hold-coils", fault.lasting());
        };
        return new Open(fault, since, device.map(at -> at.station().id()), remedy);
    }

    private StationTargets nextDevice() {
        if (people.targets.isEmpty()) {
            throw new CannotRun("no station of the line takes a command to stop a signal");
        }
        return people.targets.get(deviceFaults.getAndIncrement() % people.targets.size());
    }

    /**
     * Gives a stop while the device is faulty. A second stop, on the same coil, comes when the fault is over and must
     * make an edge.
     */
    private Runnable leaveCoilOn(StationTargets at, String action, Duration time) {
        system.instructField(action, at.station().id(), time);
        Wait.pass(ARMING);
        people.stop(at);
        return () -> people.stopAfter(StopAudit.DEVICE_RECOVERS.plus(ARMING), at);
    }

    private Runnable disk(DiskFault fault) {
        try {
            fault.inject(system.gatewayData());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return () -> {
            try {
                fault.repair(system.gatewayData());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        };
    }

    /** For a fault that the system must mend itself. */
    private static Runnable once(Runnable fault) {
        fault.run();
        return () -> {};
    }

    private static Runnable kill(SystemPart part) {
        part.kill();
        return part::start;
    }

    private static Runnable freeze(SystemPart part) {
        List<ProcessHandle> frozen = part.freeze();
        return () -> SystemPart.signal("CONT", frozen);
    }

    private static Runnable cut(CuttableRelay.Cut how, List<CuttableRelay> links) {
        links.forEach(link -> link.cut(how));
        return () -> links.forEach(CuttableRelay::mend);
    }
}
