package org.mensura.core.internal.check;

import org.mensura.api.Dimension;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.api.internal.Insider;

/** Holds the way into the API's classes as a constant, so that the JIT leaves nothing of it. */
public final class Api {
    public static final Insider<Unit<?>, Dimension, UnitException> INSIDER =
            Insider.<Unit<?>, Dimension, UnitException>of(Unit.ONE);

    private Api() {}
}
