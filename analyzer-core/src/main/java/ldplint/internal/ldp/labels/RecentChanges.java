package ldplint.internal.ldp.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import ldplint.internal.capture.FrameRef;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.MessageType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.net.Family;
import ldplint.internal.net.IpAddress;
import ldplint.internal.net.Prefix;
import ldplint.internal.time.Nanos;
import org.jspecify.annotations.Nullable;

/**
 * What the latest messages of all sessions changed, so that a message can be undone when its receiver refuses it. It is
 * a ring of columns, in which a mapping of a prefix leaves no object behind.
 */
final class RecentChanges {
    /** Far more messages than wait in the TCP buffers between a sender and its receiver. */
    private static final int KEPT = 1 << 16;

    /** A refusal that names no message is about one of this age at most. */
    private static final long UNNAMED_WITHIN = Nanos.seconds(5);

    /** A wildcard can remove a whole table, so those bindings have a limit of their own. The latest change always stays. */
    private static final int BINDINGS_KEPT = 1 << 13;

    private static final int LENGTH_SHIFT = 20;
    private static final long IPV6 = 1L << 32;
    private static final long REPLACES = 1L << 33;
    private static final int OLD_LABEL_SHIFT = 34;
    private static final int LABEL = 0xfffff;

    /** The change that one message made for one FEC element, and the number of bindings that it holds on to. */
    record Change(MessageType type, @Nullable Fec fec, int bindings, Consumer<SessionMessage> undo) {}

    /** Gives the change of a mapping that {@link #addPrefix} took. */
    interface Unpacker {
        Change of(SessionSide side, Binding bound, @Nullable Binding replaced);
    }

    private final Unpacker unpacker;

    private @Nullable SessionSide[] senders = new SessionSide[0];
    private FrameRef[] frames = new FrameRef[0];
    private FrameRef[] replacedFrames = new FrameRef[0];
    private int[] ids = new int[0];
    /** Null where the change is packed. */
    private @Nullable Change[] changes = new Change[0];
    /** Three words for each change: the address, then the family, the prefix length, the label and any that it replaced. */
    private long[] packed = new long[0];

    private long count;
    private long bindingsHeld;
    /** The changes before this one hold no bindings. */
    private long dropped;

    RecentChanges(Unpacker unpacker) {
        this.unpacker = unpacker;
    }

    void add(SessionMessage message, Change change) {
        int slot = claim(message);
        changes[slot] = change;
        bindingsHeld += change.bindings;
        for (dropped = Math.max(dropped, oldest()); bindingsHeld > BINDINGS_KEPT && dropped < count - 1; dropped++) {
            if (changes[slot(dropped)] != null) {
                clear(slot(dropped));
            }
        }
    }

    /** The binding that is replaced, if any, has a generic label and is not stale. */
    void addPrefix(SessionMessage mapping, Prefix prefix, int label, @Nullable Binding replaced) {
        int slot = claim(mapping);

        packed[3 * slot] = prefix.address().high();
        packed[3 * slot + 1] = prefix.address().low();
        packed[3 * slot + 2] =
                (prefix.family() == Family.IPV6 ? IPV6 : 0) | (long) prefix.length() << LENGTH_SHIFT | label;
        if (replaced != null) {
            packed[3 * slot + 2] |= REPLACES | (long) replaced.label().value() << OLD_LABEL_SHIFT;
            replacedFrames[slot] = replaced.frame();
        }
    }

    private int claim(SessionMessage message) {
        int slot = slot(count++);
        if (slot == ids.length) {
            int size = Math.max(64, 4 * slot);
            senders = Arrays.copyOf(senders, size);
            frames = Arrays.copyOf(frames, size);
            replacedFrames = Arrays.copyOf(replacedFrames, size);
            ids = Arrays.copyOf(ids, size);
            changes = Arrays.copyOf(changes, size);
            packed = Arrays.copyOf(packed, 3 * size);
        }
        if (changes[slot] != null) {
            clear(slot);
        }
        senders[slot] = message.sender();
        frames[slot] = message.frame();
        ids[slot] = message.message().id();
        return slot;
    }

    private void clear(int slot) {
        Change change = changes[slot];
        bindingsHeld -= change == null ? 0 : change.bindings;
        changes[slot] = null;
        senders[slot] = null;
    }

    private static int slot(long number) {
        return (int) (number & (KEPT - 1));
    }

    /** Hands out, once, the changes of the message that a Notification refuses, the latest first. */
    List<Change> take(SessionMessage refusal, TlvValue.Status status) {
        long last = status.messageId() != 0 ? findNamed(refusal, status) : findUnnamed(refusal, status);
        List<Change> taken = new ArrayList<>(1);
        for (long at = last; at >= oldest() && isSameMessage(slot(at), slot(last), refusal); at--) {
            taken.add(change(slot(at), refusal.receiver()));
            clear(slot(at));
        }
        return taken;
    }

    private long oldest() {
        return Math.max(0, count - KEPT);
    }

    private boolean isSameMessage(int slot, int other, SessionMessage refusal) {
        return senders[slot] == refusal.receiver() && ids[slot] == ids[other] && frames[slot].equals(frames[other]);
    }

    private long findNamed(SessionMessage refusal, TlvValue.Status status) {
        for (long at = count - 1; at >= oldest(); at--) {
            if (ids[slot(at)] == status.messageId() && fits(slot(at), refusal, status, List.of())) {
                return at;
            }
        }
        return -1;
    }

    /** The latest message about the FEC that the refusal quotes. Without a FEC, the only message that it can be about. */
    private long findUnnamed(SessionMessage refusal, TlvValue.Status status) {
        long found = -1;
        for (long at = count - 1; at >= oldest(); at--) {
            int slot = slot(at);
            if (refusal.frame().time() - frames[slot].time() > UNNAMED_WITHIN) {
                break;
            }
            if (!fits(slot, refusal, status, refusal.fecs())) {
                continue;
            }
            if (!refusal.fecs().isEmpty()) {
                return at;
            }
            if (found >= 0 && !isSameMessage(slot, slot(found), refusal)) {
                return -1;
            }
            found = Math.max(found, at);
        }
        // The refused message may be one that the capture lacks, or that changed nothing here.
        return refusal.receiver().coverage().isWhole() && status.messageType() != 0 ? found : -1;
    }

    private boolean fits(int slot, SessionMessage refusal, TlvValue.Status status, List<Fec> quoted) {
        if (senders[slot] != refusal.receiver()) {
            return false;
        }
        Change change = change(slot, refusal.receiver());
        return (status.messageType() == 0 || status.concerns() == change.type)
                && (quoted.isEmpty()
                        || (change.fec != null
                                && change.fec.key().equals(quoted.get(0).key())));
    }

    private Change change(int slot, SessionSide sender) {
        Change change = changes[slot];
        if (change != null) {
            return change;
        }
        long word = packed[3 * slot + 2];
        IpAddress address =
                new IpAddress((word & IPV6) != 0 ? Family.IPV6 : Family.IPV4, packed[3 * slot], packed[3 * slot + 1]);
        Fec fec = new Fec.IpPrefix(new Prefix(address, (int) (word >>> LENGTH_SHIFT) & 0xff));
        Binding replaced = (word & REPLACES) == 0
                ? null
                : new Binding(
                        fec, new Label.Generic((int) (word >>> OLD_LABEL_SHIFT) & LABEL), replacedFrames[slot], false);
        return unpacker.of(
                sender, new Binding(fec, new Label.Generic((int) word & LABEL), frames[slot], false), replaced);
    }
}
