package org.trunkline.traffic.internal.records;

/**
 * How one file tells the time.
 *
 * @param name fit to be shown
 * @param isAssumed whether its times name no zone, and {@code --records-zone} gave it none
 * @param isToTheMinute whether its starts lack seconds
 */
public record FileClock(String name, boolean isAssumed, boolean isToTheMinute) {}
