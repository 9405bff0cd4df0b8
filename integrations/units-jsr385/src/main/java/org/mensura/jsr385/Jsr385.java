package org.mensura.jsr385;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import javax.measure.Quantity.Scale;
import javax.measure.spi.QuantityFactory;
import javax.measure.spi.ServiceProvider;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Converter;
import org.mensura.core.DiscoveryException;
import org.mensura.core.Quantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Reading;
import org.mensura.core.Typed;
import org.mensura.core.UnitRegistry;
import org.mensura.core.quantity.TemperatureDifference;
import org.mensura.si.SI;

/**
 * Converts between our units and quantities and those of a JSR 385 implementation, such as Indriya. It is thread-safe.
 *
 * <p>An absolute temperature maps to a point and a relative one to a difference.
 *
 * <pre>{@code
 * Jsr385 bridge = Jsr385.load();
 * Length length = bridge.toMensura(theirs, Length.class);
 * var back = bridge.toJsr385(length, javax.measure.quantity.Length.class);
 * }</pre>
 */
public final class Jsr385 {
    private final ServiceProvider provider;
    private final Catalogue catalogue;
    private final Importer importer;
    private final Exporter exporter;
    private final List<javax.measure.Unit<?>> added;

    private Jsr385(ServiceProvider provider, Importer importer, List<javax.measure.Unit<?>> added) {
        this.provider = provider;
        this.importer = importer;
        this.added = added;
        this.catalogue = new Catalogue(provider);
        this.exporter = new Exporter(
                Stream.concat(added.stream(), catalogue.units().stream()).toList(), importer);
    }

    /**
     * Returns a bridge between the current implementation and every system that is present.
     *
     * @throws DiscoveryException if there is no system, a provider fails, or two have one id
     */
    public static Jsr385 load() {
        return of(ServiceProvider.current(), UnitRegistry.load());
    }

    /** Returns a bridge between an implementation and a registry. */
    public static Jsr385 of(ServiceProvider provider, UnitRegistry registry) {
        return new Jsr385(
                requireNonNull(provider, "provider"), new Importer(requireNonNull(registry, "registry")), List.of());
    }

    /**
     * Returns a bridge that also gives these units of theirs, before any other of the same size. It is for units that no
     * provider lists, such as openHAB's bit and dBm.
     */
    public Jsr385 withUnits(Collection<? extends javax.measure.Unit<?>> units) {
        return new Jsr385(
                provider,
                importer,
                Stream.<javax.measure.Unit<?>>concat(List.copyOf(units).stream(), added.stream())
                        .toList());
    }

    /**
     * Returns our unit of the same size.
     *
     * @throws org.mensura.api.UnitException {@code point} if the unit is not linear, not offset and none of our scales;
     *     {@code unknown-unit} if we have no counterpart
     */
    public Unit<?> toMensura(javax.measure.Unit<?> unit) {
        return importer.unit(requireNonNull(unit, "unit"));
    }

    /**
     * Returns our quantity, with the value as a double.
     *
     * @throws org.mensura.api.UnitException {@code point} if the unit is not linear, not offset and none of our scales;
     *     {@code unknown-unit} if we have no counterpart
     */
    public Quantity toMensura(javax.measure.Quantity<?> quantity) {
        Unit<?> unit = toMensura(quantity.getUnit());
        // On a scale of unequal steps, such as dBm, a number can only be a reading.
        if (quantity.getScale() == Scale.RELATIVE
                && unit instanceof PointScale<?> scale
                && scale.shape() == PointScale.Shape.OFFSET) {
            return Quantity.of(scale.slope() * quantity.getValue().doubleValue(), scale.base());
        }
        // The kelvin alone would not say that this is a difference.
        boolean relativeTemperature =
                quantity.getScale() == Scale.RELATIVE && unit.dimension().equals(Dimension.TEMPERATURE);
        return Quantity.of(
                quantity.getValue().doubleValue(), relativeTemperature ? SI.DELTA_CELSIUS.times(unit.scale()) : unit);
    }

    /**
     * Returns our quantity, having checked that it is of the type.
     *
     * @throws org.mensura.api.UnitException {@code point} if the unit is not linear, not offset and none of our scales;
     *     {@code unknown-unit} if we have no counterpart; {@code dimension} or {@code kind} if it is of another type
     */
    public <T extends Typed<?>> T toMensura(javax.measure.Quantity<?> quantity, Class<T> type) {
        Quantity ours = toMensura(quantity);
        try {
            return ours.as(QuantitySpec.forClass(type));
        } catch (UnitException refusal) {
            throw refusal.kind() == ErrorKind.POINT && ours.unit().isDifference()
                    ? refusal.withHint("it is marked RELATIVE; if it is a point all the same, use toMensuraPoint")
                    : refusal;
        }
    }

    /**
     * Returns our point, whether theirs is marked absolute or relative. openHAB marks every value relative, a room's 20 °C
     * too.
     *
     * @throws org.mensura.api.UnitException {@code point} if the unit is not linear, not offset and none of our scales;
     *     {@code unknown-unit} if we have no counterpart; {@code dimension} or {@code kind} if it is of another type
     */
    public <T extends Reading<?, ?>> T toMensuraPoint(javax.measure.Quantity<?> quantity, Class<T> type) {
        return Quantity.of(quantity.getValue().doubleValue(), toMensura(quantity.getUnit()))
                .as(type);
    }

    /**
     * Returns their unit of the same size.
     *
     * @throws org.mensura.api.UnitException {@code dimension} for money or a gain, and for information if they have no bit;
     *     {@code point} for a scale that is not offset and that they lack
     */
    public javax.measure.Unit<?> toJsr385(Unit<?> unit) {
        return exporter.unit(requireNonNull(unit, "unit"));
    }

    /**
     * Returns their quantity, having checked its dimension and kind. A type that none of their systems has a unit
     * for cannot be checked.
     *
     * @throws org.mensura.api.UnitException {@code dimension} for money or a gain, and for information if they have no bit;
     *     {@code point} for a scale that is not offset and that they lack; {@code dimension} or {@code kind} if it is of another type; {@code arithmetic}
     *     if it is not finite
     */
    public <Q extends javax.measure.Quantity<Q>> javax.measure.Quantity<Q> toJsr385(
            AnyQuantity quantity, Class<Q> type) {
        catalogue.unitOf(type).map(this::toMensura).ifPresent(expected -> {
            Converter.between(
                    quantity.unit() instanceof PointScale<?> scale ? scale.base() : quantity.unit(), expected);
            if (quantity instanceof Typed<?> typed) {
                // A dose in J/kg has its kind in its type alone.
                Converter.between(typed.spec().referenceUnit(), expected);
            }
        });
        return create(provider.getQuantityFactory(type), quantity);
    }

    /**
     * Returns their quantity, of no stated type.
     *
     * @throws org.mensura.api.UnitException {@code dimension} for money or a gain, and for information if they have no bit;
     *     {@code point} for a scale that is not offset and that they lack; {@code arithmetic} if it is not finite
     */
    public javax.measure.Quantity<?> toJsr385(AnyQuantity quantity) {
        return create(provider.getQuantityFactory(javax.measure.quantity.Dimensionless.class), quantity);
    }

    @SuppressWarnings("unchecked") // Their factories hold no type at run time.
    private <Q extends javax.measure.Quantity<Q>> javax.measure.Quantity<Q> create(
            QuantityFactory<Q> factory, AnyQuantity quantity) {
        if (!Double.isFinite(quantity.value())) {
            throw new UnitException(ErrorKind.ARITHMETIC, "JSR 385 has no quantity for " + quantity);
        }
        boolean relative =
                quantity instanceof TemperatureDifference || quantity.unit().isDifference();
        return factory.create(
                quantity.value(),
                (javax.measure.Unit<Q>) toJsr385(quantity.unit()),
                relative ? Scale.RELATIVE : Scale.ABSOLUTE);
    }
}
