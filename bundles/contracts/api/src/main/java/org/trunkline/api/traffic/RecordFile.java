package org.trunkline.api.traffic;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/** An open file of call records. Blank rows are passed over everywhere. */
@ProviderType
public interface RecordFile {

    /** As the user named it. */
    String name();

    /** The cells of the first rows. */
    List<List<String>> firstRows();

    /** The first lines, whole. */
    List<String> firstLines();

    /** What the user gave with {@code --columns}: for a role such as "start", a heading or a number from 1. */
    Map<String, String> namedColumns();

    /** What the user gave with {@code --outcomes}: for a value in the records, what it means. */
    Map<String, CallOutcome> namedOutcomes();

    /** Counts a row whose outcome the format does not understand. The user is told of such values, and how to explain them. */
    void countUnknownOutcome(Cell value);

    /** Tells the user what limits the figures from this file. Equal notes are shown once. */
    void note(String text);

    /** Hands over every row from the first, headings included, and takes what it holds. */
    void forEachRow(Function<Row, RowContent> reader) throws IOException;
}
