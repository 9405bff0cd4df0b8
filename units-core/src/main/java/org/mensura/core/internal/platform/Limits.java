package org.mensura.core.internal.platform;

import java.util.Locale;

/** The size limits on text, each stated once for every module. Those on numbers are in {@code NumberLimits}. */
public final class Limits {
    /** Characters in an expression, a code or a number. */
    public static final int TEXT_LENGTH = 10_000;
    /** Levels of brackets, powers and roots. */
    public static final int NESTING = 100;
    /** Different units, or dimensions, in one product. */
    public static final int FACTORS = 64;
    /** Digits that a format can be asked for. */
    public static final int SHOWN_DIGITS = 1000;
    /** Megabytes in a definitions file. */
    public static final int DEFINITIONS_MEGABYTES = 10;

    private Limits() {}

    /** Returns the reason "an expression has at most 10,000 characters". */
    public static String exceeded(String subject, int limit, String counted) {
        return subject + " has at most " + written(limit) + " " + counted;
    }

    public static String written(int limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }
}
