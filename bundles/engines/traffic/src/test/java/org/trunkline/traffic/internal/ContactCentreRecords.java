package org.trunkline.traffic.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/**
 * A week of a contact centre's calls, none of them refused. It needs only the JDK: {@code java ContactCentreRecords.java FILE}
 * writes the records of examples/contact-centre.
 */
final class ContactCentreRecords {
    private static final LocalDateTime MONDAY = LocalDateTime.of(2026, 3, 2, 0, 0);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);
    private static final int OPENING_HOUR = 8;
    private static final int HOLDING_SECONDS = 300;
    private static final int RINGING_SECONDS = 20;
    private static final double UNANSWERED_OUT = 0.25;

    // Shares of the peak load: from Monday on, and in each hour from the opening.
    private static final double[] DAYS = {1.1, 1, 1, 0.95, 0.95, 0.3, 0.1};
    private static final double[] HOURS_IN = {0.3, 0.7, 1, 0.85, 0.6, 0.5, 0.6, 0.6, 0.55, 0.4};
    private static final double[] HOURS_OUT = {0.1, 0.3, 0.5, 0.5, 0.4, 0.4, 0.7, 0.8, 1, 0.6};

    private final Random random = new Random(1);
    private final List<String> rows = new ArrayList<>();
    private long secondsAnsweredOut;

    ContactCentreRecords() {
        add("lis-alder-in", true, 12);
        add("por-alder-in", true, 6);
        add("lis-alder-out", false, 6);
        add("lis-birch-out", false, 2);
        add("por-alder-out", false, 4);
        Collections.sort(rows);
    }

    /** Poisson arrivals, whose answered calls offer so many erlangs at the peak. */
    private void add(String trunk, boolean isIn, double peakErlangs) {
        double[] hours = isIn ? HOURS_IN : HOURS_OUT;
        double answeredShare = isIn ? 1 : 1 - UNANSWERED_OUT;
        for (int day = 0; day < DAYS.length; day++) {
            for (int hour = 0; hour < hours.length; hour++) {
                double apart = HOLDING_SECONDS * answeredShare / (peakErlangs * DAYS[day] * hours[hour]);
                LocalDateTime start = MONDAY.plusDays(day).plusHours(OPENING_HOUR + hour);
                for (double second = exponential(apart); second < 3600; second += exponential(apart)) {
                    addCall(start.plusSeconds((long) second), trunk, isIn, random.nextDouble() < answeredShare);
                }
            }
        }
    }

    private void addCall(LocalDateTime start, String trunk, boolean isIn, boolean isAnswered) {
        long seconds = isAnswered ? 1 + (long) exponential(HOLDING_SECONDS) : RINGING_SECONDS;
        secondsAnsweredOut += isAnswered && !isIn ? seconds : 0;
        String customer = "9995" + (100_000 + random.nextInt(900_000));
        String extension = String.valueOf(200 + random.nextInt(60));
        rows.add(String.join(
                ",",
                TIME.format(start),
                String.valueOf(seconds),
                isIn ? customer : extension,
                isIn ? extension : customer,
                isIn ? trunk : "",
                isIn ? "" : trunk,
                isAnswered ? "ANSWERED" : "NO ANSWER"));
    }

    private double exponential(double mean) {
        return -mean * StrictMath.log(1 - random.nextDouble());
    }

    String table() {
        return "start,duration,caller,called,in trunk,out trunk,outcome\n" + String.join("\n", rows) + "\n";
    }

    double minutesAnsweredOut() {
        return secondsAnsweredOut / 60.0;
    }

    public static void main(String[] arguments) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(Path.of(arguments[0])))) {
            out.write(new ContactCentreRecords().table().getBytes(StandardCharsets.UTF_8));
        }
    }
}
