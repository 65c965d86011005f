// This file is a stub for you to fill in. The task is in the exercise's README.md (README.zh.md).
import java.util.*;

public class HuffmanCodes {
    // How often each byte occurs in the text. A byte that does not occur gets no entry.
    public static Map<Byte, Long> countFrequencies(byte[] text) {
        throw new NotStarted();  // TODO: replace this line with your code.
    }

    // A prefix-free code of the least total length. A lone symbol gets one bit, "0" or "1".
    public static Map<Byte, String> huffmanCodes(Map<Byte, Long> frequencies) {
        throw new NotStarted();  // TODO: replace this line with your code.
    }
}
