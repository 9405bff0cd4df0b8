package org.mensura.core;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Externalizable;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInput;
import java.io.ObjectInputStream;
import java.io.ObjectOutput;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.math.BigDecimal;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.law.OperandRole;
import org.mensura.core.internal.reference.TypeIndex;

/**
 * The serial form of every built-in quantity, version 1. It holds no nested object: a type is a name looked up among
 * the generated ones, and the unit is bytes read by a stream that knows one class.
 */
final class SerialQuantity implements Externalizable {
    private static final long serialVersionUID = 1L;
    private static final int VERSION = 1;
    private static final int POINT = 'P';
    private static final int DIFFERENCE = 'D';
    private static final int MAX_UNIT_BYTES = 1 << 20;

    private static final String UNIT_FORM = "org.mensura.api.SerialUnit";

    private transient Object quantity;

    /** For deserialization. */
    public SerialQuantity() {
        this("");
    }

    SerialQuantity(Object quantity) {
        this.quantity = quantity;
    }

    static boolean isBuiltIn(Class<?> type) {
        return TypeIndex.nameOf(type) != null;
    }

    @Override
    public void writeExternal(ObjectOutput out) throws IOException {
        out.writeByte(VERSION);
        if (quantity instanceof AnyQuantity single) {
            write(
                    out,
                    single instanceof Quantity ? "" : single.getClass().getSimpleName(),
                    single.unit(),
                    single.value());
        } else if (quantity instanceof QuantityArray<?, ?> array && isBuiltIn(array.getClass())) {
            write(out, array.getClass().getSimpleName(), array.unit(), array.values);
        } else if (quantity instanceof Measure<?, ?> measure && measure.value() instanceof Uncertain number) {
            write(out, "uncertain", measure.unit(), number.value(), number.uncertainty());
        } else if (quantity instanceof Measure<?, ?> measure && measure.toRational() != null) {
            write(
                    out,
                    measure.value() instanceof Long
                            ? "long"
                            : measure.value() instanceof Rational ? "rational" : "decimal",
                    measure.unit());
            out.writeUTF(measure.value().toString());
        } else {
            throw new NotSerializableException(quantity + " is of a type that has no serial form");
        }
        if (quantity instanceof Measure<?, ?> measure && measure.role() != OperandRole.of(measure.unit())) {
            out.writeByte(measure.isPoint() ? POINT : DIFFERENCE);
        }
    }

    private static void write(ObjectOutput out, String type, Unit<?> unit, double... values) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream nested = new ObjectOutputStream(bytes)) {
            nested.writeObject(unit);
        }
        out.writeUTF(type);
        out.writeInt(bytes.size());
        out.write(bytes.toByteArray());
        out.writeByte(values.length);
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    @Override
    public void readExternal(ObjectInput in) throws IOException {
        int version = in.readByte();
        if (version != VERSION) {
            throw new InvalidObjectException("quantity format " + version + " is unknown to this release");
        }
        try {
            String type = in.readUTF();
            Unit<?> unit = readUnit(in);
            double[] values = new double[in.readUnsignedByte()];
            for (int i = 0; i < values.length; i++) {
                values[i] = in.readDouble();
            }
            quantity = switch (type) {
                case "" -> Quantity.of(values[0], unit);
                case "uncertain" -> Measure.of(Uncertain.of(values[0], values[1]), unit);
                case "long" -> Measure.of(Long.parseLong(in.readUTF()), unit);
                case "decimal" -> Measure.of(new BigDecimal(in.readUTF()), unit);
                case "rational" -> Measure.of(Rational.parse(in.readUTF()), unit);
                default -> typed(type, values, unit);
            };
            if (quantity instanceof Measure<?, ?> measure) {
                quantity = withRole(measure, in.read());
            }
        } catch (ReflectiveOperationException | RuntimeException invalid) {
            throw new InvalidObjectException(
                    "invalid quantity: " + (invalid.getCause() == null ? invalid : invalid.getCause()));
        }
    }

    /** A last byte is there only where the unit does not say what the measure is. Earlier releases skip it. */
    private static Object withRole(Measure<?, ?> measure, int mark) throws InvalidObjectException {
        if (mark >= 0
                && (OperandRole.of(measure.unit()) != OperandRole.AMOUNT || (mark != POINT && mark != DIFFERENCE))) {
            throw new InvalidObjectException("a measure in " + measure.unit() + " cannot have the mark " + mark);
        }
        return mark < 0 ? measure : measure.withRole(mark == POINT ? OperandRole.POINT : OperandRole.DIFFERENCE);
    }

    private static Object typed(String type, double[] values, Unit<?> unit) throws InvalidObjectException {
        String element = type.replaceFirst("(Vector|Tensor)$", "");
        if (TypeIndex.get().spec(element) instanceof QuantitySpec<?> spec) {
            int size = element.equals(type) ? 1 : type.endsWith("Vector") ? 3 : 9;
            if (values.length != size) {
                throw new InvalidObjectException("the type " + type + " cannot have " + values.length + " numbers");
            }
            Object made = size == 1
                    ? spec.create(values[0], spec.unit(unit))
                    : TypeIndex.get().array(type, values, spec.unit(unit));
            if (made != null) {
                return made;
            }
        }
        throw new InvalidObjectException("'" + type + "' is not a quantity type of this release");
    }

    private static Unit<?> readUnit(ObjectInput in) throws IOException, ClassNotFoundException {
        int length = in.readInt();
        if (length < 0 || length > MAX_UNIT_BYTES) {
            throw new InvalidObjectException("a unit cannot take " + length + " bytes");
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        try (ObjectInputStream nested = new UnitStream(bytes)) {
            return (Unit<?>) requireNonNull(nested.readObject());
        }
    }

    private Object readResolve() {
        return quantity;
    }

    private static final class UnitStream extends ObjectInputStream {
        UnitStream(byte[] bytes) throws IOException {
            super(new ByteArrayInputStream(bytes));
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass named) throws IOException, ClassNotFoundException {
            if (!named.getName().equals(UNIT_FORM)) {
                throw new InvalidClassException(named.getName(), "not a unit");
            }
            return Class.forName(UNIT_FORM, false, Unit.class.getClassLoader());
        }

        @Override
        protected Class<?> resolveProxyClass(String[] interfaces) throws IOException {
            throw new InvalidClassException("a proxy is not a unit");
        }
    }
}
