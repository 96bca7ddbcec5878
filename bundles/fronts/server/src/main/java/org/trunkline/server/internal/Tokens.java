package org.trunkline.server.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.trunkline.api.BadInputException;

/** The two secrets, made at the first start and kept in files that only their owner can read. */
record Tokens(String planner, String operator, Path operatorFile) {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Pattern FIT = Pattern.compile("[A-Za-z0-9_-]{32,256}");

    static Tokens in(DataFolder folder) {
        Path operatorFile = folder.path().resolve("operator.token");
        try {
            Tokens tokens = new Tokens(
                    keep(folder, folder.path().resolve("planner.token")), keep(folder, operatorFile), operatorFile);
            if (tokens.planner.equals(tokens.operator)) {
                throw new BadInputException(
                        operatorFile.toString(),
                        "This is the planners' token too.",
                        "Delete the file to have a new one made.");
            }
            return tokens;
        } catch (IOException e) {
            throw folder.unusable(e);
        }
    }

    static String secret() {
        byte[] secret = new byte[24];
        RANDOM.nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    private static String keep(DataFolder folder, Path file) throws IOException {
        if (!Files.exists(file)) {

            Path draft = Files.createTempFile(folder.path(), ".token", "", folder.permissions("rw-------"));
            Files.writeString(draft, secret() + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } else if (folder.isPosix()
                && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                        .endsWith("------")) {
            // A copy or a restore may have opened it up.
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        }
        String token = Files.readString(file, StandardCharsets.ISO_8859_1).strip();
        if (!FIT.matcher(token).matches()) {
            throw new BadInputException(
                    file.toString(),
                    "This is no token of 32 or more letters and digits.",
                    "Delete the file to have a new one made.");
        }
        return token;
    }

    Role roleOf(String token) {
        if (same(token, operator)) {
            return Role.OPERATOR;
        }
        return same(token, planner) ? Role.PLANNER : Role.ANYONE;
    }

    /** In a time that tells nothing of the secret. */
    private static boolean same(String given, String secret) {
        return MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }
}
