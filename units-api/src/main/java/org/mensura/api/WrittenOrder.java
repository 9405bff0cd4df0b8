package org.mensura.api;

import java.util.Comparator;

/** The order of named units in a product. Only equal units tie. */
enum WrittenOrder implements Comparator<Unit<?>> {
    INSTANCE;

    @Override
    public int compare(Unit<?> left, Unit<?> right) {
        int order = Integer.compare(
                left.dimension().writtenRank(), right.dimension().writtenRank());
        order = order != 0 ? order : left.symbol().compareTo(right.symbol());
        return order != 0 || left.equals(right) ? order : identity(left).compareTo(identity(right));
    }

    private static String identity(Unit<?> unit) {
        return unit.name() + " " + unit.dimension() + " " + unit.scale() + " " + unit.kind() + " "
                + unit.isDifference();
    }
}
