package com.example.converter;

import org.mensura.api.UnitException;
import org.mensura.core.quantity.Length;
import org.mensura.parser.UnitParser;

/** Prints a length in metres. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        UnitParser parser = UnitParser.load();
        try {
            System.out.println(parser.parse(args[0], Length.class).to(Length.unit(parser.parseUnit("m"))));
        } catch (UnitException refusal) {
            System.out.println(refusal.report());
        }
    }
}
