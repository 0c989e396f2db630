package ldplint.internal.ldp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ldplint.internal.capture.CaptureNotice;
import ldplint.internal.capture.Frame;
import ldplint.internal.capture.FrameRef;
import ldplint.internal.ldp.CaptureEvents.OnCorrupt;
import ldplint.internal.ldp.CaptureEvents.OnEnd;
import ldplint.internal.ldp.CaptureEvents.OnLdpFrame;
import ldplint.internal.ldp.CaptureEvents.OnPdu;
import ldplint.internal.ldp.decode.PduDecoder;
import ldplint.internal.ldp.discovery.Hello;
import ldplint.internal.ldp.wire.Bytes;
import ldplint.internal.ldp.wire.Defect;
import ldplint.internal.ldp.wire.Message;
import ldplint.internal.ldp.wire.Pdu;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.net.Datagram;
import ldplint.internal.net.Envelope;
import ldplint.internal.net.FrameListener;
import ldplint.internal.net.IcmpError;
import ldplint.internal.net.LabelledPacket;
import ldplint.internal.net.Link;
import ldplint.internal.net.Protocol;
import ldplint.internal.net.Segment;
import ldplint.internal.net.VantagePoint;
import ldplint.internal.tcp.ChecksumHistory;
import ldplint.internal.tcp.Reassembler;
import ldplint.internal.time.Clock;
import ldplint.internal.time.Moment;
import org.jspecify.annotations.Nullable;

/** Feeds a {@link Network} with a capture's packets. */
public final class NetworkReader implements FrameListener, Protocol {
    private final Network network;
    private final Clock clock;
    private final Reassembler reassembler;
    private final MessageEvents events;
    private final Listeners.Audience<OnLdpFrame> onLdpFrame;
    private final List<Link> links = new ArrayList<>();
    private final ChecksumHistory helloChecksums = new ChecksumHistory();
    private @Nullable Frame latest;
    private long captureStart;

    public NetworkReader(Network network, int port) {
        this.network = network;
        this.clock = network.clock();
        this.events = new MessageEvents(network.listeners());
        this.onLdpFrame = network.listeners().of(OnLdpFrame.class);
        this.reassembler =
                new Reassembler(name(), port, network.clock(), network.sessionTable()::open, network::notice);
    }

    @Override
    public String name() {
        return "LDP";
    }

    @Override
    public void onFrame(Frame frame, Link link, boolean current) {
        if (frame != latest) {
            captureStart = latest == null ? frame.time() : captureStart;
            latest = frame;
        }
        if (current) {
            VantagePoint vantage = link.vantagePoint();
            if (vantage.firstFrameAt() == Long.MAX_VALUE) {
                links.add(link);
            }
            clock.advance(frame.time());
            vantage.sawFrame(clock.now(), frame.file());
        }
    }

    @Override
    public void onLabelled(LabelledPacket packet) {
        network.dataPlane().count(packet);
    }

    @Override
    public void onDatagram(Datagram datagram) {
        Envelope envelope = datagram.envelope();
        envelope.link().vantagePoint().sawDatagram();
        onLdpFrame.emit(listener -> listener.onLdpFrame(Objects.requireNonNull(latest), captureStart, datagram));
        Moment moment = new Moment(envelope.frame(), network.clock().now());
        if (helloChecksums.isCorrupt(envelope, datagram.checksum(), datagram.payload())) {
            network.listeners().emit(OnCorrupt.class, listener -> listener.onCorrupt(envelope, moment));
            return;
        }
        if (datagram.payload().isCut()) {
            network.discovery().noteCutHello();
        }
        for (Pdu decoded : PduDecoder.datagram(datagram.payload(), envelope.frame())) {
            Pdu pdu = network.spec().hasPreference() ? decoded : withoutDualStackTlv(decoded);
            ReceivedPdu received = new ReceivedPdu(network.countPdu(), pdu, moment, envelope, null);
            network.listeners().emit(OnPdu.class, listener -> listener.onPdu(received));
            pdu.messages().forEach(message -> accept(received, message));
        }
    }

    /** Draft-11 has no such TLV, so a receiver reads it as any other that it does not know. */
    private static Pdu withoutDualStackTlv(Pdu pdu) {
        List<Message> messages = new ArrayList<>();
        for (Message message : pdu.messages()) {
            Defect defect = message.defect();
            List<Tlv> tlvs = new ArrayList<>();
            for (Tlv tlv : message.tlvs()) {
                int end = tlv.offset() + tlv.length();
                boolean unread = tlv.code() == TlvType.DUAL_STACK.code() && !pdu.hasFramingDefect();
                if (unread && defect != null && defect.offset() >= tlv.offset() && defect.offset() < end) {
                    defect = null;
                }
                tlvs.add(
                        unread
                                ? new Tlv(
                                        tlv.code(),
                                        tlv.uBit(),
                                        tlv.fBit(),
                                        tlv.offset(),
                                        tlv.length(),
                                        new TlvValue.Unknown(Bytes.copyOf(pdu.bytes(), tlv.offset() + Tlv.HEADER, end)))
                                : tlv);
            }
            messages.add(new Message(
                    message.code(),
                    message.uBit(),
                    message.id(),
                    tlvs.toArray(new Tlv[0]),
                    message.offset(),
                    message.length(),
                    defect));
        }
        return new Pdu(pdu.bytes(), pdu.pieces(), pdu.version(), pdu.length(), pdu.ldpId(), messages, pdu.defect());
    }

    private void accept(ReceivedPdu pdu, Message message) {
        network.counts().add(message.type());
        // A Hello in a PDU that is malformed in any way is discarded (RFC 5036 section 3.5.1.2.1).
        Usability usability = pdu.pdu().defect() != null ? Usability.MALFORMED : Usability.of(pdu.pdu(), message);
        TlvValue.HelloParameters parameters = message.first(TlvValue.HelloParameters.class);
        Received received = usability == Usability.USABLE && parameters != null
                ? new Hello(pdu, message, parameters)
                : new Received(pdu, message, usability);
        events.announce(received);
        if (received instanceof Hello hello) {
            network.discovery().accept(hello);
        }
    }

    @Override
    public void onSegment(Segment segment) {
        onLdpFrame.emit(listener -> listener.onLdpFrame(Objects.requireNonNull(latest), captureStart, segment));
        network.discovery().noteExchange(segment.envelope());
        reassembler.accept(segment);
    }

    @Override
    public void onSegmentCopy(Segment segment) {
        network.discovery().noteExchange(segment.envelope());
        reassembler.acceptCopy(segment);
    }

    @Override
    public void onIcmpError(IcmpError error) {
        reassembler.accept(error);
    }

    @Override
    public void onNotice(CaptureNotice notice) {
        FrameRef frame = notice.frame();
        if ((notice.kind() == CaptureNotice.Kind.DROPS || notice.kind() == CaptureNotice.Kind.UNREAD_LINES)
                && frame != null) {
            links.stream()
                    .map(Link::vantagePoint)
                    .filter(vantage -> vantage.isInFile(frame.file()))
                    .forEach(VantagePoint::sawLoss);
        }
        if (notice.kind() == CaptureNotice.Kind.CLOCK_OFFSET && frame != null) {
            network.clock().noteSkew();
        }
        if (notice.kind() == CaptureNotice.Kind.NO_TIMES) {
            network.clock().distrust();
        }
        network.notice(notice);
    }

    /** No more packets come. */
    public void finish() {
        reassembler.finish();
        network.discovery().finish();
        network.sessionTable().finish();
        network.listeners().emit(OnEnd.class, OnEnd::onEnd);
    }
}
