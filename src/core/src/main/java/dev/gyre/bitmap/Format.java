package dev.gyre.bitmap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats that need more than ImageIO, each known by how its files start. */
enum Format {
    ICO("ICO", "\0\0[\1\2]\0[^\0]\0", ""),
    WEBP("WebP", "RIFF....WEBP", Format.CONVERT),
    AVIF("AVIF", "....ftyp.{0,24}avi[fs]", Format.CONVERT),
    HEIC("HEIC", "....ftyp(hei[cx]|hev[cx]|m[is]f1)", Format.CONVERT),
    JPEG_XL("JPEG XL", "\\xff\n|\0\0\0\fJXL ", Format.CONVERT),
    JPEG_2000("JPEG 2000", "\\xffO\\xffQ|\0\0\0\fjP  ", Format.CONVERT),
    ICNS("ICNS", "icns", Format.CONVERT),
    QOI("QOI", "qoif", Format.CONVERT),
    NETPBM("Netpbm", "P[1-7]\\s", Format.CONVERT),
    XPM("XPM", "/\\* XPM", Format.CONVERT),
    PHOTOSHOP("Photoshop", "8BPS", Format.EXPORT),
    GIMP("GIMP's XCF", "gimp xcf", Format.EXPORT),
    PDF("PDF (or Illustrator)", "%PDF", Format.EXPORT),
    POSTSCRIPT("PostScript (EPS)", "%!|\\xc5\\xd0\\xd3\\xc6", Format.EXPORT),
    METAFILE("Windows metafile (WMF, EMF)", "\\xd7\\xcd\\xc6\\x9a|\1\0\0\0.{36} EMF", Format.EXPORT),
    FIGMA("Figma", "fig-kiwi", Format.EXPORT),
    ZIP("ZIP", "PK\3\4", "unpack it, or export the logo as SVG or PNG");

    private static final String CONVERT = "convert it to PNG";
    private static final String EXPORT = "export it as SVG or PNG";

    private final String title;
    private final String signature;
    private final String remedy;

    Format(String title, String signature, String remedy) {
        this.title = title;
        this.signature = signature;
        this.remedy = remedy;
    }

    static @Nullable Format of(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 64), ISO_8859_1);
        for (Format format : values()) {
            if (Pattern.compile(format.signature, Pattern.DOTALL).matcher(start).lookingAt()) {
                return format;
            }
        }
        return null;
    }

    String refusal() {
        return title + " files cannot be read; " + remedy;
    }
}
