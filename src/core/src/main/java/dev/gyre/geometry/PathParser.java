package dev.gyre.geometry;

import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.PathSyntaxException;
import dev.gyre.syntax.Spelling;

/** Reads SVG path data. */
final class PathParser {
    private static final String COMMANDS = "MmLlHhVvCcSsQqTtAaZz";

    private static final int MOST_SEGMENTS = 200_000;

    private final String data;
    private final OutlineBuilder outline = new OutlineBuilder();
    private int at;
    private int validLength;
    private boolean relative;

    /** The last control point, which S mirrors after a cubic curve and T after a quadratic one. */
    private double controlX;

    private double controlY;
    private char previous;

    PathParser(String data) {
        this.data = data;
    }

    Outline parse() {
        skipSpaces();
        if (at < data.length() && peek() != 'M' && peek() != 'm') {
            throw expected("M or m to start the path");
        }
        while (at < data.length()) {
            if (COMMANDS.indexOf(peek()) < 0) {
                throw expected("a command");
            }
            relative = Character.isLowerCase(peek());
            char command = Character.toUpperCase(data.charAt(at++));
            skipSpaces();
            run(command);
            while (command != 'Z' && hasMoreArguments()) {
                run(command == 'M' ? 'L' : command);
            }
        }
        return outline.build();
    }

    private void run(char command) {
        switch (command) {
            case 'M' -> outline.moveTo(x(), nextY());
            case 'L' -> outline.lineTo(x(), nextY());
            case 'H' -> outline.lineTo(x(), outline.penY());
            case 'V' -> outline.lineTo(outline.penX(), number() + (relative ? outline.penY() : 0));
            case 'C' -> {
                double x = x();
                double y = nextY();
                skipSeparator();
                finishCubic(x, y);
            }
            case 'S' -> {
                mirrorControl(previous == 'C' || previous == 'S');
                finishCubic(controlX, controlY);
            }
            case 'Q' -> {
                controlX = x();
                controlY = nextY();
                outline.quadTo(controlX, controlY, nextX(), nextY());
            }
            case 'T' -> {
                mirrorControl(previous == 'Q' || previous == 'T');
                outline.quadTo(controlX, controlY, x(), nextY());
            }
            case 'A' -> outline.arcTo(number(), next(), next(), nextFlag(), nextFlag(), nextX(), nextY());
            default -> outline.close();
        }
        previous = command;
        validLength = at;
        if (outline.segmentCount() > MOST_SEGMENTS) {
            throw new IllegalArgumentException("there are more than " + MOST_SEGMENTS + " path segments");
        }
    }

    private void finishCubic(double firstX, double firstY) {
        controlX = x();
        controlY = nextY();
        outline.cubicTo(firstX, firstY, controlX, controlY, nextX(), nextY());
    }

    private void mirrorControl(boolean followsItsKind) {
        controlX = followsItsKind ? 2 * outline.penX() - controlX : outline.penX();
        controlY = followsItsKind ? 2 * outline.penY() - controlY : outline.penY();
    }

    private boolean hasMoreArguments() {
        skipSeparator();
        return Numbers.end(data, at) > at;
    }

    private double x() {
        return number() + (relative ? outline.penX() : 0);
    }

    private double nextX() {
        skipSeparator();
        return x();
    }

    private double nextY() {
        return next() + (relative ? outline.penY() : 0);
    }

    private double next() {
        skipSeparator();
        return number();
    }

    private double number() {
        int end = Numbers.end(data, at);
        if (end == at) {
            throw expected("a number");
        }
        double value = Double.parseDouble(data.substring(at, end));
        if (Math.abs(value) > Float.MAX_VALUE) {
            throw new PathSyntaxException(
                    "the number at position " + (at + 1) + " of the path is too large", validLength);
        }
        at = end;
        return value;
    }

    /** A flag is one digit and needs no separator after it. */
    private boolean nextFlag() {
        skipSeparator();
        if (peek() != '0' && peek() != '1') {
            throw expected("an arc flag, 0 or 1,");
        }
        return data.charAt(at++) == '1';
    }

    private void skipSeparator() {
        skipSpaces();
        if (peek() == ',') {
            at++;
            skipSpaces();
        }
    }

    private void skipSpaces() {
        while (Character.isWhitespace(peek())) {
            at++;
        }
    }

    private char peek() {
        return at < data.length() ? data.charAt(at) : '\0';
    }

    private IllegalArgumentException expected(String what) {
        String found = at < data.length() ? Spelling.quote(Character.toString(data.codePointAt(at))) : "its end";
        return new PathSyntaxException(
                "expected " + what + " at position " + (at + 1) + " of the path, but found " + found, validLength);
    }
}
