package dev.gyre.svg.font;

import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Transform;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A sans-serif font of single strokes, for a system that has no other. It has ASCII, accented Latin letters and some signs. */
final class StrokeLetters {
    /** The units of the table in one em. */
    private static final double EM = 22;

    /** The space at each side of a glyph's strokes. */
    private static final double MARGIN = 1.9;

    private static final double PEN = 1.9;
    private static final double BOLD_PEN = 3;
    private static final double SLANT = 0.2;
    private static final double SPACE = 6;

    /** In the table, capitals stand between y = 0 and 14, and small letters between 4 and 14. Tails reach 18. */
    private static final double BASE_LINE = 14;

    private static final double SMALL_TOP = 4;

    /** Each line has a character, the width of its strokes, and their path data. */
    private static final String TABLE = """
            A 11 M0 14L5.5 0L11 14M1.8 9.6H9.2
            B 10 M0 6.6H5.5A3.3 3.3 0 0 0 5.5 0H0V14H6.3A3.7 3.7 0 0 0 6.3 6.6H5.5
            C 11 M11 2.6A6.2 7 0 1 0 11 11.4
            D 11 M0 0V14H4A7 7 0 0 0 4 0Z
            E 9 M9 0H0V14H9M0 6.8H8
            F 8.5 M8.5 0H0V14M0 6.8H7.5
            G 12 M11.2 2.6A6.3 7 0 1 0 12 10.3V7.4H7
            H 11 M0 0V14M11 0V14M0 6.8H11
            I 1 M.5 0V14
            J 7 M7 0V10.5A3.5 3.5 0 0 1 0 10.5
            K 10 M0 0V14M9.5 0L0 9M3.4 5.8L10 14
            L 8 M0 0V14H8
            M 14 M0 14V0L7 13L14 0V14
            N 11 M0 14V0L11 14V0
            O 13 M0 7A6.5 7 0 0 1 13 7A6.5 7 0 0 1 0 7Z
            P 10 M0 14V0H6A4 4 0 0 1 6 8H0
            Q 13 M0 7A6.5 7 0 0 1 13 7A6.5 7 0 0 1 0 7ZM8 10L13 15.5
            R 10 M0 14V0H6A3.8 3.8 0 0 1 6 7.6H0M5.5 7.6L10 14
            S 10 M9.4 2.6C8 -1 .4 -1 .4 3.5C.4 8 10 5.6 10 10.3C10 15 1.4 15.2 0 11
            T 10 M0 0H10M5 0V14
            U 11 M0 0V8.8A5.5 5.2 0 0 0 11 8.8V0
            V 11 M0 0L5.5 14L11 0
            W 17 M0 0L4.2 14L8.5 .5L12.8 14L17 0
            X 10.5 M0 0L10.5 14M10.5 0L0 14
            Y 11 M0 0L5.5 8L11 0M5.5 8V14
            Z 10 M.4 0H10L0 14H10
            a 8 M.6 5.6C2 3.3 8 3 8 7V14M8 8.4C3 8.4 0 8.8 0 11.4C0 15 6 14.6 8 11.4
            b 8.4 M0 0V14M0 9A4.2 5 0 0 1 8.4 9A4.2 5 0 0 1 0 9
            c 7.5 M7.5 5.7A4.3 5 0 1 0 7.5 12.3
            d 8.4 M8.4 0V14M8.4 9A4.2 5 0 0 0 0 9A4.2 5 0 0 0 8.4 9
            e 8.4 M0 9H8.4A4.2 5 0 1 0 7.6 12
            f 4.6 M4.6 0C2.4 -.3 1.7 .6 1.7 2.6V14M0 4.4H4.4
            g 8.4 M8.4 4V14C8.4 19 2 18.8 .6 16.6M8.4 8.8A4.2 4.8 0 0 0 0 8.8A4.2 4.8 0 0 0 8.4 8.8
            h 8 M0 0V14M0 8C1 3 8 2.4 8 7.4V14
            i 1 M.5 4.4V14M.5 0V1
            j 2 M1.5 4.4V16Q1.5 18 -.8 18M1.5 0V1
            k 7.4 M0 0V14M7 4L0 10.4M2.6 8L7.4 14
            l 1 M.5 0V14
            m 14 M0 4V14M0 7.6C1 3 7 2.6 7 7.2V14M7 7.6C8 3 14 2.6 14 7.2V14
            n 8 M0 4V14M0 8C1 3 8 2.4 8 7.4V14
            o 8.6 M0 9A4.3 5 0 0 1 8.6 9A4.3 5 0 0 1 0 9Z
            p 8.4 M0 4V18M0 9A4.2 5 0 0 1 8.4 9A4.2 5 0 0 1 0 9
            q 8.4 M8.4 4V18M8.4 9A4.2 5 0 0 0 0 9A4.2 5 0 0 0 8.4 9
            r 4.6 M0 4V14M0 8.4Q.8 4 4.6 4
            s 7.4 M7 5.8C5.8 3.3 .3 3.3 .3 6.5C.3 9.7 7.4 8 7.4 11.3C7.4 14.7 1 14.8 0 12
            t 4.6 M1.7 1V11.8Q1.7 14.3 4.6 14M0 4.4H4.4
            u 8 M8 4V14M8 10C7 15 0 15.6 0 10.6V4
            v 8 M0 4L4 14L8 4
            w 12.6 M0 4L3.1 14L6.3 4.4L9.5 14L12.6 4
            x 7.6 M0 4L7.6 14M7.6 4L0 14
            y 8 M0 4L4 14M8 4L3.2 16Q2.4 18.2 .4 18
            z 7.4 M.3 4H7.4L0 14H7.4
            0 8.4 M0 7C0 -2.3 8.4 -2.3 8.4 7C8.4 16.3 0 16.3 0 7Z
            1 8.4 M1.4 3L5.4 0V14
            2 8.4 M.2 3.6C.4 -1.2 8.2 -1.2 8.2 3.8C8.2 7 3 9.6 0 14H8.4
            3 8.4 M.3 2.8C1.3 -1 7.8 -1 7.8 3.3C7.8 5.6 5.6 6.6 3.6 6.6C6.4 6.6 8.4 7.8 8.4 10.2C8.4 15.2 1 15.2 0 11
            4 8.4 M6.4 14V0L0 10H8.6
            5 8.4 M7.6 0H1.4L.6 6.6C3 4 8.4 4.8 8.4 9.5C8.4 15 1.2 15.2 0 11.4
            6 8.4 M7.8 2C5.6 -1.6 0 -.6 0 7V9.6A4.2 4.4 0 0 0 8.4 9.6A4.2 4.2 0 0 0 0 9.6
            7 8.4 M0 0H8.4L2.8 14
            8 8.4 M4.2 6.4A3.7 3.2 0 0 1 4.2 0A3.7 3.2 0 0 1 4.2 6.4A4.2 3.8 0 0 0 4.2 14A4.2 3.8 0 0 0 4.2 6.4
            9 8.4 M.6 12C2.8 15.6 8.4 14.6 8.4 7V4.4A4.2 4.4 0 0 0 0 4.4A4.2 4.2 0 0 0 8.4 4.4
            ! 2 M1 0V9.6M1 13V14
            " 3.6 M0 0V4M3.6 0V4
            # 9 M3.6 0L1.6 14M7.6 0L5.6 14M.4 4.6H9M0 9.4H8.6
            $ 8.4 M8 3.2C7 0 .4 0 .4 3.9C.4 7.8 8.4 6 8.4 10C8.4 14 1 14 0 10.6M4.2 -1.4V15.4
            % 15 M12 0L3 14M0 3.4a2.6 3.4 0 0 1 5.2 0a2.6 3.4 0 0 1 -5.2 0M9.8 10.6a2.6 3.4 0 0 1 5.2 0a2.6 3.4 0 0 1 -5.2 0
            & 11 M11 14L3 4.6C0 -1.5 9.4 -1.5 7 4C6 6.4 0 7 0 10.6C0 15.4 9 15.6 10 7.6
            ' 1 M.5 0V4
            ( 3.4 M3.4 -.5Q-3 8.5 3.4 17.5
            ) 3.4 M0 -.5Q6.4 8.5 0 17.5
            * 6 M3 0V6M0 1.4L6 4.6M6 1.4L0 4.6
            + 9 M0 8H9M4.5 3.5V12.5
            , 2 M1.2 13.6L.4 16.6
            - 4 M0 8.8H4
            . 2 M1 13V14
            / 4 M4.4 0L-.4 14
            : 2 M1 5V6M1 13V14
            ; 2 M1.2 5V6M1.2 13.6L.4 16.6
            < 9 M9 3.6L0 8L9 12.4
            = 9 M0 5.6H9M0 10.4H9
            > 9 M0 3.6L9 8L0 12.4
            ? 8 M0 3.4C.2 -1.1 8 -1.1 8 3.4C8 6.4 4 6.4 4 9.8M4 13V14
            @ 17 M12.4 8.4A3.9 4 0 1 0 12.4 8.6M12.4 4.4V10.4C12.4 14 17 13 17 8.4A8.5 8.5 0 1 0 12.6 15.9
            [ 3 M3 0H0V17.5H3
            \\ 4 M-.4 0L4.4 14
            ] 3 M0 0H3V17.5H0
            ^ 7 M0 6L3.5 0L7 6
            _ 8.4 M-1 17H9.4
            ` 3 M0 0L3 2.4
            { 4.4 M4.4 0C0 0 4.4 8.6 0 8.6C4.4 8.6 0 17.5 4.4 17.5
            | 2 M1 0V18
            } 4.4 M0 0C4.4 0 0 8.6 4.4 8.6C0 8.6 4.4 17.5 0 17.5
            ~ 9 M0 9C3 4 6 12 9 7
            © 14 M0 7A7 7 0 0 1 14 7A7 7 0 0 1 0 7ZM9.4 4.8A3.2 3.4 0 1 0 9.4 9.2
            ® 14 M0 7A7 7 0 0 1 14 7A7 7 0 0 1 0 7ZM4.8 10.4V3.6H7.4A1.9 1.9 0 0 1 7.4 7.4H4.8M7.2 7.4L9.4 10.4
            ™ 16 M0 0H6M3 0V7M9 7V0L12.5 6L16 0V7
            ° 5 M0 2.5a2.5 2.5 0 0 1 5 0a2.5 2.5 0 0 1 -5 0Z
            · 2 M1 7V8
            • 4 M1 7.6a1 1 0 0 1 2 0a1 1 0 0 1 -2 0Z
            × 8 M0 4L8 12M8 4L0 12
            – 8.4 M-.6 8.8H9
            — 18 M-.6 8.8H18.6
            € 10 M10 1.2A5.6 7 0 1 0 10 12.8M-.6 5.4H7M-.6 8.6H6.4
            £ 8.4 M8 2.4C7 -1.2 1.8 -.8 1.8 4V10Q1.8 13 0 14H8.4M0 7H5.6
            ß 8.6 M0 14V3.6C0 -1.2 7.2 -1.2 7.2 3C7.2 5 5.4 6.2 4 6.2C10.6 7 9.6 15.4 3.4 13.8
            Æ 17 M0 14L7 0H17M9 0V14H17M9 6.8H16M2.2 9.6H9
            æ 15 M.6 5.6C2 3.3 7.4 3 7.4 9H15C15 2.4 7.4 2.4 7.4 9C7.4 15 13 14.6 14.6 12M7.4 9C-3.6 7 -1 19 7.4 11.6
            Ø 13 M0 7A6.5 7 0 0 1 13 7A6.5 7 0 0 1 0 7ZM12.6 -.4L.4 14.4
            ø 8.6 M0 9A4.3 5 0 0 1 8.6 9A4.3 5 0 0 1 0 9ZM8.4 3.4L.2 14.6
            Ł 9 M1 0V14H9M-.6 9L5 5
            ł 3 M1.5 0V14M-.6 8.6L3.6 5
            ı 1 M.5 4.4V14
            """;

    /** The path data of combining marks, centred on x = 0. Those above a letter have its top at y = 0, and the others its foot. */
    private static final Map<Character, String> MARKS = Map.ofEntries(
            Map.entry('\u0300', "M-1.6 -4.6L.8 -2.8"),
            Map.entry('\u0301', "M1.6 -4.6L-.8 -2.8"),
            Map.entry('\u0302', "M-2.4 -2.8L0 -4.8L2.4 -2.8"),
            Map.entry('\u0303', "M-3 -3C-1 -6 1 -1.2 3 -4.2"),
            Map.entry('\u0304', "M-2.6 -3.4H2.6"),
            Map.entry('\u0306', "M-2.4 -4.6Q0 -1.4 2.4 -4.6"),
            Map.entry('\u0307', "M0 -4v1"),
            Map.entry('\u0308', "M-2.2 -4v1M2.2 -4v1"),
            Map.entry('\u030a', "M-1.6 -3.8a1.6 1.6 0 0 1 3.2 0a1.6 1.6 0 0 1 -3.2 0Z"),
            Map.entry('\u030b', "M-.6 -4.6L-2.2 -2.8M3 -4.6L1.4 -2.8"),
            Map.entry('\u030c', "M-2.4 -4.8L0 -2.8L2.4 -4.8"),
            Map.entry('\u0327', "M0 0C3 2.4 1 4.4 -1.4 3.8"),
            Map.entry('\u0328', "M2 0C-1 2.4 1 4.4 3.4 3.8"));

    private static final char FIRST_MARK_BELOW = '\u0316';

    /** Each of these signs is drawn as the character at the same place in {@link #PLAIN_SIGNS}. */
    private static final String TYPOGRAPHIC_SIGNS = "‘’“”‐−";

    private static final String PLAIN_SIGNS = "''\"\"--";
    private static final Map<Character, String[]> LETTERS = letters();

    private StrokeLetters() {}

    /** Returns the glyph of one character with its marks, or null. */
    static @Nullable Glyph glyph(String text, Fonts.Face face) {
        String parts = Normalizer.normalize(text, Normalizer.Form.NFD);
        char base = parts.charAt(0);
        double pen = face.bold() ? BOLD_PEN : PEN;
        if (Character.isSpaceChar(base)) {
            return new Glyph(Outline.builder().build(), SPACE / EM, pen / EM);
        }
        int sign = TYPOGRAPHIC_SIGNS.indexOf(base);
        // An i loses its dot under a mark.
        String[] letter =
                LETTERS.get(sign >= 0 ? PLAIN_SIGNS.charAt(sign) : base == 'i' && parts.length() > 1 ? 'ı' : base);
        if (letter == null) {
            return null;
        }
        double width = Double.parseDouble(letter[1]);
        OutlineBuilder strokes = Outline.builder().append(Outline.parse(letter[2]));
        double top = Character.isUpperCase(base) || "bdfhklt".indexOf(base) >= 0 ? 0 : SMALL_TOP;
        for (char mark : parts.substring(1).toCharArray()) {
            Transform place = Transform.translate(width / 2, mark >= FIRST_MARK_BELOW ? BASE_LINE : top);
            strokes.append(Outline.parse(MARKS.getOrDefault(mark, "")).transform(place));
        }
        double margin = MARGIN + (pen - PEN) / 2;
        Transform toEms = Transform.translate(margin, -BASE_LINE - PEN / 2)
                .then(new Transform(1 / EM, 0, face.italic() ? -SLANT / EM : 0, 1 / EM, 0, 0));
        return new Glyph(strokes.build().transform(toEms), (width + 2 * margin) / EM, pen / EM);
    }

    private static Map<Character, String[]> letters() {
        Map<Character, String[]> letters = new HashMap<>();
        TABLE.lines().forEach(line -> letters.put(line.charAt(0), line.split(" ", 3)));
        return letters;
    }
}
