import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.zip.CRC32;

/** Puts the Gradle plugin's jar into the init script, so that the script works wherever it is copied. */
final class MakeInitScript {
    /** Takes the script's source, the jar, and the script to write. */
    public static void main(String[] args) throws IOException {
        byte[] jar = Files.readAllBytes(Path.of(args[1]));
        CRC32 checksum = new CRC32();
        checksum.update(jar);
        String script = Files.readString(Path.of(args[0]))
                .replace("@CHECKSUM@", Long.toHexString(checksum.getValue()))
                .replace("@JAR@", Base64.getMimeEncoder(120, new byte[] {'\n'}).encodeToString(jar));
        Files.createDirectories(Path.of(args[2]).getParent());
        Files.writeString(Path.of(args[2]), script);
    }
}
