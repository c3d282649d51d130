package dev.gyre.maven.tests;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;

/** Recognises base classes and helpers that are named like tests, by the start of their class files. It loads no class. */
final class ClassFile {
    private static final int UTF8 = 1;
    private static final int CLASS = 7;

    /** The length of each other kind of constant, by its tag (The Java Virtual Machine Specification, section 4.4). */
    private static final int[] CONSTANT_BYTES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private ClassFile() {}

    /** Returns false only for a class that is abstract, or that neither declares nor inherits anything like a test. */
    static boolean mayHoldTests(File file) {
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
            boolean hasInterfaces = in.readUnsignedShort() > 0;
            return !isAbstract && (declaresTests || extendsAClass || hasInterfaces);
        } catch (IOException | IndexOutOfBoundsException unknownFormat) {
            return true;
        }
    }

    /** Tests are annotated, nested, or named by the conventions of JUnit 3. */
    private static boolean suggestsTests(String constant) {
        return constant.equals("RuntimeVisibleAnnotations")
                || constant.equals("InnerClasses")
                || constant.equals("suite")
                || (constant.startsWith("test") && !constant.contains("/"));
    }
}
