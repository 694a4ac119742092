package dc1520.launcher.demo;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** An attempt to have a data folder to oneself. The system ends the hold when the process ends, however it does. */
final class FolderLock implements AutoCloseable {
    private final FileChannel channel;
    private final boolean held;

    FolderLock(Path folder) throws IOException {
        channel = FileChannel.open(folder.resolve("demo.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        held = take(channel);
    }

    boolean held() {
        return held;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private static boolean take(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException sameProcess) {
            return false;
        }
    }
}
