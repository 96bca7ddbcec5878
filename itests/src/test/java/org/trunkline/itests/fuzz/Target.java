package org.trunkline.itests.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A parser of ours, with the way to make a damaged input for it. Its seeds and its words are in a folder of its name. */
enum Target {
    WORKBOOKS {
        @Override
        Input input(List<Path> seeds, Mutator mutator, Path folder) throws IOException {
            ByteArrayOutputStream book = new ByteArrayOutputStream();
            try (ZipFile seed = new ZipFile(mutator.any(seeds).toFile());
                    ZipOutputStream zip = new ZipOutputStream(book)) {
                zip.setLevel(1);
                ZipEntry victim = mutator.any(seed.stream()
                        .filter(part -> !part.getName().startsWith("docProps"))
                        .toList());
                for (ZipEntry part : seed.stream().toList()) {
                    String xml = new String(seed.getInputStream(part).readAllBytes(), StandardCharsets.ISO_8859_1);
                    if (part.getName().equals(victim.getName())) {
                        xml = xml.contains("<v>") && mutator.oneIn(2)
                                ? mutator.replaced(xml, STORED, "<f>" + mutator.mutated(mutator.any(FORMULAS)) + "</f>")
                                : mutator.mutated(xml);
                    }
                    zip.putNextEntry(new ZipEntry(part.getName()));
                    zip.write(xml.getBytes(StandardCharsets.ISO_8859_1));
                }
            }
            String packed = book.toString(StandardCharsets.ISO_8859_1);
            return new Input(
                    "convert", write(folder, "book.xlsx", mutator.oneIn(10) ? mutator.mutated(packed) : packed));
        }
    },
    RECORDS {
        @Override
        Input input(List<Path> seeds, Mutator mutator, Path folder) throws IOException {
            return traffic(write(folder, "records", mutator.mutated(read(mutator.any(seeds)))), mutator);
        }
    },
    UNITS {
        @Override
        Input input(List<Path> seeds, Mutator mutator, Path folder) throws IOException {
            Path victim = mutator.any(seeds);
            for (Path seed : seeds) {
                String table = read(seed);
                if (seed.equals(victim)) {
                    String unit =
                            mutator.mutated(mutator.any(List.of("km", "1000 min/day", "k EUR per E1", "5 %", "")));
                    table = mutator.replaced(table, UNIT, unit.replaceAll("[;\"\r\n]", " "));
                }
                write(folder, seed.getFileName().toString(), table);
            }
            return new Input("convert", folder);
        }
    },
    DATES {
        @Override
        Input input(List<Path> seeds, Mutator mutator, Path folder) throws IOException {
            String spelling = mutator.any(read(mutator.any(seeds)).lines().toList());
            boolean ends = mutator.oneIn(2);
            StringBuilder table = new StringBuilder("start\t" + (ends ? "end" : "duration") + "\tcaller\tcalled\n");
            for (int row = 0; row < 4; row++) {
                String length = ends ? spelling : mutator.any(List.of("60", "0:01:30", "1m 30s", "PT90S", "1,5"));
                table.append(mutator.oneIn(2) ? mutator.mutated(spelling) : spelling)
                        .append('\t')
                        .append(mutator.oneIn(4) ? mutator.mutated(length) : length)
                        .append("\t100\t20" + row + "\n");
            }
            return traffic(write(folder, "records", table.toString()), mutator);
        }
    },
    GML,
    SNDLIB;

    private static final Pattern STORED = Pattern.compile("<v>[^<]*+</v>");

    /** In the seeds of units, what stands in brackets or after a number. */
    private static final Pattern UNIT = Pattern.compile("(?<=\\()[^)]++|(?<=\\d )[^;\\n]++");

    private static final List<String> FORMULAS =
            List.of("SUM(A1:D9)", "ROUND(C2*1.5,2)", "-2^2+(D3/4)%", "'links'!$D$2", "MAX(demands!C2:D4,SQRT(4))");

    /** A job with the file that it reads, and its options as names and values in turn. */
    record Input(String job, Path file, List<String> options) {
        Input(String job, Path file) {
            this(job, file, List.of());
        }
    }

    Input input(List<Path> seeds, Mutator mutator, Path folder) throws IOException {
        return new Input(
                "import",
                write(folder, "network", mutator.mutated(read(mutator.any(seeds)))),
                mutator.any(List.of(
                        List.of(), List.of("largest-part", "true"), List.of("home", "true", "top-switches", "2"))));
    }

    String folderName() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<Path> seeds(Path corpus) throws IOException {
        try (Stream<Path> files = Files.list(corpus.resolve(folderName()))) {
            return files.filter(file -> !file.endsWith("words")).sorted().toList();
        }
    }

    private static Input traffic(Path file, Mutator mutator) {
        return new Input(
                "traffic",
                file,
                mutator.any(List.of(
                        List.of("days", "all"),
                        List.of("zone", "Europe/Madrid", "dates", "dmy"),
                        List.of("zone", "Australia/Lord_Howe", "dates", "mdy", "days", "all"))));
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    private static Path write(Path folder, String name, String bytes) throws IOException {
        return Files.writeString(folder.resolve(name), bytes, StandardCharsets.ISO_8859_1);
    }
}
