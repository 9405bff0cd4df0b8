package org.mensura.core.internal.check;

import java.util.function.Supplier;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.api.internal.DeferredRefusals;

/** Makes refusals that are cheap to throw away, for callers that only test whether a text or a unit fits. */
public final class Refusal {
    private static final DeferredRefusals<ErrorKind, UnitException> FACTORY =
            DeferredRefusals.get(new UnitException(ErrorKind.SYNTAX, ""));

    private Refusal() {}

    /** Returns a refusal whose reason and hint are those of another, which is made only if someone asks for them. */
    public static UnitException deferred(ErrorKind kind, Supplier<UnitException> words) {
        return FACTORY.create(kind, words);
    }
}
