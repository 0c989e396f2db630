package ldplint.internal.ldp;

import ldplint.internal.ldp.wire.MessageType;

/** How many messages of each type were seen. */
@SuppressWarnings("EnumOrdinal") // The array never leaves this class.
public final class MessageCounts {
    private final long[] counts = new long[MessageType.values().length];

    @ModelOnly
    public void add(MessageType type) {
        counts[type.ordinal()]++;
    }

    public long of(MessageType type) {
        return counts[type.ordinal()];
    }

    public long total() {
        long total = 0;
        for (long count : counts) {
            total += count;
        }
        return total;
    }
}
