package dev.gyre.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.nio.charset.Charset;
import java.util.List;

/** What differs in a GraalVM native image. */
public final class NativeImage {
    private NativeImage() {}

    /** Tells whether this process is a native image. */
    public static boolean isRunning() {
        return "runtime".equals(System.getProperty("org.graalvm.nativeimage.imagecode"));
    }

    /** Tells whether the JDK's properties give the charset of the machine that built the image, where the locale should decide. */
    static boolean hasBuildersCharset() {
        return isRunning() && File.separatorChar == '/';
    }

    /** Returns the charset in a locale's name, such as {@code de_DE.ISO-8859-15@euro}, or ASCII if it has no usable one. */
    static Charset charsetOfLocale(Environment environment) {
        for (String variable : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
            String locale = environment.get(variable);
            if (!locale.isEmpty()) {
                int modifier = locale.indexOf('@');
                String name = modifier < 0 ? locale : locale.substring(0, modifier);
                return charset(name.substring(name.indexOf('.') + 1));
            }
        }
        return US_ASCII;
    }

    private static Charset charset(String codeset) {
        try {
            // glibc lists its locales without the hyphens, as in iso88591.
            return Charset.forName(codeset.startsWith("iso8859") ? "iso8859_" + codeset.substring(7) : codeset);
        } catch (IllegalArgumentException unknown) {
            return US_ASCII;
        }
    }
}
