package org.mensura.core.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import org.mensura.api.ErrorKind;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;

/** Between times and {@link Duration}, with one rounding each way. */
public final class Durations {
    private static final BigInteger NANOS_PER_SECOND = BigInteger.valueOf(1_000_000_000);

    private Durations() {}

    public static double toSeconds(Duration duration) {
        return BigDecimal.valueOf(duration.getSeconds())
                .add(BigDecimal.valueOf(duration.getNano(), 9))
                .doubleValue();
    }

    // The shortest decimal is what the caller wrote: 1000.1 d is not off by the nanoseconds of its binary form.
    public static Duration of(double value, Unit<?> unit) {
        if (Double.isFinite(value)) {
            Rational seconds =
                    WorkingNumber.approximately(value).times(unit.scale()).toRational();
            BigInteger nanos = new BigDecimal(seconds.numerator())
                    .divide(new BigDecimal(seconds.denominator()), 9, RoundingMode.HALF_EVEN)
                    .unscaledValue();
            BigInteger part = nanos.mod(NANOS_PER_SECOND);
            BigInteger whole = nanos.subtract(part).divide(NANOS_PER_SECOND);
            if (whole.bitLength() < Long.SIZE) {
                return Duration.ofSeconds(whole.longValue(), part.longValue());
            }
        }
        throw new UnitException(ErrorKind.ARITHMETIC, Decimals.toText(value) + " " + unit + " does not fit a Duration");
    }
}
