// This file is a stub for you to fill in. The task is in the exercise's README.md (README.zh.md).
import java.util.*;

public class FileCompression {
    // The data, Huffman-coded, in a format of your own.
    public static byte[] compress(byte[] data) {
        throw new NotStarted();  // TODO: replace this line with your code.
    }

    // The original data. It runs in a new process, so all that it needs must be in `packed`.
    public static byte[] decompress(byte[] packed) {
        throw new NotStarted();  // TODO: replace this line with your code.
    }
}
