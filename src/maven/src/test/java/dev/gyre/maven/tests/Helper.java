package dev.gyre.maven.tests;

/** A class with no tests, for {@link ClassFile} to read. */
final class Helper {
    static final double TAKES_TWO_PLACES = 0.1;

    private Helper() {}
}
