package org.mensura.core.internal.convert;

import org.mensura.api.ExactNumber;
import org.mensura.api.internal.Fma;
import org.mensura.api.internal.SplitScale;
import org.mensura.core.internal.number.ExtraPrecision;

/** A constant divided by the value, rounded once. */
final class ReciprocalConversion extends Conversion {
    private final double head;
    private final double tail;

    ReciprocalConversion(ExactNumber constant) {
        double[] parts = ExtraPrecision.expand(constant, 2);
        head = parts[0];
        tail = parts[1];
    }

    @Override
    public double applyAsDouble(double value) {
        double quotient = head / value;
        double corrected = quotient + (Fma.apply(-quotient, value, head) + tail) / value;
        return SplitScale.isAccurate(corrected) && Double.isFinite(corrected) ? corrected : quotient;
    }
}
