package org.mensura.spring;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.Target;
import org.mensura.parser.UnitParser;
import org.springframework.boot.convert.Delimiter;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.util.StringUtils;

/** Converts one text to a list of quantities as Spring does, but refuses a comma that may be part of a number. */
final class ListConverter implements ConditionalGenericConverter {
    private static final Pattern THOUSANDS = Pattern.compile("\\d{3}(?!\\d)");

    private static final Pattern ENDS_IN_NUMBER = Pattern.compile("(?:[^\\p{L}\\d^]|x)\\d++$");

    private final TextConverter itemConverter;
    private final DefaultConversionService springs = new DefaultConversionService();

    ListConverter(TextConverter itemConverter) {
        this.itemConverter = itemConverter;
        springs.addConverter(itemConverter);
    }

    @Override
    public Set<ConvertiblePair> getConvertibleTypes() {
        return Set.of(
                new ConvertiblePair(String.class, Collection.class), new ConvertiblePair(String.class, Object[].class));
    }

    @Override
    public boolean matches(TypeDescriptor from, TypeDescriptor to) {
        TypeDescriptor item = to.getElementTypeDescriptor();
        return item != null && TextConverter.converts(item.getType()) && !to.hasAnnotation(Delimiter.class);
    }

    @Override
    public @Nullable Object convert(@Nullable Object source, TypeDescriptor from, TypeDescriptor to) {
        if (source != null) {
            requireCommasBetweenItems(
                    source.toString(), itemConverter.target(requireNonNull(to.getElementTypeDescriptor())));
        }
        return springs.convert(source, from, to);
    }

    /**
     * Spring parts a list at every comma, which would make 1,5 m the two items 1 and 5 m. After this refusal it reads a
     * request's text as one item, and fails on a property.
     */
    private void requireCommasBetweenItems(String list, Target target) {
        String[] items = StringUtils.commaDelimitedListToStringArray(list);
        for (int i = 1; i < items.length; i++) {
            String joined = (items[i - 1] + "," + items[i]).strip();
            boolean bare = target.isBare(items[i - 1]);
            // A field may have words before its number: about 1,5 m.
            boolean hedged = itemConverter.readsFields
                    && !bare
                    && ENDS_IN_NUMBER.matcher(items[i - 1]).find();
            if ((bare || hedged)
                    && !items[i].isEmpty()
                    && Character.isDigit(items[i].charAt(0))
                    && (!target.isBare(items[i]) || isWrittenInNumbers(items[i], target.parser()))
                    && (itemConverter.readsFields || mayBeOneAmount(joined, target.parser()))) {
                throw new UnitException(ErrorKind.AMBIGUOUS, "'" + joined + "' could be one amount or two")
                        .withHint("put a space after a comma that parts a list, and write a number without one");
            }
        }
    }

    /** Whether the request's locale writes a comma before these digits: as its decimal point, or between thousands. */
    private boolean isWrittenInNumbers(String digits, UnitParser parser) {
        return itemConverter.readsInRequestLocale()
                && (THOUSANDS.matcher(digits).lookingAt()
                        || parser.parse("1,500").value() == 1.5);
    }

    private static boolean mayBeOneAmount(String text, UnitParser parser) {
        try {
            parser.evaluate(text);
            return true;
        } catch (UnitException refusal) {
            return refusal.kind() != ErrorKind.SYNTAX;
        }
    }
}
