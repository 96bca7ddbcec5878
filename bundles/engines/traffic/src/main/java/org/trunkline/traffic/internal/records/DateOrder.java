package org.trunkline.traffic.internal.records;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;

/** Whether 02/03/2026 is in March or in February. */
public enum DateOrder {
    DMY,
    MDY;

    private static final Pattern DATE =
            Pattern.compile("(?<![\\w/.-])(\\d\\d?)([/-])(\\d\\d?)\\2(?:\\d{4}|\\d\\d)(?![\\d/.-])");

    /** As the file's first date with a day past the 12th shows. A pipe cannot be read twice, and shows nothing. */
    static Optional<DateOrder> shownBy(Path file, Path shown, Optional<Charset> encoding, Run run) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (RowScanner rows =
                new RowScanner(shown.toString(), RecordBytes.open(file, shown, encoding, RunListener.SILENT))) {
            return shownBy(rows, run);
        }
    }

    static Optional<DateOrder> shownBy(RowScanner rows, Run run) throws IOException {
        while (rows.next()) {
            run.throwIfCancelled();
            Matcher date = DATE.matcher(rows.line().toString());
            while (date.find()) {
                boolean dayFirst = Integer.parseInt(date.group(1)) > 12;
                if (dayFirst != Integer.parseInt(date.group(3)) > 12) {
                    return Optional.of(dayFirst ? DMY : MDY);
                }
            }
        }
        return Optional.empty();
    }
}
