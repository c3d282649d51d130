package dev.gyre.cli.input.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** Recognises a line that tells of trouble. Such a line is shown, whatever else it is. */
public final class Trouble {
    /** A word may have one of the {@link #ENDINGS}. */
    private static final String[] WORDS = ("abort,broken,can't,cannot,corrupt,could not,couldn't,crash,critical,"
                    + "damaged,denied,disk full,eacces,enoent,enospc,eperm,err,error,exceeded,exception,fail,fatal,"
                    + "fault,forbidden,illegal,invalid,is a directory,is full,killed,mismatch,missing,no space,no such,"
                    + "not a directory,not found,not ok,not permitted,out of memory,panic,read-only file,refused,"
                    + "rejected,reset by peer,segfault,severe,timed out,timeout,too many,traceback,unable,"
                    + "unauthorized,unavailable,unexpected,unreachable,unreadable,unsuccessful,warn")
            .split(",");

    private static final String ENDINGS = ",s,ed,es,ing,ings,ion,ly,no,ure,ures,y,";

    /** The words by {@link #key}, so that most words of a line are compared with none. */
    private static final String[][] BY_START = new String[1 << 10][0];

    static {
        for (String word : WORDS) {
            int key = key(word.charAt(0), word.charAt(1), word.charAt(2));
            BY_START[key] = Arrays.copyOf(BY_START[key], BY_START[key].length + 1);
            BY_START[key][BY_START[key].length - 1] = word;
        }
    }

    /** The patterns are compiled only once a word has been found. */
    private static final class Harmless {
        /** A path or the name of a file, as in {@code src/errors} and {@code error_log.txt}. */
        static final Pattern NAME = Pattern.compile("(?<=\\w/)\\w++(?!:)|[\\w-]++(?:/|\\.[a-z]{1,5}\\b(?![.:]\\p{L}))");

        /** A count of none, as in {@code 0 errors}, {@code warnings: 0} and {@code failed=0}. */
        static final Pattern NONE =
                Pattern.compile("(?i)(?<=\\b0 |\\bno )(?:error|warning|failure)s|\\w+(?:s: *+|=)0(?![\\w.])");
    }

    private Trouble() {}

    /** Looks for the words in any letter case, also as parts of a name such as {@code IOError}. */
    public static boolean isIn(String line) {
        char[] text = line.toCharArray();
        for (int at = 0; at + 2 < text.length; at++) {
            boolean startsWord = text[at] >= 'A'
                    && (at == 0 || !isLetter(text[at - 1]) || (text[at] <= 'Z' && startsHump(line, at)));
            if (startsWord && isAt(line, at, BY_START[key(text[at], text[at + 1], text[at + 2])])) {
                return true;
            }
        }
        return false;
    }

    /** Mixes three letters, whatever their case. */
    private static int key(char first, char second, char third) {
        return ((first & 31) << 5 | (second & 31)) ^ (third & 31) << 3;
    }

    private static boolean isAt(String line, int start, String[] words) {
        for (String word : words) {
            if (line.regionMatches(true, start, word, 0, word.length()) && endsWord(line, start + word.length())) {
                return !startsAt(Harmless.NAME, line, start) && !startsAt(Harmless.NONE, line, start);
            }
        }
        return false;
    }

    private static boolean endsWord(String line, int stemEnd) {
        int end = stemEnd;
        while (end < line.length() && isLetter(line.charAt(end)) && !startsHump(line, end)) {
            end++;
        }
        return end == stemEnd
                || ENDINGS.contains("," + line.substring(stemEnd, end).toLowerCase(Locale.ROOT) + ",");
    }

    private static boolean startsHump(String line, int at) {
        boolean besideSmall = line.charAt(at - 1) >= 'a' || (at + 1 < line.length() && line.charAt(at + 1) >= 'a');
        return line.charAt(at) <= 'Z' && besideSmall;
    }

    private static boolean startsAt(Pattern pattern, String line, int at) {
        return pattern.matcher(line)
                .region(at, line.length())
                .useTransparentBounds(true)
                .lookingAt();
    }

    private static boolean isLetter(char c) {
        return (c | ' ') >= 'a' && (c | ' ') <= 'z';
    }
}
