package ldplint.internal.net.decode;

import ldplint.internal.capture.ByteWords;
import ldplint.internal.capture.Frame;
import ldplint.internal.net.FrameListener;
import ldplint.internal.net.Link;
import ldplint.internal.net.Protocols;
import ldplint.internal.net.link.LinkScope;
import ldplint.internal.net.link.Links;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for nearly all the frames of a busy link: whole Ethernet frames with TCP or UDP over plain IPv4 or IPv6,
 * perhaps under one VLAN tag and MPLS labels, that are neither claimed by a protocol nor a tunnel. It reports what the walk over the headers
 * would, which a property test holds it to.
 */
final class Skim {
    private static final int ETHERNET = 1;
    private static final int TCP = 6;
    private static final int UDP = 17;

    private static final int LABELS_AT_MOST = 4;

    /** An Ethernet, an IPv4 and a UDP header. The tag and the labels lie within it too. */
    private static final int SHORTEST = 42;

    private final Protocols protocols;
    private final Links links;
    private final OtherTraffic otherTraffic;
    private final FrameListener sink;
    private final LabelStack stack;

    Skim(Protocols protocols, Links links, OtherTraffic otherTraffic, FrameListener sink) {
        this.protocols = protocols;
        this.links = links;
        this.otherTraffic = otherTraffic;
        this.sink = sink;
        this.stack = new LabelStack(links);
    }

    /** Reports the frame and returns its scope if it is of that kind. Otherwise it does nothing, and returns null. */
    @Nullable
    LinkScope skip(Frame frame, boolean current) {
        byte[] data = frame.bytes();
        int start = frame.offset();
        int end = start + frame.capturedLength();
        if (frame.linkType() != ETHERNET || end - start < SHORTEST || frame.capturedLength() != frame.wireLength()) {
            return null;
        }
        long types = ByteWords.bigEndian64(data, start + 12);
        boolean tagged = types >>> 48 == 0x8100;
        int labels = start + (tagged ? 18 : 14);
        int type = (int) (types >>> (tagged ? 16 : 48)) & 0xffff;
        int ip = type == 0x8847 ? afterLabels(data, labels, end) : labels;
        int traffic = ip < 0 ? -1 : traffic(data, ip, end, type);
        if (traffic < 0) {
            return null;
        }
        LinkScope scope = links.of(frame.captureInterface());
        int vlan = tagged ? (int) (types >>> 32) & 0xfff : 0;
        scope = vlan == 0 ? scope : links.within(scope, LinkScope.Kind.VLAN, vlan);
        Link link = links.linkOf(scope);
        sink.onFrame(frame, link, current);
        if (ip > labels && current) {
            stack.point(scope, mac(data, start + 6), mac(data, start), data, labels, end);
            stack.report(frame, sink);
        }
        otherTraffic.count(traffic);
        return scope;
    }

    /** Where the labels end, or -1 if there are many or what follows might be a pseudowire's Ethernet header. */
    private static int afterLabels(byte[] data, int labels, int end) {
        int at = labels + 4;
        while ((data[at - 2] & 1) == 0 && at < labels + 4 * LABELS_AT_MOST) {
            at += 4;
        }
        return (data[at - 2] & 1) == 1 && end - at >= 20 && Header.ofEtherType(u16(data, at + 12)) == Header.OTHER
                ? at
                : -1;
    }

    /** The traffic key of the packet at {@code ip}, or -1 if it needs a closer look. */
    private int traffic(byte[] data, int ip, int end, int type) {
        long header = ByteWords.bigEndian64(data, ip);
        boolean ipv4 = header >>> 56 == 0x45 && (header & 0x3fff) == 0 && (type == 0x0800 || type == 0x8847);
        if (!ipv4 && (header >>> 60 != 6 || (type != 0x86dd && type != 0x8847))) {
            return -1;
        }
        int transport = ip + (ipv4 ? 20 : 40);
        int packetEnd = ipv4 ? ip + ((int) (header >>> 32) & 0xffff) : transport + ((int) header >>> 16);
        if (packetEnd - transport < 8 || packetEnd > end || end - packetEnd > MplsHeaders.SLACK) {
            return -1;
        }
        int protocol = data[ip + (ipv4 ? 9 : 6)];
        int ports = ByteWords.bigEndian32(data, transport);
        int source = ports >>> 16;
        int destination = ports & 0xffff;
        if (protocol == TCP && protocols.ofTcp(source, destination) == null) {
            return OtherTraffic.key(OtherTraffic.Kind.TCP_PORT, Math.min(source, destination));
        }
        return protocol == UDP
                        && protocols.ofUdp(source, destination) == null
                        && Header.ofUdpPort(destination) == Header.OTHER
                ? OtherTraffic.key(OtherTraffic.Kind.UDP_PORT, Math.min(source, destination))
                : -1;
    }

    private static int u16(byte[] data, int at) {
        return (data[at] & 0xff) << 8 | (data[at + 1] & 0xff);
    }

    private static long mac(byte[] data, int at) {
        return ByteWords.bigEndian64(data, at) >>> 16;
    }
}
