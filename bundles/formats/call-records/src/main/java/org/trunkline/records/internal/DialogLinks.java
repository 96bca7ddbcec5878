package org.trunkline.records.internal;

import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.api.traffic.RecordFile;

/**
 * Links Kamailio's record of a dialog to the transactions of its call, in a log that has both. They share no id, but the dialog
 * is logged just before or after the transaction that ends it.
 */
final class DialogLinks {
    /** Lines of other calls come between the two, but no more than the proxy has processes. A power of two. */
    private static final int REMEMBERED = 64;

    private static final long ROUNDING_MILLIS = 2_000;

    /** A failed dialog is timed by its start, and its transaction by the end of ringing. */
    private static final long LONGEST_RINGING_MILLIS = 180_000;

    /** A line that is so far behind the other kind's was not logged among them. */
    private static final long MOST_DELAY_MILLIS = 30_000;

    private final RecordFile file;
    private final boolean beginsWithTransactions;
    private final Endings dialogs = new Endings();
    private final Endings transactions = new Endings();
    private long lastMadeId;
    private boolean noted;

    DialogLinks(RecordFile file) {
        this.file = file;
        beginsWithTransactions = file.firstLines().stream().anyMatch(line -> line.contains("method="));
        lastMadeId = Cell.of(file.name()).hash();
    }

    /** Of a dialog, a BYE or a failed INVITE. */
    void link(Leg leg, boolean isDialog) {
        if (isDialog && leg.id() != 0) {
            return;
        }
        if (isDialog) {
            leg.withNetworkWideId(++lastMadeId);
        }
        boolean answered = leg.outcome() == CallOutcome.ANSWERED;
        // The numbers of a BYE may be reversed, or be those of a contact.
        long numbers = answered || leg.caller().isEmpty()
                ? 0
                : leg.called().hash(leg.caller().hash());
        long slack = answered ? ROUNDING_MILLIS : LONGEST_RINGING_MILLIS;
        long time = leg.release();
        long other = isDialog
                ? transactions.take(answered, numbers, time - ROUNDING_MILLIS, time + slack)
                : dialogs.take(answered, numbers, time - slack, time + ROUNDING_MILLIS);
        if (other == 0) {
            (isDialog ? dialogs : transactions).add(leg.id(), answered, numbers, time);
            if (answered && !noted) {
                noteUnlinked(leg, isDialog);
            }
        } else {
            leg.linkedTo(other);
        }
    }

    private void noteUnlinked(Leg leg, boolean isDialog) {
        String remedy = " Give the transactions alone, or add call_id=$ci to cdr_extra.";
        if ((isDialog ? transactions : dialogs).hasPassed(leg.release())) {
            noted = true;
            file.note(file.name()
                    + " has Kamailio's transactions and its dialogs for the same hours, but not in the order "
                    + "of their times. Their calls may count twice, and the loads be up to 100% too high." + remedy);
        } else if (isDialog && leg.caller().isEmpty() && transactions.count == 0 && !beginsWithTransactions) {
            noted = true;
            file.note("Kamailio's dialog records in " + file.name()
                    + " have no numbers and no Call-ID. If another file has "
                    + "their transactions, each call counts twice." + remedy);
        }
    }

    /** The latest lines of one kind that are not linked yet. */
    private static final class Endings {
        private final long[] ids = new long[REMEMBERED];
        private final boolean[] answered = new boolean[REMEMBERED];
        private final long[] numbers = new long[REMEMBERED];
        private final long[] times = new long[REMEMBERED];
        private long count;
        private long earliest = Long.MAX_VALUE;
        private long latest = Long.MIN_VALUE;

        boolean hasPassed(long time) {
            return time >= earliest && time + MOST_DELAY_MILLIS < latest;
        }

        void add(long id, boolean wasAnswered, long ofNumbers, long time) {
            int place = (int) count++ & (REMEMBERED - 1);
            ids[place] = id;
            answered[place] = wasAnswered;
            numbers[place] = ofNumbers;
            times[place] = time;
            earliest = Math.min(earliest, time);
            latest = Math.max(latest, time);
        }

        /** The id of the latest that fits, or 0. */
        long take(boolean wasAnswered, long ofNumbers, long from, long to) {
            for (long each = count - 1; each >= Math.max(0, count - REMEMBERED); each--) {
                int place = (int) each & (REMEMBERED - 1);
                long id = ids[place];
                boolean sameNumbers = numbers[place] == ofNumbers || numbers[place] == 0 || ofNumbers == 0;
                if (id != 0
                        && answered[place] == wasAnswered
                        && sameNumbers
                        && times[place] >= from
                        && times[place] <= to) {
                    ids[place] = 0;
                    return id;
                }
            }
            return 0;
        }
    }
}
