package dc1520.launcher.bench;

import java.lang.management.ManagementFactory;

/**
 * Where the figures were measured.
 *
 * @param loadAverage runnable threads of all processes over the last minute; negative where the system does not tell
 */
record Machine(String system, String java, int processors, double loadAverage) {
    static Machine now() {
        var system = ManagementFactory.getOperatingSystemMXBean();
        return new Machine(
                system.getName() + " " + system.getArch(),
                Runtime.version().toString(),
                system.getAvailableProcessors(),
                Math.round(system.getSystemLoadAverage() * 10) / 10.0);
    }
}
