package org.trunkline.traffic.internal.records;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.RunListener;
import org.trunkline.api.format.TextFiles;

/** Opens a file of records as UTF-8. Its encoding is settled by its start, since it may be a pipe, or too long to read twice. */
final class RecordBytes {
    private static final int BUFFER = 1 << 16;
    private static final int MARK_LENGTH = 4;
    private static final Map<String, String> OTHER_CONTAINERS = Map.of(
            "PK\u0003\u0004", "a zip archive or a workbook",
            "BZh9", "packed with bzip2",
            "\u00FD7zX", "packed with xz",
            "(\u00B5/\u00FD", "packed with zstd",
            "\u00D0\u00CF\u0011\u00E0", "a workbook");

    private RecordBytes() {}

    static InputStream open(Path file, Path shown, Optional<Charset> encoding, RunListener listener)
            throws IOException {
        PushbackInputStream in = new PushbackInputStream(new AlwaysAvailable(Files.newInputStream(file)), MARK_LENGTH);
        try {
            byte[] mark = peek(in);
            if (mark.length > 1 && mark[0] == 0x1F && mark[1] == (byte) 0x8B) {
                in = new PushbackInputStream(new GZIPInputStream(in, BUFFER), MARK_LENGTH);
                mark = peek(in);
            }
            String container = OTHER_CONTAINERS.get(new String(mark, StandardCharsets.ISO_8859_1));
            if (container != null) {
                throw new BadInputException(
                        shown.toString(), "This is " + container + ".", "Give the records as text, plain or gzipped.");
            }
            byte[] start = in.readNBytes(BUFFER);
            Charset charset = TextFiles.charset(shown, start, encoding, listener);
            InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
            return charset.equals(StandardCharsets.UTF_8) ? whole : new AsUtf8(new InputStreamReader(whole, charset));
        } catch (IOException | BadInputException e) {
            in.close();
            throw e;
        }
    }

    private static byte[] peek(PushbackInputStream in) throws IOException {
        byte[] mark = in.readNBytes(MARK_LENGTH);
        in.unread(mark);
        return mark;
    }

    /** Gzip looks for a further member only if bytes are available, which a pipe cannot be asked. */
    private static final class AlwaysAvailable extends FilterInputStream {
        AlwaysAvailable(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }

    private static final class AsUtf8 extends InputStream {
        private final Reader text;
        private final char[] characters = new char[BUFFER];
        private byte[] bytes = {};
        private int position;

        AsUtf8(Reader text) {
            this.text = text;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (position == bytes.length) {
                int count = text.read(characters);
                if (count < 0) {
                    return -1;
                }
                bytes = new String(characters, 0, count).getBytes(StandardCharsets.UTF_8);
                position = 0;
            }
            int count = Math.min(length, bytes.length - position);
            System.arraycopy(bytes, position, target, offset, count);
            position += count;
            return count;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
