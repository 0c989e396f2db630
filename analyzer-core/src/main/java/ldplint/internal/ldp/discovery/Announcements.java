package ldplint.internal.ldp.discovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import ldplint.internal.ldp.Lsr;
import ldplint.internal.ldp.Network;
import ldplint.internal.ldp.Spec;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.net.Family;
import ldplint.internal.time.Nanos;
import org.jspecify.annotations.Nullable;

/** What one LSR's Hellos tell a neighbour at some time: its families, transport addresses and preference. */
public final class Announcements {
    private final List<HelloSource> helloSources;

    private Announcements(List<HelloSource> heard, @Nullable Lsr neighbour, long time) {
        boolean adjacent = false;
        for (HelloSource helloSource : heard) {
            adjacent |= neighbour != null && helloSource.isAdjacentTo(neighbour);
        }
        helloSources = new ArrayList<>(heard.size());
        for (HelloSource helloSource : heard) {
            // An LSR may ignore Targeted Hellos (RFC 5036 section 2.4.2), and then they tell it nothing.
            boolean ignored = adjacent
                    && !helloSource.isLink()
                    && helloSource.adjacencies().isEmpty();
            if (neighbour != null
                    && !ignored
                    && helloSource.first().time() <= time
                    && helloSource.isLiveFor(neighbour, time)
                    && helloSource.latest().flaws().isEmpty()) {
                helloSources.add(helloSource);
            }
        }
    }

    /** Those of the last hold time that a side's peer accepts from it. */
    public static Announcements of(Network network, SessionSide side, long time) {
        return new Announcements(
                network.helloSourcesOf(side), network.find(side.peer().id()), time);
    }

    public static Announcements of(Lsr sender, Lsr neighbour, long time) {
        return new Announcements(sender.helloSourcesToward(neighbour), neighbour, time);
    }

    public boolean isEmpty() {
        return helloSources.isEmpty();
    }

    public boolean has(Family family) {
        return any(hello -> hello.family() == family);
    }

    public boolean hasBothFamilies() {
        return has(Family.IPV4) && has(Family.IPV6);
    }

    /** Whether every Hello has the Dual-Stack TLV. */
    public boolean isDualStack() {
        return !isEmpty() && !any(hello -> hello.dualStack() == null);
    }

    /** Whether some Hello has no Dual-Stack TLV. */
    public boolean lacksDualStackTlv() {
        return any(hello -> hello.dualStack() == null);
    }

    /** Whether the Hellos are all of this family, and none has the Dual-Stack TLV. */
    public boolean isSingleStack(Family family) {
        return !isEmpty() && !any(hello -> hello.family() != family || hello.dualStack() != null);
    }

    /** A Hello source with the LSR's transport address of a family, or null if it has none or several. */
    public @Nullable HelloSource transport(Family family) {
        HelloSource found = null;
        for (HelloSource helloSource : helloSources) {
            if (helloSource.family() == family) {
                if (found != null
                        && !found.latest()
                                .transportAddress()
                                .equals(helloSource.latest().transportAddress())) {
                    return null;
                }
                found = helloSource;
            }
        }
        return found;
    }

    /** The family that both prefer in all their Hellos, if there is one. */
    public @Nullable Family sharedPreference(Announcements other, Spec spec) {
        if (!spec.hasPreference() || !isDualStack() || !other.isDualStack()) {
            return null;
        }
        Hello first = helloSources.get(0).latest();
        return any(first::disagreesWith) || other.any(first::disagreesWith)
                ? null
                : Objects.requireNonNull(first.dualStack()).preference();
    }

    /** The status with which this LSR must refuse the other a session (RFC 7552 section 6.1.1), or null. */
    public @Nullable StatusCode mustRefuse(Announcements other, Spec spec) {
        if (!spec.hasPreference() || !isDualStack()) {
            return null;
        }
        if (other.any(
                theirs -> theirs.dualStack() != null && !any(mine -> preferenceOf(mine) == preferenceOf(theirs)))) {
            return StatusCode.TRANSPORT_CONNECTION_MISMATCH;
        }
        // An LSR that runs one family toward the other does not receive its Hellos of the second.
        boolean noncompliant =
                hasBothFamilies() && other.hasBothFamilies() && !other.any(hello -> hello.dualStack() != null);
        // The TLV must be in all the peer's Hellos or in none.
        noncompliant |= hasBothFamilies()
                && other.any(hello -> hello.dualStack() == null)
                && other.any(hello -> hello.dualStack() != null)
                && other.isMixedSinceChange();
        return noncompliant && spec.resetsNoncompliantPeers() ? StatusCode.DUAL_STACK_NONCOMPLIANCE : null;
    }

    /** Whether all have spoken since the last of them changed, so that this is no reconfiguration under way. */
    private boolean isMixedSinceChange() {
        long changed = settledAt();
        return !any(hello -> hello.time() <= changed);
    }

    private static int preferenceOf(Hello hello) {
        return Objects.requireNonNull(hello.dualStack()).tr();
    }

    /** Whether nothing in them changed within a hold time before, or since. */
    public boolean isSteady(long time) {
        for (HelloSource helloSource : helloSources) {
            if (time - helloSource.changedAt() <= helloSource.holdTime()) {
                return false;
            }
        }
        return true;
    }

    /** When they first said what they say now. */
    public long announcedAt() {
        long changed =
                helloSources.stream().mapToLong(HelloSource::changedAt).max().orElse(Long.MIN_VALUE);
        return Math.max(changed, firstHelloAt());
    }

    /** When the last of them began, or last changed. */
    public long settledAt() {
        return helloSources.stream()
                .mapToLong(helloSource -> Math.max(helloSource.since().time(), helloSource.changedAt()))
                .max()
                .orElse(Nanos.FOREVER);
    }

    /** When the first of them began. */
    public long firstHelloAt() {
        long first = Long.MAX_VALUE;
        for (HelloSource helloSource : helloSources) {
            first = Math.min(first, helloSource.since().time());
        }
        return isEmpty() ? Nanos.FOREVER : first;
    }

    /** The longest of their hold times. */
    public long holdTime() {
        return helloSources.stream().mapToLong(HelloSource::holdTime).max().orElse(0);
    }

    private boolean any(Predicate<Hello> test) {
        for (HelloSource helloSource : helloSources) {
            if (test.test(helloSource.latest())) {
                return true;
            }
        }
        return false;
    }
}
