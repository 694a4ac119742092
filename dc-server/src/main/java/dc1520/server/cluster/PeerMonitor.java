package dc1520.server.cluster;

import dc1520.railway.wire.Json;
import io.netty.channel.ConnectTimeoutException;
import java.net.ConnectException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import reactor.core.publisher.Sinks;

/**
 * Polls each other server twice a second for its status, and reports one that has died. Once servers know each other's
 * addresses, this needs neither the database nor Kafka.
 */
final class PeerMonitor implements AutoCloseable {
    static final String PATH = Cluster.PATHS + "roll";

    private static final Logger LOG = LoggerFactory.getLogger(PeerMonitor.class);
    private static final long ROUND_MILLIS = 500;
    private static final Duration SILENCE = Duration.ofSeconds(3);
    private static final long FORGOTTEN_AFTER = TimeUnit.MINUTES.toNanos(1);

    private final UUID self;
    private final ServerRegistry registry;
    private final RequestAuthenticator authenticator;
    private final PeerClient client;
    private final Consumer<String> onDeath;

    /** When each address was last seen, in an exchange with its server or in the registry. */
    private final Map<URI, Long> addresses = new ConcurrentHashMap<>();

    private final Map<URI, Peer> present = new ConcurrentHashMap<>();
    private final Map<URI, String> members = new ConcurrentHashMap<>();
    private final Set<URI> asked = ConcurrentHashMap.newKeySet();
    private final Set<URI> missed = ConcurrentHashMap.newKeySet();

    /** Two threads, since the one that uses the registry may hang with the database. */
    private final ScheduledExecutorService threads =
            Executors.newScheduledThreadPool(2, work -> daemon(new Thread(work, "peer-monitor")));

    /** Takes the callback that gets the group member name of a server whose process has died. */
    PeerMonitor(
            UUID self,
            ServerRegistry registry,
            RequestAuthenticator authenticator,
            PeerClient client,
            Consumer<String> onDeath) {
        this.onDeath = onDeath;
        this.self = self;
        this.registry = registry;
        this.authenticator = authenticator;
        this.client = client;
    }

    void start(URI own) {
        Letter letter = new Letter("POST", PATH, own.toString().getBytes(StandardCharsets.UTF_8));
        syncWithRegistry(own);
        long renewal = ServerRegistry.BETWEEN_RENEWALS.toMillis();
        threads.scheduleWithFixedDelay(() -> syncWithRegistry(own), renewal, renewal, TimeUnit.MILLISECONDS);
        threads.scheduleWithFixedDelay(
                () -> addresses.keySet().stream().filter(asked::add).forEach(address -> ask(address, letter)),
                0,
                ROUND_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    /** Notes the address that another server gave as it polled this one. */
    void polledBy(Letter letter) {
        mentioned(URI.create(new String(letter.body(), StandardCharsets.UTF_8)));
    }

    List<Peer> present() {
        return List.copyOf(present.values());
    }

    @Override
    public void close() {
        threads.execute(() -> withDatabase(registry::leave));
        threads.shutdown();
        try {
            threads.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void syncWithRegistry(URI own) {
        withDatabase(() -> {
            registry.renew(own);
            registry.others().forEach(this::mentioned);
            addresses.values().removeIf(nanos -> System.nanoTime() - nanos > FORGOTTEN_AFTER);
            missed.retainAll(addresses.keySet());
            members.keySet().retainAll(addresses.keySet());
        });
    }

    private void mentioned(URI address) {
        addresses.put(address, System.nanoTime());
    }

    private void ask(URI address, Letter letter) {
        client.call(address, letter, authenticator.issue(letter, Optional.empty(), Optional.empty()))
                .timeout(SILENCE)
                .map(body -> Json.MAPPER.readValue(body, PeerStatus.class))
                .doFinally(signal -> asked.remove(address))
                .subscribe(status -> heard(address, status), failure -> unheard(address, failure));
    }

    /** An address may be this server's own, left in the registry by the one that ran here before. */
    private void heard(URI address, PeerStatus status) {
        if (status.server().equals(self)) {
            addresses.remove(address);
            return;
        }
        mentioned(address);
        missed.remove(address);
        members.put(address, status.member());
        Peer before = present.get(address);
        if (before == null) {
            LOG.info("The server at {} answers", address);
        }
        present.put(
                address,
                new Peer(address, status, System.nanoTime(), before == null ? Sinks.empty() : before.contact()));
    }

    /**
     * Marks a server absent. It counts as dead only if its port was open and now refuses connections, since silence may
     * have any cause.
     */
    private void unheard(URI address, Throwable failure) {
        if (failure instanceof ConnectException && !(failure instanceof ConnectTimeoutException)) {
            Optional.ofNullable(members.remove(address)).ifPresent(onDeath);
        }
        Optional.ofNullable(present.remove(address))
                .ifPresent(peer -> peer.contact().tryEmitEmpty());
        if (missed.add(address) && !threads.isShutdown()) {
            LOG.warn(
                    "The server at {} cannot be reached. If it runs, check its --advertise: {}",
                    address,
                    failure.getMessage());
        }
    }

    private static void withDatabase(Runnable work) {
        try {
            work.run();
        } catch (DataAccessException away) {
            LOG.debug("The registry of servers is out of reach", away);
        }
    }

    private static Thread daemon(Thread thread) {
        thread.setDaemon(true);
        return thread;
    }
}
