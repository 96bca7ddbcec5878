package org.trunkline.api.format;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.RunListener;

/**
 * The one place where users' files become text, so that every format takes the same encodings. Sound Unicode is read as such.
 * For other text the user names the encoding, or else juniversalchardet guesses it, with a warning.
 */
public final class TextFiles {

    /** Enough names to judge a code page by. The detector takes time in proportion. */
    private static final int SAMPLE_BYTES = 1 << 16;

    private static final int LONGEST_CHARACTER = 4;
    private static final Pattern WORD_BEYOND_ASCII =
            Pattern.compile("[A-Za-z]{0,15}\\P{ASCII}[A-Za-z\\P{ASCII}]{0,15}");

    private TextFiles() {}

    /** A file's bytes, unless there are more than the limit. */
    public static byte[] bytes(Path file) throws IOException {
        if (Files.size(file) <= Limits.FILE_BYTES) {
            // Bounded as it is read, since a pipe has no size to ask for. That takes twice the memory.
            try (InputStream in = Files.newInputStream(file)) {
                byte[] content =
                        Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(Limits.FILE_BYTES + 1);
                if (content.length <= Limits.FILE_BYTES) {
                    return content;
                }
            }
        }
        throw tooLarge(file);
    }

    /** Says in a user's words why a file could not be read. */
    public static BadInputException unreadable(Path source, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new BadInputException(
                    source.toString(), "There is no such file.", "Check the name and the working directory.");
        }
        if (cause instanceof AccessDeniedException denied) {
            return new BadInputException(
                    String.valueOf(denied.getFile()), "You may not read this file.", "Check its permissions.");
        }
        return new BadInputException(
                source.toString(), "The file cannot be read: " + cause.getMessage() + ".", "Check it and try again.");
    }

    /** The refusal of a file or folder that is past {@link Limits#FILE_BYTES}. */
    public static BadInputException tooLarge(Path source) {
        return new BadInputException(
                source.toString(),
                "This is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB.",
                "Check that it is the right file.");
    }

    /** A file's text, without a byte-order mark. */
    public static String read(Path file, Optional<Charset> encoding, RunListener listener) throws IOException {
        return read(file, bytes(file), encoding, listener);
    }

    /** The text of a file's content, or of a part of an archive. */
    public static String read(Path file, byte[] content, Optional<Charset> encoding, RunListener listener) {
        return Objects.requireNonNull(
                read(file, Map.of(file, content), encoding, listener).get(file));
    }

    /** The texts of files that were saved together. They share a code page, or a name could come out in two ways. */
    public static Map<Path, String> read(
            Path folder, Map<Path, byte[]> contents, Optional<Charset> encoding, RunListener listener) {
        Map<Path, byte[]> others = new LinkedHashMap<>(contents);
        others.values().removeIf(content -> fits(content, unicodeForm(content)));
        others.forEach(TextFiles::requireText);
        Path source = others.size() == 1 ? others.keySet().iterator().next() : folder;
        Charset codePage = others.isEmpty()
                ? StandardCharsets.UTF_8
                : encoding.orElseGet(() -> guess(source, others.values(), listener));
        Map<Path, String> texts = new LinkedHashMap<>();
        contents.forEach((file, content) ->
                texts.put(file, decode(file, content, others.containsKey(file) ? codePage : unicodeForm(content))));
        return texts;
    }

    /** The encoding of a stream that is too long to hold, by its first bytes, which may end within a character. */
    public static Charset charset(Path file, byte[] start, Optional<Charset> encoding, RunListener listener) {
        Charset form = unicodeForm(start);
        if (!form.equals(StandardCharsets.UTF_8) || markLength(start) > 0) {
            return form;
        }
        return encoding.orElseGet(() -> soundLength(start, form) > start.length - LONGEST_CHARACTER
                ? form
                : guess(file, List.of(start), listener));
    }

    /** Gives a file's text as often as asked, without ever holding all of it as characters. */
    public static Supplier<Reader> readers(Path file, Optional<Charset> encoding, RunListener listener)
            throws IOException {
        byte[] content = bytes(file);
        Charset charset = unicodeForm(content);
        if (!charset.equals(StandardCharsets.UTF_8) || !fits(content, charset)) {
            String text = read(file, content, encoding, listener);
            return () -> new StringReader(text);
        }
        int mark = markLength(content);
        return () -> new InputStreamReader(new ByteArrayInputStream(content, mark, content.length - mark), charset);
    }

    /** The text, if the bytes are sound UTF-8, UTF-16 or UTF-32. */
    public static Optional<String> unicode(byte[] content) {
        return strictly(content, unicodeForm(content));
    }

    /** The beginning of a file, decoded well enough to tell its format. */
    public static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(1 << 16);
            return withoutMark(new String(content, unicodeForm(content)));
        }
    }

    /**
     * The code page that text which is not Unicode seems to be in. The listener is told, since it is a guess.
     *
     * @deprecated {@link #read} and {@link #charset} also settle whether a guess is needed
     */
    @Deprecated(since = "0.3.0")
    public static Charset codePage(Path source, byte[] content, RunListener listener) {
        requireText(source, content);
        return guess(source, List.of(content), listener);
    }

    private static Charset guess(Path source, Collection<byte[]> contents, RunListener listener) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        for (byte[] content : contents) {
            int line = soundLength(content, StandardCharsets.UTF_8);
            while (line > 0 && content[line - 1] != '\n' && content[line - 1] != '\r') {
                line--;
            }
            sample.write(content, line, Math.min(SAMPLE_BYTES, content.length - line));
            sample.write('\n');
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample.toByteArray());
        detector.dataEnd();
        // It names none where there are only no-break spaces to go by.
        Charset charset = Charset.forName(Optional.ofNullable(detector.getDetectedCharset())
                .filter(Charset::isSupported)
                .orElse("windows-1252"));
        Matcher word = WORD_BEYOND_ASCII.matcher(sample.toString(charset));
        listener.warning(source + ": The text is not UTF-8, and was read as " + charset.name()
                + (word.find() ? ", which gives \"" + word.group() + "\"" : "")
                + ". If that is wrong, give --encoding, such as windows-1250 for Central European text.");
        return charset;
    }

    private static void requireText(Path source, byte[] content) {
        if (IntStream.range(0, content.length).anyMatch(at -> content[at] == 0)) {
            throw new BadInputException(
                    source.toString(), "This is not text, or it is cut short.", "Save it again, as UTF-8.");
        }
    }

    /** The text in a given encoding, which it must fit. */
    public static String decode(Path file, byte[] content, Charset charset) {
        return strictly(content, charset)
                .orElseThrow(() -> new BadInputException(
                        file.toString(),
                        "The text is not in the encoding " + charset.name() + ".",
                        "Name the right one with --encoding, or save the file as UTF-8."));
    }

    private static Optional<String> strictly(byte[] content, Charset charset) {
        return fits(content, charset) ? Optional.of(withoutMark(new String(content, charset))) : Optional.empty();
    }

    private static boolean fits(byte[] content, Charset charset) {
        return soundLength(content, charset) == content.length;
    }

    /** The number of bytes before the first that is no character. */
    private static int soundLength(byte[] content, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(content);
        CharBuffer out = CharBuffer.allocate(1 << 13);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(in, out.clear(), true);
        }
        return in.position();
    }

    /** Of UTF-8's byte-order mark. */
    private static int markLength(byte[] content) {
        return new String(content, 0, Math.min(3, content.length), StandardCharsets.UTF_8).equals("\uFEFF") ? 3 : 0;
    }

    private static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Told by the byte-order mark, or else by where the zeros of the first, ASCII, character fall. Four bytes are enough. */
    public static Charset unicodeForm(byte[] content) {
        if (content.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = Byte.toUnsignedInt(content[0]) << 8 | Byte.toUnsignedInt(content[1]);
        if (first == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (first == 0xFFFE || content[1] == 0) {
            boolean wide = content.length >= 4 && content[2] == 0 && content[3] == 0;
            return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return first == 0xFEFF || content[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
