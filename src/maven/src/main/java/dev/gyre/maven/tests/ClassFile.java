package dev.gyre.maven.tests;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * What a class file says about a class that is named like a test. Loading the class instead would need the tests' class path,
 * and a Java as new as theirs.
 *
 * @param mayHoldTests false only for a class that is abstract, or that neither declares nor inherits anything like a test
 * @param displayName the class's own {@code @DisplayName}, by which Surefire logs it, or an empty string
 */
record ClassFile(boolean mayHoldTests, String displayName) {
    private static final String ANNOTATIONS = "RuntimeVisibleAnnotations";
    private static final String DISPLAY_NAME = "Lorg/junit/jupiter/api/DisplayName;";
    private static final int UTF8 = 1;
    private static final int CLASS = 7;

    /** The length of each other kind of constant, by its tag (The Java Virtual Machine Specification, section 4.4). */
    private static final int[] CONSTANT_BYTES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    static ClassFile read(File file) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(file)))) {
            in.readLong();
            String[] texts = new String[in.readUnsignedShort()];
            int[] classNames = new int[texts.length];
            boolean declaresTests = false;
            int index = 1;
            while (index < texts.length) {
                int tag = in.readUnsignedByte();
                if (tag == UTF8) {
                    texts[index] = in.readUTF();
                    declaresTests |= suggestsTests(texts[index]);
                } else if (tag == CLASS) {
                    classNames[index] = in.readUnsignedShort();
                } else {
                    in.skipNBytes(CONSTANT_BYTES[tag]);
                }
                // A long or a double takes two places.
                index += CONSTANT_BYTES[tag] == Long.BYTES ? 2 : 1;
            }
            boolean isAbstract = Modifier.isAbstract(in.readUnsignedShort());
            in.readUnsignedShort();
            boolean extendsAClass = !"java/lang/Object".equals(texts[classNames[in.readUnsignedShort()]]);
            int interfaces = in.readUnsignedShort();
            in.skipNBytes(2L * interfaces);
            return new ClassFile(
                    !isAbstract && (declaresTests || extendsAClass || interfaces > 0),
                    displayName(in, Arrays.asList(texts)));
        } catch (IOException | IndexOutOfBoundsException unknownFormat) {
            return new ClassFile(true, "");
        }
    }

    /** Tests are annotated, nested, or named by the conventions of JUnit 3. */
    private static boolean suggestsTests(String constant) {
        return constant.equals(ANNOTATIONS)
                || constant.equals("InnerClasses")
                || constant.equals("suite")
                || (constant.startsWith("test") && !constant.contains("/"));
    }

    /** Reads on from the fields. The annotation is its type, a count of 1, an element's name, an "s" and the text. */
    private static String displayName(DataInputStream in, List<String> texts) throws IOException {
        int type = texts.indexOf(DISPLAY_NAME);
        if (type < 0) {
            return "";
        }
        skipMembers(in, texts);
        skipMembers(in, texts);
        ByteBuffer bytes = readAnnotations(in, texts);
        for (int at = 0; at + 9 <= bytes.limit(); at++) {
            if (bytes.getChar(at) == type && bytes.getChar(at + 2) == 1 && bytes.get(at + 6) == 's') {
                return String.valueOf(texts.get(bytes.getChar(at + 7))).strip();
            }
        }
        return "";
    }

    private static void skipMembers(DataInputStream in, List<String> texts) throws IOException {
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            in.skipNBytes(6);
            readAnnotations(in, texts);
        }
    }

    /** Reads a list of attributes, and returns the one that holds the annotations. */
    private static ByteBuffer readAnnotations(DataInputStream in, List<String> texts) throws IOException {
        byte[] annotations = {};
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            boolean isWanted = ANNOTATIONS.equals(texts.get(in.readUnsignedShort()));
            byte[] attribute = in.readNBytes(Math.max(0, in.readInt()));
            annotations = isWanted ? attribute : annotations;
        }
        return ByteBuffer.wrap(annotations);
    }
}
