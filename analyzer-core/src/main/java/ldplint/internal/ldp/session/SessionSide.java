package ldplint.internal.ldp.session;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import ldplint.internal.capture.FrameRef;
import ldplint.internal.ldp.LsrIdentity;
import ldplint.internal.ldp.MessageCounts;
import ldplint.internal.ldp.ModelOnly;
import ldplint.internal.ldp.labels.Bindings;
import ldplint.internal.ldp.labels.Removal;
import ldplint.internal.ldp.labels.Requests;
import ldplint.internal.ldp.labels.Withdrawals;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.LdpId;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.net.Family;
import ldplint.internal.net.IcmpError;
import ldplint.internal.net.IpAddress;
import ldplint.internal.net.Signature;
import ldplint.internal.tcp.AckState;
import ldplint.internal.tcp.Stall;
import ldplint.internal.tcp.Stream;
import ldplint.internal.time.Moment;
import ldplint.internal.time.Nanos;
import org.jspecify.annotations.Nullable;

/** One direction of a session: an LSR as a sender, and all that it has told its peer. */
public final class SessionSide {
    private final Session session;
    private final Stream stream;
    private final Coverage coverage;
    private @Nullable LdpId id;
    private boolean idIsOwn;
    private @Nullable SessionMessage initialization;
    private TlvValue.@Nullable SessionParameters parameters;
    private @Nullable Tables tables;

    /** The tables of a side. They are made on first use, because a port scan leaves a million connections without LDP. */
    private static final class Tables {
        final MessageCounts counts = new MessageCounts();
        final Capabilities capabilities = new Capabilities();
        final Map<Family, Moment> firstAddress = new EnumMap<>(Family.class);

        @Nullable
        Moment firstIpv4Label;

        @Nullable
        Moment firstIpv6Label;

        Map<IpAddress, FrameRef> addresses = new LinkedHashMap<>();
        Bindings bindings = new Bindings();
        Withdrawals withdrawals = new Withdrawals();
        Requests requests = new Requests();
    }

    @Nullable
    Moment firstKeepAlive;

    private @Nullable Moment endOfLib;
    private boolean temporaryShutdown;

    @Nullable
    Moment latestPdu;

    @Nullable
    AckState latestAckState;

    @Nullable
    IcmpError icmpError;

    Signature signature = Signature.UNKNOWN;
    int keyLine;

    /** It has sent what only an LSR in the OPERATIONAL state sends. */
    boolean pastInitialization;

    SessionSide(Session session, Stream stream) {
        this.session = session;
        this.stream = stream;
        this.coverage = new Coverage(stream);
    }

    private Tables tables() {
        if (tables == null) {
            tables = new Tables();
        }
        return tables;
    }

    void identify(@Nullable LdpId id, boolean own) {
        this.id = id;
        this.idIsOwn = own;
    }

    void initialize(SessionMessage message) {
        initialization = message;
        parameters = message.message().first(TlvValue.SessionParameters.class);
        coverage.initialization();
    }

    /** Hands over its bindings, and takes others in their place. */
    @ModelOnly
    public Bindings swap(Bindings others) {
        Bindings own = tables().bindings;
        tables().bindings = others;
        return own;
    }

    /** Drops what ends with the session, other than the bindings. */
    void clear() {
        if (tables != null) {
            tables.addresses = new LinkedHashMap<>();
            tables.withdrawals = new Withdrawals();
            tables.requests = new Requests();
        }
    }

    @ModelOnly
    public Withdrawals withdrawals() {
        return tables().withdrawals;
    }

    @ModelOnly
    public Map<Family, Moment> firstAddresses() {
        return tables().firstAddress;
    }

    @ModelOnly
    public void noteLabel(Family family, Moment moment) {
        if (firstLabel(family) == null) {
            setFirstLabel(family, moment);
        }
    }

    @ModelOnly
    public void setFirstLabel(Family family, Moment moment) {
        if (family == Family.IPV4) {
            tables().firstIpv4Label = moment;
        } else {
            tables().firstIpv6Label = moment;
        }
    }

    @ModelOnly
    public void noteEndOfLib(Moment moment) {
        endOfLib = endOfLib == null ? moment : endOfLib;
    }

    @ModelOnly
    public void noteTemporaryShutdown() {
        temporaryShutdown = true;
    }

    /** It goes on with state from an earlier session that the capture does not show in full. */
    @ModelOnly
    public void noteUnseenState() {
        coverage.unreadable();
    }

    /** Whether it has said that it will close the connection and keep its state (RFC 3479 section 8.1). */
    public boolean announcedTemporaryShutdown() {
        return temporaryShutdown;
    }

    public Session session() {
        return session;
    }

    public SessionSide peer() {
        return isActive() ? session.passive() : session.active();
    }

    /** Whether it opened the connection. */
    public boolean isActive() {
        return this == session.active();
    }

    public Stream stream() {
        return stream;
    }

    public IpAddress address() {
        return stream.source().address();
    }

    public Coverage coverage() {
        return coverage;
    }

    /** From its own PDUs, else from the Hellos that advertise its address, else from its peer's Initialization. */
    public @Nullable LdpId id() {
        return id;
    }

    /** Whether {@link #id()} comes from its own PDUs. */
    public boolean hasOwnId() {
        return idIsOwn;
    }

    public LsrIdentity identity() {
        return id != null ? LsrIdentity.of(id) : new LsrIdentity(null, address());
    }

    /** Whether any PDU of it was read. */
    public boolean hasSpoken() {
        return latestPdu != null;
    }

    public @Nullable SessionMessage initialization() {
        return initialization;
    }

    /** What it proposed. */
    public TlvValue.@Nullable SessionParameters parameters() {
        return parameters;
    }

    public TlvValue.@Nullable LinkSessionParameters linkParameters() {
        return initialization == null ? null : initialization.message().first(TlvValue.LinkSessionParameters.class);
    }

    /** False for an ATM or Frame Relay switch that needs a label for each upstream request. */
    public boolean canMerge() {
        TlvValue.LinkSessionParameters link = linkParameters();
        return link == null || link.canMerge();
    }

    public TlvValue.@Nullable FtSession ftSession() {
        return initialization == null ? null : initialization.message().first(TlvValue.FtSession.class);
    }

    /** Whether it says that its forwarding state survives a restart (RFC 3478 section 2). */
    public boolean canRestartGracefully() {
        TlvValue.FtSession offer = ftSession();
        return offer != null && offer.learnFromNetwork() && offer.reconnectTimeoutMillis() > 0;
    }

    public MessageCounts counts() {
        return tables().counts;
    }

    public Capabilities capabilities() {
        return tables().capabilities;
    }

    /** The addresses that it advertises now, each with the frame that did so. */
    public Map<IpAddress, FrameRef> addresses() {
        return tables == null ? Map.of() : tables.addresses;
    }

    /** The bindings in force. Once the session has ended, only those that graceful restart keeps. */
    public Bindings bindings() {
        return tables == null ? new Bindings() : tables.bindings;
    }

    /** The Label Requests that it has sent. */
    public Requests requests() {
        return tables().requests;
    }

    public @Nullable Moment firstKeepAlive() {
        return firstKeepAlive;
    }

    public @Nullable Moment firstAddress(Family family) {
        return tables == null ? null : tables.firstAddress.get(family);
    }

    /** Its first mapping of a prefix of that family. */
    public @Nullable Moment firstLabel(Family family) {
        return tables == null ? null : family == Family.IPV4 ? tables.firstIpv4Label : tables.firstIpv6Label;
    }

    /** Its first mapping of any prefix, which IGP synchronisation waits for (RFC 5443). */
    public @Nullable Moment firstLabel() {
        Moment ipv4 = firstLabel(Family.IPV4);
        Moment ipv6 = firstLabel(Family.IPV6);
        return ipv4 == null || (ipv6 != null && ipv6.frame().compareTo(ipv4.frame()) < 0) ? ipv6 : ipv4;
    }

    public @Nullable Moment endOfLib() {
        return endOfLib;
    }

    public @Nullable Moment latestPdu() {
        return latestPdu;
    }

    /** The acknowledgement of {@link #latestPdu()}. */
    public @Nullable AckState latestAckState() {
        return latestAckState;
    }

    /** How its binding of a FEC went, if that was in the last minute. Messages that crossed may still speak of it. */
    public @Nullable Removal recentRemoval(Fec fec) {
        return withdrawals().recentRemoval(fec);
    }

    /** Whether its data is retransmitted in vain, and the session has not just moved to a link outside the capture. */
    public boolean isSurelyStalled() {
        Stall stall = stream.stall();
        if (stall == null || stall.count() < Stall.RETRANSMISSIONS) {
            return false;
        }
        return session.latestSegment() > stall.latest().time() + Nanos.SECOND
                || !stream.stoppedRetrying(
                        stall.retransmissions(), stall.latest().time());
    }

    /** The latest ICMP error about one of its segments. */
    public @Nullable IcmpError icmpError() {
        return icmpError;
    }

    /** How its segments are signed, going by the latest that is not a reset. */
    public Signature signature() {
        return signature;
    }

    /** The line of the key file whose key made its latest valid MD5 signature, or 0. */
    public int keyLine() {
        return keyLine;
    }

    @Override
    public String toString() {
        return identity().toString();
    }
}
