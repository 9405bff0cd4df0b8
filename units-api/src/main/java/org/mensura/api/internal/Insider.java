package org.mensura.api.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What Mensura's own modules need of the API's classes, with no method for it in the API. Those classes use this
 * package, so it cannot name them.
 *
 * @param <U> {@code Unit}
 * @param <D> {@code Dimension}
 * @param <X> {@code UnitException}
 */
public abstract class Insider<U, D, X> {
    private static volatile @Nullable Insider<?, ?, ?> installed;

    protected Insider() {}

    /** The class of units calls this once, before there is any unit. */
    public static void install(Insider<?, ?, ?> insider) {
        installed = insider;
    }

    /** Takes any unit, which shows that their class is initialised. */
    @SuppressWarnings("unchecked")
    public static <U, D, X> Insider<U, D, X> of(U anyUnit) {
        requireNonNull(anyUnit);
        return (Insider<U, D, X>) requireNonNull(installed);
    }

    /**
     * Returns a refusal that takes its reason and its hint from another, which is made only if someone asks for them. A
     * caller that only tests whether text can be read then pays for no message.
     */
    public abstract X deferred(Enum<?> kind, Supplier<X> words);

    /** Returns an equal unit that says where it came from. Neither its text nor its serial form holds that. */
    public abstract U withSource(U unit, String source);

    /** Returns a dimension with its one currency as the dollar's. With none, or with several, it is unchanged. */
    public abstract D withAnyCurrency(D dimension);

    /** Whether any currency has a part in a dimension. */
    public abstract boolean hasCurrency(D dimension);

    /** Returns an amount in reference units, as converting it would. The unit is not a scale of points. */
    public abstract double inReferenceUnit(double value, U unit);

    /** Returns the plan that a scale of points keeps for a target, or null. A null target is the reference unit. */
    public abstract @Nullable Object plan(U scale, @Nullable U target);

    /** Lets a scale of points keep a plan, if it has room. The plan is immutable and holds no unit. */
    public abstract void keepPlan(U scale, @Nullable U target, Object plan);
}
