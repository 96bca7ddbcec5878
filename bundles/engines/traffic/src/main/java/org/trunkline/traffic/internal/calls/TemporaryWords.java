package org.trunkline.traffic.internal.calls;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.trunkline.api.BadInputException;
import org.trunkline.api.CancelledException;

/** A temporary file of 64-bit words, which on Unix has no name. */
final class TemporaryWords implements AutoCloseable {
    private final FileChannel file;
    private final ByteBuffer bytes;
    private final LongBuffer words;

    /** No more than so many words are written or read at once. */
    TemporaryWords(int blockLength) {
        bytes = ByteBuffer.allocateDirect(Long.BYTES * blockLength).order(ByteOrder.nativeOrder());
        words = bytes.asLongBuffer();
        try {
            file = FileChannel.open(
                    Files.createTempFile("trunkline-calls", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void append(long[] source, int length) {
        words.put(0, source, 0, length);
        bytes.clear().limit(Long.BYTES * length);
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void read(long position, long[] target, int length) {
        bytes.clear().limit(Long.BYTES * length);
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, Long.BYTES * position + bytes.position()) < 0) {
                    throw new EOFException("it is cut short");
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        words.get(0, target, 0, length);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static RuntimeException failure(IOException cause) {
        if (cause instanceof ClosedByInterruptException) {
            return new CancelledException();
        }
        // The message of a FileSystemException has the path, which on a server is nobody's business.
        String reason = cause instanceof FileSystemException named
                ? Objects.requireNonNullElse(named.getReason(), "its folder is missing or closed")
                : cause.getMessage();
        return new BadInputException(
                "java.io.tmpdir",
                "The temporary file for sorting calls cannot be used: " + reason + ".",
                "Free 72 bytes for each record there, or name another folder in TRUNKLINE_OPTS=-Djava.io.tmpdir=DIR.");
    }
}
