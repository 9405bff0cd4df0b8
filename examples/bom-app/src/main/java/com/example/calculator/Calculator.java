package com.example.calculator;

import org.mensura.api.UnitException;
import org.mensura.core.QuantityFormat;
import org.mensura.parser.UnitParser;

/** Answers each argument as a query, with whichever systems are on the path. */
public final class Calculator {
    private Calculator() {}

    public static void main(String[] queries) {
        UnitParser parser = UnitParser.load();
        for (String query : queries) {
            try {
                System.out.println(parser.evaluate(query).format(QuantityFormat.names()));
            } catch (UnitException refusal) {
                System.out.println("error[" + refusal.kind().id() + "]: " + refusal.getMessage());
            }
        }
    }
}
