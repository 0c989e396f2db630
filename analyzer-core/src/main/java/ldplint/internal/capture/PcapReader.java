package ldplint.internal.capture;

/** The pcap format, in both byte orders, with micro- or nanoseconds, and in Kuznetzov's modified form. */
final class PcapReader implements FrameReader {
    private static final int MICROSECONDS = 0xa1b2c3d4;
    private static final int NANOSECONDS = 0xa1b23c4d;
    static final int MODIFIED = 0xa1b2cd34;
    private static final int FILE_HEADER = 24;
    private static final long SECOND = 1_000_000_000;

    private final ByteWindow in;
    private CaptureInterface captureInterface;
    private int recordHeader;
    private int tick;
    private long number;

    PcapReader(ByteWindow in) throws Damage {
        this.in = in;
        captureInterface = readFileHeader();
    }

    static boolean startsAt(ByteWindow in) {
        return in.has(4) && (isMagic(in.littleEndian(0)) || isMagic(Integer.reverseBytes(in.littleEndian(0))));
    }

    private static boolean isMagic(int word) {
        return word == MICROSECONDS || word == NANOSECONDS || word == MODIFIED;
    }

    private CaptureInterface readFileHeader() throws Damage {
        if (!in.has(FILE_HEADER)) {
            throw Damage.cutIn("the file header");
        }
        in.setBigEndian(!isMagic(in.littleEndian(0)));
        tick = in.i32(0) == NANOSECONDS ? 1 : 1000;
        recordHeader = in.i32(0) == MODIFIED ? 24 : 16;
        // The upper half tells of a trailing FCS, which the IP length leaves out anyway.
        int linkType = in.i32(20) & 0xffff;
        in.advance(FILE_HEADER);
        return CaptureInterface.unnamed(linkType);
    }

    @Override
    public boolean next(Frame frame) throws Damage {
        if ((!in.has(recordHeader) || isVersion(in.littleEndian(4))) && !findRecord()) {
            return false;
        }
        long stamp = in.pair(0);
        long lengths = in.pair(8);
        long fraction = (stamp >>> 32) * tick;
        long captured = lengths & 0xffffffffL;
        long wire = lengths >>> 32;
        if ((captured | wire) > ByteWindow.RECORD_LIMIT || wire == 0 || fraction > SECOND) {
            checkRecord(fraction, captured, wire);
        }
        long time = (stamp & 0xffffffffL) * SECOND + fraction;
        int length = recordHeader + (int) captured;
        if (!in.has(length)) {
            throw Damage.cutIn("a record");
        }
        frame.hold(captureInterface, in.bytes(), in.position() + recordHeader, (int) captured, (int) wire);
        frame.stamp(++number, time, true);
        in.advance(length);
        return true;
    }

    /** Steps over the header of each file that was joined to this one with cat. Returns false at the end. */
    private boolean findRecord() throws Damage {
        while (in.has(16) && isVersion(in.littleEndian(4)) && startsAt(in)) {
            captureInterface = readFileHeader();
        }
        if (!in.has(recordHeader) && !in.isAtCleanEnd()) {
            throw Damage.cutIn("a record");
        }
        return in.has(recordHeader);
    }

    /** Version 2.4, in either byte order. */
    private static boolean isVersion(int word) {
        return word == 0x00040002 || word == 0x04000200;
    }

    private void checkRecord(long fraction, long captured, long wire) throws Damage {
        if (captured > ByteWindow.RECORD_LIMIT) {
            throw Damage.oversized("a record", captured);
        }
        if (captured == 0 && wire == 0 && in.i32(0) == 0) {
            throw Damage.corrupt("there are zeros where a record should start");
        }
        // Sloppy writers get the fraction or the wire length a little wrong, but not both.
        if (wire > ByteWindow.RECORD_LIMIT || (fraction > SECOND && captured != wire)) {
            throw Damage.corrupt("a record has an impossible time or length");
        }
    }
}
