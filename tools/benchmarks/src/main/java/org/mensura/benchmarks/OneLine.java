package org.mensura.benchmarks;

/** The cheapest JVM. */
public final class OneLine {
    private OneLine() {}

    public static void main(String[] args) {
        System.out.println("one line");
    }
}
