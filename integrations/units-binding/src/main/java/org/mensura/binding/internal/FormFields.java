package org.mensura.binding.internal;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Range;
import org.mensura.core.Typed;
import org.mensura.parser.FieldReader;
import org.mensura.parser.FieldValue;

/** Binds what a person typed, by the field reader. A declared type has no room for a remark, so that is refused. */
public final class FormFields {
    private final Target target;
    private final @Nullable QuantitySpec<?> spec;
    private final FieldReader<?> reader;

    @SuppressWarnings("unchecked") // What a declared type measures is a typed class.
    public FormFields(Target target) {
        this.target = target;
        this.spec = target.type().is(Range.class)
                ? target.type().argument(0).spec()
                : target.type().measured();
        FieldReader<?> plain = spec == null
                ? target.parser().fields()
                : target.parser().fields((QuantitySpec<? extends Typed<?>>) spec);
        this.reader = target.defaultUnit() == null ? plain : plain.assuming(target.defaultUnit());
    }

    /** Whether a type is one amount or one range. A unit and a vector are no fields. */
    public static boolean reads(DeclaredType type) {
        return type.is(AnyQuantity.class)
                || type.is(Measure.class)
                || type.is(Range.class)
                || type.is(QuantityHolder.class);
    }

    /** Returns null for a field that says that it has no value. */
    public @Nullable Object read(String text) {
        FieldValue<?> value = reader.read(text);
        if (value.isMissing()) {
            return null;
        }
        boolean range = target.type().is(Range.class);
        // Data keeps the digits of a decimal and an uncertainty, and takes a label such as DC.
        Object data = asData(text);
        if (data != null && (range ? isInKnownUnits((Range<?>) data) : isAmountOf(value, data))) {
            return data;
        }
        if (value.problem().isPresent()) {
            throw value.problem().get();
        }
        if (!value.remark().isEmpty()) {
            throw new UnitException(
                    ErrorKind.SYNTAX, "expected only an amount, but '" + value.remark() + "' is left over");
        }
        if (range != value.range().isPresent()) {
            throw new UnitException(
                    ErrorKind.SYNTAX, range ? "expected a range" : "expected one amount, but found a range");
        }
        return range
                ? value.range().get()
                : target.fromAnswer(value.evaluation().get());
    }

    private @Nullable Object asData(String text) {
        try {
            return target.fromText(text);
        } catch (UnitException noData) {
            return null;
        }
    }

    private static boolean isAmountOf(FieldValue<?> value, Object data) {
        Quantity amount = quantityOf(data);
        return value.amount()
                .filter(read -> read.value() == amount.value() && read.unit().equals(amount.unit()))
                .isPresent();
    }

    private static Quantity quantityOf(Object held) {
        Object value = QuantityHolder.unwrap(held);
        AnyQuantity amount = value instanceof Measure<?, ?> measure ? measure.toQuantity() : (AnyQuantity) value;
        return Quantity.of(amount.value(), amount.unit());
    }

    private boolean isInKnownUnits(Range<?> range) {
        return range.lower().stream().allMatch(end -> isKnown(end.unit()))
                && range.upper().stream().allMatch(end -> isKnown(end.unit()));
    }

    private boolean isKnown(Unit<?> unit) {
        return reader.read("3 " + unit.symbol())
                .amount()
                .filter(read -> read.unit().equals(unit))
                .isPresent();
    }

    /** Writes a value so that a form can send it back. The stored form of 500 grains would come back as 500 g. */
    public String write(Object value, Function<Object, String> writer) {
        if (value instanceof Range<?> range) {
            return isInKnownUnits(range) ? writer.apply(range) : range.format(end -> write(end, writer));
        }
        Quantity amount = quantityOf(value);
        if (isKnown(amount.unit())) {
            return writer.apply(value);
        }
        if (spec == null || !amount.dimension().equals(spec.dimension())) {
            // With no unit to turn to, it is written in a way that is refused and not misread.
            return writer.apply(Quantity.of(amount.value(), Unit.ONE)) + " "
                    + amount.unit().plural();
        }
        return writer.apply(amount.to(spec.referenceUnit()));
    }
}
