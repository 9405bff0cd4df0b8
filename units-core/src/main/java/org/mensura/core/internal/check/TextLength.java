package org.mensura.core.internal.check;

import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.core.internal.platform.Limits;

/** The limit on the length of a text that is to be read. */
public final class TextLength {
    private TextLength() {}

    /** Refuses a text that is too long, and points at its first character too many. */
    public static void require(String subject, String text) {
        int most = Limits.TEXT_LENGTH;
        if (text.length() > most) {
            throw new UnitException(ErrorKind.LIMIT, Limits.exceeded(subject, most, "characters"))
                    .at(text.substring(0, most + 1), most, most + 1);
        }
    }
}
