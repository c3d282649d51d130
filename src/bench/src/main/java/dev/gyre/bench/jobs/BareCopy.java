package dev.gyre.bench.jobs;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** The least that a Java program can do in place of pv: it copies a file or stdin, and shows nothing. */
public final class BareCopy {
    private BareCopy() {}

    /** Takes a file, or none. */
    public static void main(String[] args) throws IOException {
        FileChannel out = new FileOutputStream(FileDescriptor.out).getChannel();
        FileChannel in =
                (args.length > 0 ? new FileInputStream(args[0]) : new FileInputStream(FileDescriptor.in)).getChannel();
        if (args.length > 0) {
            for (long position = 0; position < in.size(); ) {
                position += in.transferTo(position, in.size(), out);
            }
            return;
        }
        ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 17);
        while (in.read(buffer.clear()) >= 0) {
            for (buffer.flip(); buffer.hasRemaining(); ) {
                out.write(buffer);
            }
        }
    }
}
