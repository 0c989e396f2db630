package ldplint.internal.ldp;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import ldplint.internal.capture.CaptureNotice;
import ldplint.internal.capture.FrameRef;
import ldplint.internal.ldp.CaptureEvents.OnNotice;
import ldplint.internal.ldp.dataplane.DataPlane;
import ldplint.internal.ldp.discovery.Discovery;
import ldplint.internal.ldp.discovery.HelloSource;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.session.SessionTable;
import ldplint.internal.ldp.wire.LdpId;
import ldplint.internal.net.IpAddress;
import ldplint.internal.time.Clock;
import org.jspecify.annotations.Nullable;

/** All the LDP state that a capture shows. {@link NetworkReader} feeds it; listeners hear of each change. */
public final class Network {
    private record Pair(LsrIdentity first, LsrIdentity second) implements Comparable<Pair> {
        @Override
        public int compareTo(Pair other) {
            int order = first.compareTo(other.first);
            return order != 0 ? order : second.compareTo(other.second);
        }
    }

    private final Spec spec;
    private final Clock clock = new Clock();
    private final Listeners listeners = new Listeners();
    private final Directory directory = new Directory();
    private final DataPlane dataPlane = new DataPlane(listeners);
    private final MessageCounts counts = new MessageCounts();
    private final Map<LdpId, Lsr> lsrs = new LinkedHashMap<>();
    private final Map<IpAddress, Router> routers = new LinkedHashMap<>();
    private final Map<Pair, Peering> peerings = new TreeMap<>();
    private final Set<String> limitsReached = new HashSet<>();
    private final Discovery discovery;
    private final SessionTable sessionTable;
    private long pdus;
    private @Nullable Object igp;
    private boolean longestMatch;
    private Map<IpAddress, String> givenNames = Map.of();

    public Network(Spec spec) {
        this.spec = spec;
        this.discovery = new Discovery(this, clock);
        this.sessionTable = new SessionTable(this);
    }

    /** Adds a listener. If it throws, so does the analysis. */
    public void listen(ModelListener listener) {
        listen(listener, fault -> {
            throw fault;
        });
    }

    /** Adds a listener that, if it throws, hears no more while the analysis goes on. The guard is told. */
    public void listen(ModelListener listener, Consumer<RuntimeException> guard) {
        listeners.add(listener, guard);
    }

    public Spec spec() {
        return spec;
    }

    public Clock clock() {
        return clock;
    }

    public Directory directory() {
        return directory;
    }

    public Discovery discovery() {
        return discovery;
    }

    public DataPlane dataPlane() {
        return dataPlane;
    }

    public MessageCounts counts() {
        return counts;
    }

    /** In order of first appearance. */
    public Collection<Lsr> lsrs() {
        return lsrs.values();
    }

    /** In order of first appearance. */
    public Collection<Router> routers() {
        return routers.values();
    }

    public @Nullable Router router(IpAddress lsrId) {
        return routers.get(lsrId);
    }

    public @Nullable Lsr find(@Nullable LdpId id) {
        return id == null ? null : lsrs.get(id);
    }

    /** In the order of their ids. */
    public Collection<Peering> peerings() {
        return peerings.values();
    }

    /** Every connection to the LDP port, oldest first. */
    public Collection<Session> sessions() {
        return sessionTable.sessions();
    }

    /** The Hello sources by which a side's peer hears its LSR. */
    public List<HelloSource> helloSourcesOf(SessionSide side) {
        Lsr own = find(side.id());
        Lsr peer = find(side.peer().id());
        return own == null || peer == null || own == peer ? List.of() : own.helloSourcesToward(peer);
    }

    /** Whether the capture has had an OSPF or IS-IS packet. Until then, nothing about routes is even loaded. */
    public boolean hasIgp() {
        return igp != null;
    }

    /** What follows the IGP. It builds on this package, which therefore cannot name its type. */
    public <T> T igp(Class<T> type) {
        return type.cast(Objects.requireNonNull(igp));
    }

    @ModelOnly
    public void followIgp(Object follower) {
        igp = follower;
    }

    /** Whether the user says that the LSRs match FECs to their routes as RFC 5283 allows. The packets do not show it. */
    public boolean usesLongestMatch() {
        return longestMatch;
    }

    public void assumeLongestMatch(boolean used) {
        longestMatch = used;
    }

    /** The names that the user gives routers, by LSR id. */
    public Map<IpAddress, String> givenNames() {
        return givenNames;
    }

    public void giveNames(Map<IpAddress, String> names) {
        givenNames = names;
    }

    /** How many PDUs were read, well-formed or not. */
    public long pdus() {
        return pdus;
    }

    @ModelOnly
    public long countPdu() {
        return ++pdus;
    }

    /** Keeps an event from a listener until it starts the subscription. */
    public Subscription listenLater(Class<? extends ModelListener> event, ModelListener listener) {
        return listeners.later(event, listener);
    }

    @ModelOnly
    public Listeners listeners() {
        return listeners;
    }

    @ModelOnly
    public SessionTable sessionTable() {
        return sessionTable;
    }

    @ModelOnly
    public Lsr lsr(LdpId id) {
        Lsr lsr = lsrs.get(id);
        if (lsr == null) {
            lsr = new Lsr(id, routers.computeIfAbsent(id.address(), Router::new));
            lsr.router().labelSpaces().add(lsr);
            lsrs.put(id, lsr);
            directory.suppose(lsr);
        }
        return lsr;
    }

    @ModelOnly
    public Peering peering(LsrIdentity one, LsrIdentity other) {
        Pair pair = one.compareTo(other) <= 0 ? new Pair(one, other) : new Pair(other, one);
        Peering peering = peerings.computeIfAbsent(pair, key -> new Peering(key.first, key.second));
        for (LsrIdentity identity : List.of(one, other)) {
            LdpId id = identity.id();
            if (id != null) {
                lsr(id).peerings().add(peering);
            }
        }
        return peering;
    }

    @ModelOnly
    public void dropIfEmpty(Peering peering) {
        if (peering.sessions().isEmpty() && peering.adjacencies().isEmpty()) {
            peerings.remove(new Pair(peering.first(), peering.second()));
            for (LsrIdentity identity : List.of(peering.first(), peering.second())) {
                Lsr lsr = find(identity.id());
                if (lsr != null) {
                    lsr.peerings().remove(peering);
                    if (lsr.peerings().isEmpty() && !lsr.sendsHellos()) {
                        forget(lsr);
                    }
                }
            }
        }
    }

    private void forget(Lsr lsr) {
        lsrs.remove(lsr.id());
        directory.forget(lsr);
        lsr.router().labelSpaces().remove(lsr);
        if (lsr.router().labelSpaces().isEmpty()) {
            routers.remove(lsr.router().id());
        }
    }

    @ModelOnly
    public void notice(CaptureNotice notice) {
        if (notice.kind() != CaptureNotice.Kind.LIMIT || limitsReached.add(notice.subject())) {
            listeners.emit(OnNotice.class, listener -> listener.onNotice(notice));
        }
    }

    @ModelOnly
    public void limit(String things, int most, String consequence, FrameRef frame) {
        if (!limitsReached.contains(things)) {
            String text = "The capture has more than " + most + " " + things + ", so " + consequence;
            notice(new CaptureNotice(CaptureNotice.Kind.LIMIT, things, text, frame));
        }
    }
}
