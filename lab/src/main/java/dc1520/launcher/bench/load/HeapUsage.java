package dc1520.launcher.bench.load;

import com.sun.management.GarbageCollectionNotificationInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;

/** Measures the peak and the live size of this process's heap. */
final class HeapUsage {
    /**
     * In MiB.
     *
     * @param peak the most that was ever in use, garbage included
     * @param live what a full collection leaves
     */
    record Heap(long peak, long live, long limit) {}

    private final AtomicLong peak = new AtomicLong();

    /** The heap is at its fullest as a collection begins. */
    HeapUsage() {
        List<String> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getName)
                .toList();
        for (var collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            ((NotificationEmitter) collector)
                    .addNotificationListener(
                            (notice, unused) -> {
                                var before = GarbageCollectionNotificationInfo.from(
                                                (CompositeData) notice.getUserData())
                                        .getGcInfo()
                                        .getMemoryUsageBeforeGc();
                                long used = before.entrySet().stream()
                                        .filter(pool -> pools.contains(pool.getKey()))
                                        .mapToLong(pool -> pool.getValue().getUsed())
                                        .sum();
                                peak.accumulateAndGet(used, Math::max);
                            },
                            null,
                            null);
        }
    }

    Heap heap() {
        var memory = ManagementFactory.getMemoryMXBean();
        long most = peak.accumulateAndGet(memory.getHeapMemoryUsage().getUsed(), Math::max);
        memory.gc();
        return new Heap(
                most >> 20,
                memory.getHeapMemoryUsage().getUsed() >> 20,
                Runtime.getRuntime().maxMemory() >> 20);
    }
}
