package com.example.orchard;

import org.mensura.api.Unit;
import org.mensura.core.QuantitySpec;
import org.mensura.core.TypedQuantity;
import org.mensura.core.quantity.Length;

/** The fruit that a length of trees bears. */
public final class Yield extends TypedQuantity<Yield> {
    public static final QuantitySpec<Yield> SPEC =
            QuantitySpec.of("yield", Orchard.APPLE.per(Length.SPEC.referenceUnit()), Yield::new);

    private static final long serialVersionUID = 1L;

    private Yield(double value, Unit<Yield> unit) {
        super(value, unit);
    }

    /** Takes any unit, and checks it. */
    public static Yield of(double value, Unit<?> unit) {
        return new Yield(value, SPEC.unit(unit));
    }

    @Override
    public QuantitySpec<Yield> spec() {
        return SPEC;
    }

    public Crop times(Length rows) {
        return Crop.LAW.times(this, rows);
    }
}
