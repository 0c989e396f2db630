package ldplint.internal.ldp.pseudowire;

import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ldplint.internal.ldp.Network;
import ldplint.internal.ldp.Peering;
import ldplint.internal.ldp.labels.Selector;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.TlvValue;
import org.jspecify.annotations.Nullable;

/** The pseudowires of one session. */
public final class Pseudowires {
    private final Map<Object, Namesakes> byName = new LinkedHashMap<>();

    /** Whether a session's pseudowires are still of interest. They are after its end too, until a later session comes up. */
    public static boolean areCurrent(Session session) {
        return session.end() == null
                || session.peering().sessions().tailSet(session, false).stream()
                        .allMatch(later -> later.operational() == null);
    }

    /** Those that are of interest between two LSRs. */
    public static List<Pseudowire> current(Peering peering) {
        List<Pseudowire> current = new ArrayList<>();
        for (Session session : peering.sessions()) {
            if (!session.pseudowires().isEmpty() && areCurrent(session)) {
                current.addAll(session.pseudowires());
            }
        }
        return current;
    }

    /** Those that are of interest between any two. */
    public static List<Pseudowire> current(Network network) {
        return network.peerings().stream()
                .flatMap(peering -> current(peering).stream())
                .toList();
    }

    /** How many of the current ones between two LSRs are in each state. */
    public static Map<PseudowireState.Status, Long> count(Peering peering) {
        Map<PseudowireState.Status, Long> counts = new EnumMap<>(PseudowireState.Status.class);
        current(peering).forEach(pseudowire -> counts.merge(pseudowire.state().status(), 1L, Long::sum));
        return counts;
    }

    /** A view, in the order in which they were first signalled. */
    public Collection<Pseudowire> all() {
        return new AbstractCollection<>() {
            @Override
            public Iterator<Pseudowire> iterator() {
                return byName.values().stream()
                        .flatMap(namesakes -> namesakes.pseudowires().stream())
                        .iterator();
            }

            @Override
            public int size() {
                return byName.values().stream()
                        .mapToInt(namesakes -> namesakes.pseudowires().size())
                        .sum();
            }

            @Override
            public boolean isEmpty() {
                return byName.isEmpty();
            }
        };
    }

    public void mapped(SessionMessage mapping, Fec.Pseudowire fec, Label label) {
        Namesakes namesakes = namesakes(mapping.sender(), fec);
        PseudowireEnd known = namesakes.find(mapping.sender(), fec);
        // The same mapping is in force again if what took its label away was refused.
        if (known != null && known.message() == mapping) {
            known.restore();
        } else {
            namesakes.forgetIfRemoved();
            namesakes.findOrAdd(mapping.sender(), fec, mapping).map(mapping, fec, label);
        }
        namesakes.pair();
    }

    public void unbound(SessionSide side, Fec.Pseudowire fec, SessionMessage cause) {
        if (side.bindings().get(fec) == null) {
            Namesakes namesakes = namesakes(side, fec);
            namesakes.findOrAdd(side, fec, cause).remove(cause);
            namesakes.pair();
        }
    }

    /** A Withdraw or Release names a pseudowire whose mapping may be missing from the capture. */
    public void unboundUnseen(SessionSide side, Fec.Pseudowire fec, SessionMessage cause) {
        if (mayLackMapping(side, fec)) {
            unbound(side, fec, cause);
        }
    }

    private static boolean mayLackMapping(SessionSide side, Fec.Pseudowire fec) {
        return !side.coverage().isWhole() && side.bindings().get(fec) == null;
    }

    /** Whether a Withdraw only gives up the control word (RFC 8077 section 7.2). Cisco sends that without the status. */
    public boolean isOverControlWord(SessionMessage withdraw, Fec.Pseudowire fec) {
        TlvValue.Status status = withdraw.message().status();
        if (status != null) {
            return status.code().equals(StatusCode.WRONG_C_BIT) || status.code().equals(StatusCode.LEGACY_WRONG_C_BIT);
        }
        Pseudowire pseudowire = find(withdraw.sender(), fec);
        PseudowireEnd theirs = pseudowire == null ? null : pseudowire.end(withdraw.receiver());
        return fec.controlWord()
                && theirs != null
                && theirs.isLive()
                && !theirs.fec().controlWord();
    }

    /** Takes in a PW Status Notification, which may be about a whole group (RFC 8077 section 6.3.2). */
    public void reported(SessionMessage notification, Fec fec) {
        SessionSide side = notification.sender();
        if (Selector.isWildcard(fec)) {
            forgetUnmappedStatus(side, fec);
            side.bindings()
                    .select(Selector.of(fec, notification.message()), null)
                    .forEach(binding -> reported(notification, binding.fec()));
        } else if (fec instanceof Fec.Pseudowire pw && (end(side, pw) != null || mayLackMapping(side, pw))) {
            Namesakes namesakes = namesakes(side, pw);
            namesakes.findOrAdd(side, pw, notification).report(notification);
            namesakes.pair();
        }
    }

    /** A wildcard may be about the ends whose mappings are missing. Their groups are unknown, so now their status is too. */
    public void forgetUnmappedStatus(SessionSide side, Fec wildcard) {
        if (!side.coverage().isWhole()) {
            for (Pseudowire pseudowire : all()) {
                PseudowireEnd end = pseudowire.end(side);
                if (end != null
                        && !end.isMapped()
                        && (wildcard instanceof Fec.Pseudowire
                                || new Selector(wildcard, null).covers(end.fec(), null))) {
                    end.forgetStatus();
                }
            }
        }
    }

    /** The pseudowire that a side names with this element, if either side has signalled it. */
    public @Nullable Pseudowire find(SessionSide side, Fec.Pseudowire fec) {
        Namesakes namesakes = fec.isGroupWildcard() ? null : byName.get(name(side, fec));
        if (namesakes == null) {
            return null;
        }
        PseudowireEnd end = namesakes.find(side, fec);
        return end != null && end.pseudowire != null
                ? end.pseudowire
                : namesakes.pseudowires().get(0);
    }

    private @Nullable PseudowireEnd end(SessionSide side, Fec.Pseudowire fec) {
        Namesakes namesakes = byName.get(name(side, fec));
        return namesakes == null ? null : namesakes.find(side, fec);
    }

    private Namesakes namesakes(SessionSide side, Fec.Pseudowire fec) {
        return byName.computeIfAbsent(name(side, fec), key -> new Namesakes());
    }

    /** The ends of FEC 129 give source and target the other way round, so the passive side's are swapped. */
    private static Object name(SessionSide side, Fec.Pseudowire fec) {
        if (fec instanceof Fec.GeneralizedPwId pw) {
            return side.isActive()
                    ? Arrays.asList(pw.agi(), pw.saii(), pw.taii())
                    : Arrays.asList(pw.agi(), pw.taii(), pw.saii());
        }
        return Objects.requireNonNull(((Fec.PwId) fec).pwId());
    }
}
