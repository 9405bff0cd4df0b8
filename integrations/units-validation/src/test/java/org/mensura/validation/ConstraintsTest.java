package org.mensura.validation;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.Acidity;
import org.mensura.core.quantity.ForceVector;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.PowerLevel;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.WireGauge;
import org.mensura.si.SI;

class ConstraintsTest {
    private static final Validator VALIDATOR =
            Validation.buildDefaultValidatorFactory().getValidator();

    static class Form {
        @Positive
        Mass positive;

        @PositiveOrZero
        Mass notNegative;

        @Negative
        Quantity negative;

        @NegativeOrZero
        Mass notPositive;

        @Positive
        Measure<BigDecimal, Mass> exact;

        @Positive
        int plain = 1;

        @QuantityMin("0 °C")
        Temperature thawed;

        @QuantityMax("7 mm")
        Length thin;

        @QuantityRange(min = "1 lb", max = "30 kg")
        Mass parcel;

        @QuantityMax("1 kg")
        Quantity any;

        @QuantityMax("1 kg")
        Measure<BigDecimal, Mass> billed;

        List<@QuantityMin("1 m") Length> sides;

        @QuantityMin("6.5 pH")
        Acidity mild;

        @QuantityMax("8.5 pH")
        Acidity notCaustic;

        @QuantityRange(min = "6.5 pH", max = "8.5 pH")
        Acidity potable;

        @QuantityRange(min = "8.5 pH", max = "6.5 pH")
        Acidity byConcentration;

        @QuantityMin("1e-7 mol/L")
        Acidity sour;

        @QuantityMax("12 AWG")
        WireGauge thick;

        @QuantityMin("0 °De")
        Temperature notBoiling;

        @QuantityMax("10 dBm")
        PowerLevel quiet;

        @QuantityMax("100 MYR")
        Money ringgit;

        @QuantityMax("92233720368547758.07 MYR")
        Measure<BigDecimal, Money> exactRinggit;

        @QuantityRange(min = "0.1000000000000000000001 EUR", max = "9007199254740993 EUR")
        Measure<BigDecimal, Money> euros;

        @QuantityMax("Infinity kg")
        Measure<BigDecimal, Mass> unbounded;

        @QuantityFinite
        Quantity finite;

        @QuantityFinite
        Object anyFinite;
    }

    record WrongDimension(@QuantityMin("1 kg") Length side) {}

    record Backwards(
            @QuantityRange(min = "2 m", max = "1 m") Length side) {}

    record Formula(@QuantityMin("1 m + 1 m") Length side) {}

    record SignOfPoint(@Positive Temperature air) {}

    record SignOfMeasure(@Positive Measure<Long, ?> amount) {}

    @Test
    void aMeasureThatIsAPointHasNoSign() {
        Measure<Long, ?> kelvins = Measure.of(300L, org.mensura.si.SI.KELVIN);
        assertEquals(0, VALIDATOR.validate(new SignOfMeasure(kelvins)).size());
        assertEquals(
                1,
                VALIDATOR
                        .validate(new SignOfMeasure(kelvins.as(Temperature.class)))
                        .size());
    }

    private static String messages(String field, Object value) {
        return VALIDATOR.validateValue(Form.class, field, value).stream()
                .map(ConstraintViolation::getMessage)
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            positive    | 1 g       | ''
            positive    | 0 g       | must be greater than 0
            notNegative | 0 g       | ''
            notNegative | -1 g      | must be greater than or equal to 0
            negative    | -1 m      | ''
            negative    | -0 m      | must be less than 0
            notPositive | 0 g       | ''
            notPositive | 1 g       | must be less than or equal to 0
            notPositive | NaN g     | must be less than or equal to 0
            thawed      | 32 °F     | ''
            thawed      | 273.15 K  | ''
            thawed      | 31.9 °F   | must be at least 0 °C
            thin        | 0.7 cm    | ''
            thin        | 0.3 in    | must be at most 7 mm
            parcel      | 16 oz     | ''
            parcel      | 15 oz     | must be from 1 lb to 30 kg
            parcel      | 67 lb     | must be from 1 lb to 30 kg
            parcel      | NaN lb    | must be from 1 lb to 30 kg
            any         | 2 lb      | ''
            any         | 1 mm      | must be at most 1 kg
            negative    | -5 °C     | must be less than 0
            mild        | 7 pH      | ''
            mild        | 6.5 pH    | ''
            mild        | 3 pH      | must be at least 6.5 pH
            mild        | 1 mol/L   | must be at least 6.5 pH
            notCaustic  | 7 pH      | ''
            notCaustic  | 9 pH      | must be at most 8.5 pH
            potable     | 7 pH      | ''
            potable     | 6 pH      | must be from 6.5 pH to 8.5 pH
            potable     | 9 pH      | must be from 6.5 pH to 8.5 pH
            byConcentration | 7 pH  | ''
            byConcentration | 9 pH  | must be from 8.5 pH to 6.5 pH
            sour        | 3 pH      | ''
            sour        | 8 pH      | must be at least 1e-7 mol/L
            thick       | 10 AWG    | ''
            thick       | 14 AWG    | must be at most 12 AWG
            notBoiling  | 99 °C     | ''
            notBoiling  | 101 °C    | must be at least 0 °De
            quiet       | 10 mW     | ''
            quiet       | 11 dBm    | must be at most 10 dBm
            ringgit     | 100 MYR   | ''
            ringgit     | 101 MYR   | must be at most 100 MYR
            ringgit     | 5 USD     | must be at most 100 MYR
            finite      | 5 kg      | ''
            finite      | NaN kg    | must be finite
            finite      | -Infinity kg | must be finite
            finite      | 1e308 km  | must be finite
            finite      | 4000 dBm  | must be finite
            """)
    void comparesAcrossUnits(String field, String text, String message) throws ReflectiveOperationException {
        Object value = Form.class
                .getDeclaredField(field)
                .getType()
                .getMethod("parse", String.class)
                .invoke(null, text);
        assertEquals(message, messages(field, value));
    }

    @Test
    void nullIsValidAndNumbersKeepTheirOwnValidators() {
        assertThat(VALIDATOR.validate(new Form()), empty());
        assertEquals("must be greater than 0", messages("plain", 0));
    }

    @Test
    void measuresCompareExactlyAndElementsAreChecked() {
        assertEquals("must be greater than 0", messages("exact", Measure.of(BigDecimal.ZERO, SI.GRAM)));
        assertEquals("", messages("billed", Measure.of(new BigDecimal("1000"), SI.GRAM)));
        assertEquals(
                "must be at most 1 kg",
                messages("billed", Measure.of(new BigDecimal("1000.00000000000000000001"), SI.GRAM)));
        assertEquals("must be at least 1 m", messages("sides", List.of(Length.parse("4 ft"), Length.parse("3 ft"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            euros        | 9007199254740993          | EUR               | true
            euros        | 9007199254740993.01       | EUR               | false
            euros        | 0.1000000000000000000001  | EUR               | true
            euros        | 0.1                       | EUR               | false
            euros        | 5                         | USD               | false
            exactRinggit | 92233720368547758.07      | Malaysian_ringgit | true
            exactRinggit | 92233720368547758.08      | Malaysian_ringgit | false
            exactRinggit | 5                         | EUR               | false
            unbounded    | 1e300                     | kg                | true
            billed       | 1                         | m                 | false
            exact        | 5                         | °C                | false
            anyFinite    | 1e400                     | kg                | true
            """)
    void aBoundOnAnExactMeasureIsExact(String field, BigDecimal number, String unit, boolean valid) {
        assertEquals(
                valid,
                messages(field, Measure.of(number, Quantity.parse("1 " + unit).unit()))
                        .isEmpty());
    }

    @Test
    void everyNumberOfAValueMustBeFinite() {
        assertEquals("", messages("anyFinite", ForceVector.of(1, 2, 3, SI.NEWTON)));
        assertEquals("must be finite", messages("anyFinite", ForceVector.of(1, Double.NaN, 3, SI.NEWTON)));
        assertEquals("", messages("anyFinite", Measure.of(Uncertain.of(1, 0.5), SI.GRAM)));
        assertEquals(
                "must be finite",
                messages("anyFinite", Measure.of(Uncertain.of(1, Double.POSITIVE_INFINITY), SI.GRAM)));
    }

    @Test
    void aWrongDeclarationIsAnErrorAtFirstUse() {
        Length side = Length.parse("1 m");
        assertThat(refusal(new WrongDimension(side)), allOf(containsString("'1 kg'"), containsString("mass")));
        assertThat(refusal(new Backwards(side)), containsString("above the upper"));
        assertThat(refusal(new Formula(side)), containsString("'1 m + 1 m'"));
        assertThat(refusal(new SignOfPoint(Temperature.parse("1 °C"))), containsString("has no sign"));
    }

    private static String refusal(Object bean) {
        return assertThrows(ConstraintDeclarationException.class, () -> VALIDATOR.validate(bean))
                .getMessage();
    }
}
