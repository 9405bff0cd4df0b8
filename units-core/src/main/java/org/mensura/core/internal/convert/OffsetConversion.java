package org.mensura.core.internal.convert;

import org.mensura.api.ExactNumber;
import org.mensura.api.internal.Fma;
import org.mensura.api.internal.SplitScale;
import org.mensura.core.internal.number.ExtraPrecision;

/**
 * A conversion by a factor and an offset, computed as {@code factor · (x - zero)}.
 *
 * <p>The zero is held in three doubles, so the subtraction stays accurate even where it cancels all of x's digits.
 */
class OffsetConversion extends Conversion {
    private final ExactNumber factor;
    private final ExactNumber offset;
    private final double factorHead;
    private final double factorTail;
    private final double zeroHead;
    private final double zeroMiddle;
    private final double zeroTail;

    OffsetConversion(ExactNumber factor, ExactNumber offset) {
        this.factor = factor;
        this.offset = offset;
        double[] factorParts = ExtraPrecision.expand(factor, 2);
        double[] zeroParts = ExtraPrecision.expand(offset.dividedBy(factor).negated(), 3);
        factorHead = factorParts[0];
        factorTail = factorParts[1];
        zeroHead = zeroParts[0];
        zeroMiddle = zeroParts[1];
        zeroTail = zeroParts[2];
    }

    OffsetConversion(OffsetConversion other) {
        factor = other.factor;
        offset = other.offset;
        factorHead = other.factorHead;
        factorTail = other.factorTail;
        zeroHead = other.zeroHead;
        zeroMiddle = other.zeroMiddle;
        zeroTail = other.zeroTail;
    }

    @Override
    public final double applyAsDouble(double value) {
        double first = value - zeroHead;
        double second = first - zeroMiddle;
        // The first difference is zero or at least as large as the middle, so two steps give the second's error.
        double rest = ExtraPrecision.sumError(value, -zeroHead, first) + (first - second - zeroMiddle) - zeroTail;
        double result = Fma.apply(second, factorHead, second * factorTail + rest * factorHead);
        if (SplitScale.isAccurate(result)) {
            return result;
        }
        return second == 0 && rest == 0 ? 0 : ExactConversion.affine(value, factor, offset);
    }
}
