package dev.gyre.terminal.frame;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gyre.cell.grid.Grid;
import dev.gyre.paint.Ink;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;

/** Bytes on their way to a terminal. It remembers the colours that are set, and writes only their changes. */
public final class AnsiBuffer {
    private static final int FOREGROUND = 30;
    private static final int BACKGROUND = 40;

    private final Charset charset;

    private byte[] bytes = new byte[1024];
    private int length;
    private int foreground = Ink.DEFAULT;
    private int background = Ink.NONE;

    /** Takes the charset that text is encoded in. */
    public AnsiBuffer(Charset charset) {
        this.charset = charset;
    }

    /** Appends each row of a grid as a line that ends with its colours reset. */
    public void lines(Grid grid, String lineEnd) {
        for (int row = 0; row < grid.rows(); row++) {
            cells(grid, row, 0, grid.rowEnd(row));
            resetStyle();
            ascii(lineEnd);
        }
    }

    /** Writes everything in one call and empties the buffer, even if the write fails. */
    public void writeTo(OutputStream out) throws IOException {
        int count = length;
        length = 0;
        out.write(bytes, 0, count);
        out.flush();
    }

    /** Returns what has gathered, decoded. */
    public String text() {
        return new String(bytes, 0, length, charset);
    }

    boolean isEmpty() {
        return length == 0;
    }

    void ascii(String text) {
        raw(text.getBytes(ISO_8859_1));
    }

    private void raw(byte[] more) {
        if (length + more.length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more.length));
        }
        System.arraycopy(more, 0, bytes, length, more.length);
        length += more.length;
    }

    /** Appends a control sequence whose one parameter defaults to 1. */
    void control(int parameter, char command) {
        begin();
        if (parameter != 1) {
            number(parameter);
        }
        add(command);
    }

    /** Lets only the rows from the first down to this one scroll, counted from 1. */
    void scrollRegion(int lastRow) {
        begin();
        parameter(1);
        number(lastRow);
        add('r');
    }

    void cells(Grid grid, int row, int from, int to) {
        for (int column = from; column < to; column++) {
            int point = grid.codePoint(column, row);
            if (point == Grid.CONTINUATION) {
                continue;
            }
            // A space shows no foreground, so whichever is set will do.
            style(point == ' ' ? foreground : grid.foreground(column, row), grid.background(column, row));
            String cluster = grid.cluster(column, row);
            if (cluster == null && point < 0x80) {
                add(point);
            } else {
                raw((cluster != null ? cluster : Character.toString(point)).getBytes(charset));
            }
        }
    }

    /** Erasing fills with the background that is set. */
    void resetBackground() {
        style(foreground, Ink.NONE);
    }

    void resetStyle() {
        style(Ink.DEFAULT, Ink.NONE);
    }

    private void style(int front, int back) {
        if (front != foreground || back != background) {
            changeStyle(front, back);
        }
    }

    private void changeStyle(int front, int back) {
        begin();
        if (front != Ink.DEFAULT || back != Ink.NONE) {
            int start = length;
            // A full reset is as short as the codes 22 and 49, which JLine's emulator gets wrong.
            boolean dropsIntensity = intensity(foreground) != 0 && intensity(front) != intensity(foreground);
            if (dropsIntensity || (back == Ink.NONE && background != Ink.NONE)) {
                parameter(0);
                foreground = Ink.DEFAULT;
                background = Ink.NONE;
            }
            if (intensity(front) != intensity(foreground)) {
                parameter(intensity(front));
            }
            if (hue(front) != hue(foreground)) {
                color(front, FOREGROUND);
            }
            if (back != background) {
                color(back, BACKGROUND);
            }
            length -= length > start ? 1 : 0;
        }
        add('m');
        foreground = front;
        background = back;
    }

    private void color(int ink, int base) {
        int index = Ink.paletteIndex(ink);
        if (ink != Ink.NONE && !Ink.isTerminals(ink)) {
            parameter(base + 8);
            parameter(2);
            for (int shift = 16; shift >= 0; shift -= 8) {
                parameter(Ink.toRgb(ink, Ink.NONE) >> shift & 0xff);
            }
        } else if (index >= 16) {
            parameter(base + 8);
            parameter(5);
            parameter(index);
        } else {
            parameter(index < 0 ? base + 9 : index < 8 ? base + index : base + 60 + index - 8);
        }
    }

    private static int intensity(int ink) {
        return Ink.isBold(ink) ? 1 : Ink.isFaint(ink) ? 2 : 0;
    }

    private static int hue(int ink) {
        return Ink.isTerminals(ink) ? Ink.paletteIndex(ink) : ink;
    }

    /** Appends what starts every control sequence. */
    private void begin() {
        add(0x1b);
        add('[');
    }

    private void parameter(int value) {
        number(value);
        add(';');
    }

    private void number(int value) {
        if (value >= 10) {
            number(value / 10);
        }
        add('0' + value % 10);
    }

    private void add(int value) {
        if (length == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * length);
        }
        bytes[length++] = (byte) value;
    }
}
