package ldplint.internal.capture;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Reads a large file on a thread of its own, a few blocks ahead, so that the kernel's copying is done on another core. */
final class ReadAhead extends BlockStream implements Runnable {
    /** Below this size the thread does not pay. */
    static final long WORTHWHILE = 256 << 20;

    private static final int BLOCK = 1 << 20;
    private static final int BLOCKS = 4;

    /** Some AMD processors copy six times slower to an address just past the start of a page, where Java puts a buffer. */
    private static final int PAGE = 4096;

    /** Java's own blocking queues bring in twenty classes, which slows the start. */
    private static final class Blocks {
        private final ArrayDeque<ByteBuffer> queue = new ArrayDeque<>();

        synchronized void add(ByteBuffer block) {
            queue.add(block);
            notifyAll();
        }

        synchronized ByteBuffer take() throws InterruptedException {
            while (queue.isEmpty()) {
                wait();
            }
            return queue.remove();
        }
    }

    private final FileChannel file;
    private final Blocks empty = new Blocks();
    private final Blocks full = new Blocks();
    private final Thread reader = new Thread(this, "read-ahead");
    private volatile @Nullable IOException failure;
    private @Nullable ByteBuffer current;

    private ReadAhead(FileChannel file) {
        this.file = file;
    }

    static ReadAhead of(Path path) throws IOException {
        ReadAhead stream = new ReadAhead(FileChannel.open(path));
        stream.reader.setDaemon(true);
        stream.reader.start();
        return stream;
    }

    /** A block without bytes marks the end, or a failure. */
    @Override
    public void run() {
        try {
            for (long count = 0; ; count++) {
                ByteBuffer block = count < BLOCKS ? newBlock() : empty.take().clear();
                if (file.read(block) <= 0) {
                    return;
                }
                full.add(block.flip());
            }
        } catch (IOException e) {
            failure = e;
        } catch (RuntimeException | Error e) {
            failure = new IOException(e.toString(), e);
        } catch (InterruptedException closed) {
            // Nobody reads any more.
        } finally {
            full.add(ByteBuffer.allocate(0));
        }
    }

    private static ByteBuffer newBlock() {
        return ByteBuffer.allocateDirect(BLOCK + PAGE).alignedSlice(PAGE).slice(0, BLOCK);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        ByteBuffer block = current;
        if (block == null || (!block.hasRemaining() && block.limit() > 0)) {
            block = next(block);
        }
        IOException failed = failure;
        if (block.limit() == 0 && failed != null) {
            throw failed;
        }
        int count = Math.min(length, block.remaining());
        block.get(into, offset, count);
        return block.limit() == 0 ? -1 : count;
    }

    private ByteBuffer next(@Nullable ByteBuffer spent) throws InterruptedIOException {
        if (spent != null) {
            empty.add(spent);
        }
        current = null;
        try {
            ByteBuffer block = full.take();
            current = block;
            return block;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    @Override
    public void close() throws IOException {
        reader.interrupt();
        file.close();
    }
}
