package dev.gyre.cli.pipe;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Disks and their partitions. They have a size, although a listing gives it as 0. */
public final class BlockDevices {
    private static final int FILE_TYPE = 0xf000;
    private static final int BLOCK_DEVICE = 0x6000;
    static final int CHARACTER_DEVICE = 0x2000;
    private static final int SECTOR_BYTES = 512;

    private BlockDevices() {}

    /** Tells whether a file is one, or is a link to one. */
    public static boolean is(Path file) {
        return type(file) == BLOCK_DEVICE;
    }

    /** Returns the size of a block device, or of any other file. Linux tells it even to those who may not read the device. */
    public static long sizeOfFileOrDevice(Path file) throws IOException {
        if (!is(file)) {
            return Files.size(file);
        }
        long number = (Long) Files.getAttribute(file, "unix:rdev");
        long major = number >> 8 & 0xfff;
        long minor = (number & 0xff) | (number >> 12 & 0xfff00);
        Path sectors = Path.of("/sys/dev/block/" + major + ":" + minor + "/size");
        if (Files.isReadable(sectors)) {
            return SECTOR_BYTES * Long.parseLong(Files.readString(sectors).strip());
        }
        try (FileChannel device = FileChannel.open(file)) {
            return device.size();
        }
    }

    /** Returns the bits of a file's mode that give its type, or 0 if they are unknown. */
    static int type(Path file) {
        try {
            return (Integer) Files.getAttribute(file, "unix:mode") & FILE_TYPE;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException missingOrNotUnix) {
            return 0;
        }
    }
}
