package ldplint.internal.capture;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A window that slides over a stream, so that records are read in place. A failure of the stream is held back until
 * every byte before it has been used. As a stream itself, it feeds a decompressor.
 */
final class ByteWindow extends InputStream {
    /** The largest record or block. Capture tools stop at 256 KiB a frame. */
    static final int RECORD_LIMIT = 16 << 20;

    private final InputStream in;
    private final boolean readsAhead;
    private byte[] bytes;
    private int position;
    private int limit;
    private long dropped;
    private boolean bigEndian;
    private boolean ended;
    private @Nullable IOException failure;

    /** @param readsAhead false for a decompressor, which loses all that a call has produced when the call fails */
    ByteWindow(InputStream in, int size, boolean readsAhead) {
        this.in = in;
        this.bytes = new byte[size];
        this.readsAhead = readsAhead;
    }

    /** Brings the next {@code count} bytes into the window, or as many as there are. */
    boolean has(int count) {
        return limit - position >= count || fill(count);
    }

    private boolean fill(int count) {
        if (ended) {
            return false;
        }
        byte[] target =
                count > bytes.length ? new byte[Math.max(count, Math.min(2 * bytes.length, RECORD_LIMIT))] : bytes;
        System.arraycopy(bytes, position, target, 0, limit - position);
        bytes = target;
        dropped += position;
        limit -= position;
        position = 0;
        try {
            while (limit < count && !ended) {
                int read = in.read(bytes, limit, (readsAhead ? bytes.length : count) - limit);
                ended = read < 0;
                limit += Math.max(read, 0);
            }
        } catch (IOException e) {
            ended = true;
            failure = e;
        } catch (Streaming.OutputFailure e) {
            throw e;
        } catch (RuntimeException e) {
            // Decompressors do not turn all bad input into an IOException.
            ended = true;
            failure = new IOException("invalid data", e);
        }
        return limit >= count;
    }

    /** Up to {@code count} of the next bytes, which stay unread. */
    byte[] peek(int count) {
        has(count);
        return Arrays.copyOfRange(bytes, position, position + Math.min(count, remaining()));
    }

    byte[] bytes() {
        return bytes;
    }

    int position() {
        return position;
    }

    int remaining() {
        return limit - position;
    }

    /** How far into the stream the position is. */
    long offset() {
        return dropped + position;
    }

    void advance(int count) {
        position += count;
    }

    @Nullable
    IOException failure() {
        return failure;
    }

    boolean isAtCleanEnd() {
        return !has(1) && failure == null;
    }

    void setBigEndian(boolean bigEndian) {
        this.bigEndian = bigEndian;
    }

    int u8(int at) {
        return bytes[position + at] & 0xff;
    }

    int u16(int at) {
        return bigEndian ? u8(at) << 8 | u8(at + 1) : u8(at + 1) << 8 | u8(at);
    }

    int i32(int at) {
        int value = littleEndian(at);
        return bigEndian ? Integer.reverseBytes(value) : value;
    }

    long u32(int at) {
        return Integer.toUnsignedLong(i32(at));
    }

    /** Two 32-bit numbers at once: the first in the lower half, and the second in the upper. */
    long pair(int at) {
        long both = ByteWords.littleEndian64(bytes, position + at);
        return bigEndian ? Long.rotateLeft(Long.reverseBytes(both), 32) : both;
    }

    long i64(int at) {
        return bigEndian ? u32(at) << 32 | u32(at + 4) : u32(at + 4) << 32 | u32(at);
    }

    /** Four bytes whatever the byte order that is set, for telling that order. */
    int littleEndian(int at) {
        return ByteWords.littleEndian32(bytes, position + at);
    }

    @Override
    public int read() throws IOException {
        return has(1) ? bytes[position++] & 0xff : end();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (length > 0 && !hasAny(length)) {
            return end();
        }
        int count = Math.min(length, remaining());
        System.arraycopy(bytes, position, into, offset, count);
        position += count;
        return count;
    }

    /** Whether a read of this length would get a byte. */
    private boolean hasAny(int length) {
        return remaining() > 0 || has(readsAhead ? 1 : Math.min(length, 512)) || remaining() > 0;
    }

    private int end() throws IOException {
        if (failure != null) {
            throw failure;
        }
        return -1;
    }

    @Override
    public int available() {
        return remaining();
    }

    /** The same bytes as a stream that takes a failure for the end. {@link #failure()} tells them apart. */
    InputStream untilFailure() {
        return new FilterInputStream(this) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return hasAny(length) ? in.read(into, offset, length) : -1;
            }
        };
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
