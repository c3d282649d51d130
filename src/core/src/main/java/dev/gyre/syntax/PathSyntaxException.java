package dev.gyre.syntax;

/** A mistake in SVG path data. It tells how much of the data is valid, because an SVG file is drawn up to there. */
public final class PathSyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The number of characters up to the end of the last complete segment. */
    public final int validLength;

    /** Makes the error for data whose first {@code validLength} characters are a valid path. */
    public PathSyntaxException(String message, int validLength) {
        super(message);
        this.validLength = validLength;
    }
}
