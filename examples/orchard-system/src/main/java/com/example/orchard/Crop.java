package com.example.orchard;

import org.mensura.api.Unit;
import org.mensura.core.QuantityLaw;
import org.mensura.core.QuantitySpec;
import org.mensura.core.TypedQuantity;
import org.mensura.core.quantity.Length;

/** An amount of fruit. */
public final class Crop extends TypedQuantity<Crop> {
    public static final QuantitySpec<Crop> SPEC = QuantitySpec.of("crop", Orchard.APPLE, Crop::new);

    private static final long serialVersionUID = 1L;
    static final QuantityLaw<Crop, Yield, Length> LAW = QuantityLaw.of(SPEC, Yield.SPEC, Length.SPEC);

    private Crop(double value, Unit<Crop> unit) {
        super(value, unit);
    }

    /** Takes any unit, and checks it. */
    public static Crop of(double value, Unit<?> unit) {
        return new Crop(value, SPEC.unit(unit));
    }

    @Override
    public QuantitySpec<Crop> spec() {
        return SPEC;
    }

    public Yield dividedBy(Length rows) {
        return LAW.dividedByRight(this, rows);
    }

    public Length dividedBy(Yield yield) {
        return LAW.dividedByLeft(this, yield);
    }
}
