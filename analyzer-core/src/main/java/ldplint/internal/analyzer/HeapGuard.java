package ldplint.internal.analyzer;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;

/**
 * Gives up as soon as the heap is full. The serial collector, which the launchers choose, would first go through the
 * whole heap hundreds of times, each time to free a little less.
 */
final class HeapGuard {
    static final int FRAMES_BETWEEN_LOOKS = 1024;
    private static final double FULL = 0.97;

    private HeapGuard() {}

    /** @throws OutOfMemoryError if the latest full collection left no room for the tables to grow */
    static void check() {
        if (isMostlyInUse() && isOldGenerationFull()) {
            throw new OutOfMemoryError("the label tables fill the heap");
        }
    }

    /** Asked first, since the management classes are slow to load. */
    private static boolean isMostlyInUse() {
        Runtime java = Runtime.getRuntime();
        return java.totalMemory() - java.freeMemory() > java.maxMemory() / 4 * 3;
    }

    private static boolean isOldGenerationFull() {
        if (ModuleLayer.boot().findModule("java.management").isEmpty()) {
            return false;
        }
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            MemoryUsage left = pool.getName().equals("Tenured Gen") ? pool.getCollectionUsage() : null;
            if (left != null && left.getMax() > 0 && left.getUsed() > FULL * left.getMax()) {
                return true;
            }
        }
        return false;
    }
}
