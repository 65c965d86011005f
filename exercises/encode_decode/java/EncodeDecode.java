// This file is a stub for you to fill in. The task is in the exercise's README.md (README.zh.md).
import java.util.*;

public class EncodeDecode {
    // The codes of the text's bytes, one after another.
    public static String encode(byte[] text, Map<Byte, String> table) {
        throw new NotStarted();  // TODO: replace this line with your code.
    }

    // The text behind the bits, or null when they end inside a code or match none.
    public static byte[] decode(String bits, Map<Byte, String> table) {
        throw new NotStarted();  // TODO: replace this line with your code.
    }
}
